/* Which problems, source and cases `judge test` is to run. */
#include "cli.h"

#include <fnmatch.h>

static List select_problems(const Arguments *arguments, Job *pattern) {
	List problems = {0};
	for (size_t i = 0; i < arguments->words.count; i++) {
		const char *word = arguments->words.items[i];
		if (!names_a_source(word))
			list_extend(&problems, problems_named(word));
		else if (pattern->source || pattern->command)
			fail("name one source, or use --cmd; '%s' is one too many", word);
		else
			pattern->source = word;
	}
	if (problems.count > 0) return problems;
	if (holds_problem(".")) return problems_named(".");
	if (pattern->source || pattern->command)
		fail("there are no cases in this folder: name a problem or a folder of cases");
	const List ids = catalogue_ids();
	for (size_t i = 0; i < ids.count; i++) list_add(&problems, catalogue_problem(ids.items[i]));
	return problems;
}

/* A glob may match the whole name, or its last part. */
static bool is_wanted(const Arguments *arguments, const char *name) {
	for (size_t i = 0; i < arguments->flags.count; i++) {
		const Entry *flag = arguments->flags.items[i];
		if (same(flag->key, "--case") &&
				(same(flag->value, name) || fnmatch(flag->value, name, 0) == 0 ||
						fnmatch(flag->value, path_name(name), 0) == 0))
			return true;
	}
	return !flag_text(arguments, "--case");
}

static void parse_shard(const char *text, uint64_t *shard, uint64_t *shards) {
	const char *slash = strchr(text, '/');
	if (!slash || !parse_count(slash + 1, 1, 1000000, shards) ||
			!parse_count(copy_bytes(text, (size_t)(slash - text)), 1, *shards, shard))
		fail("--shard must be K/N with K from 1 to N, not '%s'", text);
}

/* Two folders of the same name go by their paths, so that reports can tell them apart. */
static void make_ids_unique(List problems) {
	Table by_id = {0};
	for (size_t i = 0; i < problems.count; i++) {
		Problem *problem = problems.items[i];
		void **first = table_at(&by_id, problem->id);
		if (*first)
			problem->id = problem->argument,
			((Problem *)*first)->id = ((Problem *)*first)->argument;
		*first = problem;
	}
}

/* Shards take the cases in turn, so that even one large problem spreads evenly. */
List select_jobs(const Arguments *arguments, Job pattern) {
	const List problems = select_problems(arguments, &pattern);
	uint64_t shard = 1, shards = 1, dealt = 0;
	List jobs = {0};
	if (flag_text(arguments, "--shard"))
		parse_shard(flag_text(arguments, "--shard"), &shard, &shards);
	make_ids_unique(problems);
	for (size_t i = 0; i < problems.count; i++) {
		const Problem *problem = problems.items[i];
		Job *job = allocate(sizeof *job);
		*job = pattern, job->problem = problem;
		if (problem->cases.count == 0)
			fail_at(problem->folder, 0,
					"no cases here: expected NAME.in with NAME.ans or NAME.out");
		check_cases(problem, checkers_for(job).count > 0);
		for (size_t j = 0; j < problem->cases.count; j++) {
			const Case *test = problem->cases.items[j];
			if (is_wanted(arguments, test->name) && dealt++ % shards == shard - 1)
				list_add(&job->cases, test);
		}
		if (job->cases.count == 0) continue;
		if (!job->source && !job->command) job->source = default_source(problem);
		list_add(&jobs, job);
	}
	if (jobs.count == 0) fail(dealt ? "no case falls to this shard" : "no case matches --case");
	return jobs;
}
