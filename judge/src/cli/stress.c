/* judge stress: generated inputs until the source and the oracle disagree, then a small one. */
#include "cli.h"

#include <inttypes.h>
#include <unistd.h>

#define STRESS_INPUT_LIMIT (16 * MIB)
#define SIZE_SEARCH_SECONDS 5

typedef struct {
	Job job;
	Worker *worker;
	Program generator, oracle, validator;
	Limits oracle_limits;
	Case test; /* In the scratch folder. */
	Verdict verdict;
	const char *rejection; /* Why the last input was not valid. */
} Stress;

/* NULL if the generator fails, with the reason as the rejection. */
static const char *generate(Stress *stress, uint64_t seed, size_t size) {
	const List arguments = split_words(format("%llu %.0zu", (unsigned long long)seed, size));
	Launch launch = {.output = stress->test.input, .limits = stress->oracle_limits};
	Outcome outcome;
	launch.limits.output_bytes = STRESS_INPUT_LIMIT;
	run_helper(stress->worker, &stress->generator, arguments, launch, &outcome);
	if (ended_well(&outcome)) return read_text(launch.output, 2 * STRESS_INPUT_LIMIT);
	stress->rejection =
			format("the generator failed: %s", describe_ending(&outcome, &launch.limits));
	return NULL;
}

/* A validator may say yes in the ICPC way, with 42. */
static bool accepts(Stress *stress, const Program *program, const char *name) {
	const Launch launch = {.input = stress->test.input,
			.output = stress->test.answer,
			.limits = stress->oracle_limits};
	Outcome outcome;
	run_helper(stress->worker, program, (List){0}, launch, &outcome);
	if (ended_well(&outcome) || (program == &stress->validator && outcome.exit_status == 42))
		return true;
	stress->rejection =
			format("the %s rejects the input: %s", name, describe_ending(&outcome, &launch.limits));
	return false;
}

/* JE if the input is not valid. The oracle runs last of the two, and leaves its answer. */
static Result try_input(Stress *stress, const char *input) {
	if (unlink(stress->test.input) != 0) fail_system("remove", stress->test.input);
	write_file(stress->test.input, input, strlen(input));
	if ((stress->validator.key && !accepts(stress, &stress->validator, "validator")) ||
			!accepts(stress, &stress->oracle, "oracle"))
		return (Result){.verdict = JE, .message = stress->rejection};
	return run_case(stress->worker, &stress->job, &stress->test);
}

static bool fails_alike(const char *input, void *context) {
	Stress *stress = context;
	show_progress(format("shrinking: trying %zu bytes", strlen(input)));
	return try_input(stress, input).verdict == stress->verdict;
}

/* Asks the generator for small sizes, a few seeds each. */
static const char *shrink_by_size(Stress *stress, const char *input, uint64_t seed) {
	const double deadline = seconds_now() + SIZE_SEARCH_SECONDS;
	for (size_t size = 1; size < strlen(input); size *= 2)
		for (uint64_t i = 0; i < 8 && seconds_now() < deadline; i++) {
			const char *smaller = generate(stress, seed + i, size);
			if (smaller && strlen(smaller) < strlen(input) && fails_alike(smaller, stress))
				return smaller;
		}
	return input;
}

static Program required_helper(
		Stress *stress, const Arguments *arguments, const char *flag, const char *own) {
	const char *path = flag_text(arguments, flag) ? flag_text(arguments, flag) : own;
	if (!path) fail("there is no %s.c for this problem: give one with %s FILE", flag + 2, flag);
	return helper_program(stress->worker, stress->job.problem, path);
}

static void choose_problem_and_source(Job *job, const Arguments *arguments) {
	const char *name = NULL;
	expect_words(arguments, 0, 2, "stress");
	for (size_t i = 0; i < arguments->words.count; i++) {
		const char *word = arguments->words.items[i];
		const char **slot = names_a_source(word) ? &job->source : &name;
		if (*slot || (slot != &name && job->command)) expect_words(arguments, 0, 0, "stress");
		*slot = word;
	}
	const bool is_plain = !name || (is_folder(name) && !catalogue_folder(name));
	job->problem = is_plain ? load_problem(name ? name : ".") : problems_named(name).items[0];
	if (!job->source && !job->command) job->source = default_source(job->problem);
}

static void prepare_stress(Stress *stress, const Arguments *arguments) {
	const Problem *problem = stress->job.problem;
	const Case *model =
			problem->cases.count ? problem->cases.items[problem->cases.count - 1] : &(Case){0};
	stress->test = (Case){.input = scratch_path(stress->worker, "stress.in"),
			.answer = scratch_path(stress->worker, "stress.ans"),
			.comparison = model->comparison,
			.checker_arguments = model->checker_arguments};
	stress->generator = required_helper(stress, arguments, "--gen", problem->generator);
	stress->oracle = required_helper(stress, arguments, "--oracle", problem->oracle);
	if (problem->validator || flag_text(arguments, "--validator"))
		stress->validator = required_helper(stress, arguments, "--validator", problem->validator);
	stress->oracle_limits = helper_limits;
	prepare_job(stress->worker, &stress->job, 1);
	if (stress->job.fault) fail("%s", stress->job.fault);
}

/* With the problem's own cases, if it is the user's; else in ./stress. A new folder of cases for
 * one of our problems says so in a problem.conf, which brings its limits, checker and driver. */
static void save_case(Stress *stress, const Arguments *arguments, const char *input, uint64_t seed,
		const char *flags) {
	Problem saved = *stress->job.problem;
	const char *folder = flag_text(arguments, "--save"),
			   *stem = format("stress-%llu", (unsigned long long)seed), *name = stem;
	const bool joins =
			!folder && !saved.in_catalogue && saved.cases_folder && holds_problem(saved.folder);
	const Buffer answer =
			read_bytes(stress->test.answer, (size_t)helper_limits.output_bytes, false);
	List files = {0};
	if (!folder) folder = joins ? saved.cases_folder : "stress";
	for (int copy = 2; find_entry(folder, format("%s.in", name)) ||
			find_entry(folder, format("%s.ans", name)) ||
			find_entry(folder, format("%s.out", name));
			copy++)
		name = format("%s-%d", stem, copy);
	if (!joins && (saved.in_catalogue || saved.practice) && list_folder(folder).count == 0)
		add_text_file(&files, "problem.conf",
				format("version = %d\nbased_on = %s\n", CONF_VERSION, saved.id));
	add_text_file(&files, format("%s.in", name), input);
	add_file(&files, format("%s.ans", name), answer.bytes, answer.length);
	create_files(folder, files);
	if (!joins) saved.argument = folder, saved.in_catalogue = false;
	stress->job.problem = &saved;
	print_indented(stdout, 6,
			format("saved:    %s.in and .ans\nrerun:    %s", path_join(folder, name),
					rerun_command(&stress->job, flags, name)));
	stress->job.problem = NULL;
}

static void report_failure(Stress *stress, const Arguments *arguments, const char *found,
		uint64_t seed, const char *flags) {
	printf("%s with seed %llu; shrinking its %zu bytes\n", verdict_name(stress->verdict),
			(unsigned long long)seed, strlen(found));
	finish_output();
	stress->oracle_limits.cpu_seconds = 5,
	stress->oracle_limits.wall_seconds = 5; /* Cut input may hang it. */
	const char *input = shrink(shrink_by_size(stress, found, seed), fails_alike, stress);
	stress->oracle_limits = helper_limits;
	const Result result = try_input(stress, input);
	show_progress(NULL);
	if (result.verdict == JE) fail("%s", result.message);
	if (result.verdict != stress->verdict)
		note("the failure comes and goes: is a variable unset, or a limit near?");
	print_failure(stdout,
			format("seed %llu, shrunk to %zu bytes", (unsigned long long)seed, strlen(input)),
			&result);
	print_indented(stdout, 6, "input:");
	print_indented(stdout, 8, first_lines(input, 10));
	save_case(stress, arguments, input, seed, flags);
}

int command_stress(const Arguments *arguments) {
	const uint64_t runs = flag_count(arguments, "--runs", 1, UINT32_MAX, 1000);
	const uint64_t first = flag_count(arguments, "--seed", 0, INT64_MAX, 1);
	const char *flags;
	Stress stress = {.job = job_from_flags(arguments, &flags)};
	workers_start(1);
	stress.worker = first_worker();
	choose_problem_and_source(&stress.job, arguments);
	prepare_stress(&stress, arguments);
	if (stress.job.solution.complaint) {
		print_failure(stdout, stress.job.source,
				&(Result){.verdict = CE, .message = stress.job.solution.complaint});
		return EXIT_REJECTED;
	}
	for (uint64_t seed = first, mark = memory_mark(); seed < first + runs;
			seed++, memory_release(mark)) {
		show_progress(format("run %" PRIu64 " of %" PRIu64, seed - first + 1, runs));
		const char *input = generate(&stress, seed, 0);
		const Result result = input ? try_input(&stress, input)
									: (Result){.verdict = JE, .message = stress.rejection};
		if ((stress.verdict = result.verdict) == AC) continue;
		show_progress(NULL);
		if (!input || result.verdict == JE)
			fail("seed %llu: %s", (unsigned long long)seed, result.message);
		report_failure(&stress, arguments, input, seed, flags);
		return EXIT_REJECTED;
	}
	show_progress(NULL);
	printf("No failure in %llu run%s, from seed %llu.\n", (unsigned long long)runs,
			plural((size_t)runs), (unsigned long long)first);
	return EXIT_ACCEPTED;
}
