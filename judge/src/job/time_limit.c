/* Derives a time limit from a package's accepted submissions, and keeps their time in the cache. */
#include "job.h"

#include <math.h>
#include <sys/utsname.h>

#define CEILING_SECONDS 60 /* A submission that needs more is not counted. */
#define TIMING_NAME "slowest"

typedef struct {
	Job *job;
	double seconds; /* Of its slowest case; negative if it does not count. */
	const char *fault;
} Runner;

bool needs_time_limit(const Problem *problem, const Asked *asked) {
	return problem->timing.factor > 0 && !problem->rules.origin[RULE_TIME] &&
			!asked->rules.origin[RULE_TIME] && problem->cases.count > 0;
}

static void build_task(Worker *worker, size_t index, void *runners) {
	prepare_job(worker, ((Runner *)((List *)runners)->items[index])->job);
}

/* One that is not accepted here says nothing of how long a right solution takes. */
static void timing_task(Worker *worker, size_t index, void *runners) {
	Runner *runner = ((List *)runners)->items[index];
	for (size_t i = 0; i < runner->job->cases.count && runner->seconds >= 0; i++) {
		const Result *result = judge_case(worker, runner->job, i);
		if (result->cpu_seconds > runner->seconds) runner->seconds = result->cpu_seconds;
		if (result->verdict != AC) runner->seconds = -1;
		if (result->verdict == JE && !runner->job->solution.missing)
			runner->fault = result->message;
	}
}

/* The file holds the slowest time, the submission's path, and then those that did not count. A
 * fault may be the machine's, and pass: then nothing is kept. */
static bool measure(const char *folder, List *dependencies, void *context) {
	const List *runners = context;
	const Runner *slowest = NULL;
	List uncounted = {0};
	(void)dependencies;
	run_in_parallel(runners->count, timing_task, context);
	for (size_t i = 0; i < runners->count; i++) {
		const Runner *runner = runners->items[i];
		if (runner->fault) return false;
		if (runner->seconds < 0) list_add(&uncounted, for_line(path_name(runner->job->source)));
		if (runner->seconds >= 0 && (!slowest || runner->seconds > slowest->seconds))
			slowest = runner;
	}
	if (!slowest) return false;

	write_text(path_join(folder, TIMING_NAME),
			format("%f\n%s\n%s\n", slowest->seconds, for_line(path_name(slowest->job->source)),
					join(uncounted, ", ")));
	return true;
}

/* Whatever the times depend on: the machine, the programs, and the cases. */
static char *timing_version(const Problem *problem, List runners) {
	struct utsname machine;
	if (uname(&machine) < 0) fail_system("identify", "this machine");
	List parts = list_of(machine.nodename);
	for (size_t i = 0; i < runners.count; i++) {
		const Job *job = ((const Runner *)runners.items[i])->job;
		list_add(&parts, job->solution.key ? job->solution.key : job->source);
	}
	for (size_t i = 0; i < problem->cases.count; i++) {
		const Case *test = problem->cases.items[i];
		list_add(&parts, test->input ? file_stamp(test->input) : test->name);
		list_add(&parts, test->answer ? file_stamp(test->answer) : "");
	}
	return sha256_of_texts(parts);
}

static List make_runners(const Problem *problem, const Asked *asked) {
	List runners = {0};
	for (size_t i = 0; i < problem->solutions.count; i++) {
		const Solution *solution = problem->solutions.items[i];
		if (!solution->sets_time_limit) continue;
		Runner *runner = allocate(sizeof *runner);
		runner->job = new_job(problem, asked, solution->path);
		runner->job->cases = problem->cases;
		list_add(&runners, runner);
	}
	return runners;
}

static void adopt_timing(Problem *problem, const char *path) {
	const List lines = split_lines(read_text(path, SETTINGS_SIZE_LIMIT));
	const Timing timing = problem->timing;
	const double slowest = strtod(lines.items[0], NULL);
	problem->rules.seconds = fmax(1, ceil(slowest * timing.factor / timing.step)) * timing.step;
	problem->rules.origin[RULE_TIME] = format("the slowest accepted run (%s, %.2f s) times %g",
			text_at(lines, 1), slowest, timing.factor);
	if (*text_at(lines, 2))
		warn(problem, "not counted for the time limit, as they do not run or pass here: %s",
				text_at(lines, 2));
}

void derive_time_limit(Problem *problem) {
	Arena *memory = arena_open("the timing of a package");
	const Asked asked = {.rules = {.origin[RULE_TIME] = "the ceiling", .seconds = CEILING_SECONDS}};
	List runners = make_runners(problem, &asked);
	run_in_parallel(runners.count, build_task, &runners);

	const char *key =
			sha256_of_texts(list_of(format("the timing of %s", path_absolute(problem->folder))));
	const char *folder = cache_get(key, timing_version(problem, runners), measure, &runners);
	for (size_t i = 0; i < runners.count; i++) end_job(((Runner *)runners.items[i])->job);

	const char *path = arena_close_keeping(memory, folder ? path_join(folder, TIMING_NAME) : NULL);
	if (path)
		adopt_timing(problem, path);
	else
		warn(problem,
				"no time limit is stated, and no accepted submission passes here to derive one "
				"from");
}
