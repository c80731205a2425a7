/* judge stress: generated inputs until the source fails, then a small one that is known to be
 * valid: the generator made it, or a validator accepts it. */
#include "cli.h"

#include "../shrink/shrink.h"

#include <inttypes.h>

#define STRESS_INPUT_LIMIT (16 * MIB)
#define USUAL_RUNS 1000
#define SEARCH_SECONDS 5 /* For each of the two searches among the generator's inputs. */
#define SEEDS_FOR_A_SIZE 12
#define MORE_SEEDS 200
#define CANDIDATE_SECONDS 5 /* A cut input may hang a helper. */
#define SHOWN_LINES 10

typedef struct {
	Program program;
	const char *path;
	List arguments;
	bool needs_42;
} Validator;

typedef struct {
	Job *job;
	Worker *worker;
	Program generator, oracle;
	List validators;
	bool oracle_validates; /* As those of our own problems do. */
	Limits helper_limits;
	Case test; /* In the scratch folder. */
	Verdict verdict;
	Buffer smallest;
} Stress;

static Result fault_of(const char *what, const Outcome *outcome, const Limits *limits) {
	return (Result){
			.verdict = JE, .message = format("%s: %s", what, describe_ending(outcome, limits))};
}

/* NULL if the generator fails, with the reason in `fault`. A size of 0 is not passed. */
static const char *generate(const Stress *stress, uint64_t seed, size_t size, Result *fault) {
	const List arguments = split_words(format("%" PRIu64 " %.0zu", seed, size));
	Launch launch = {.output = stress->test.input, .limits = stress->helper_limits};
	Outcome outcome;
	launch.limits.output_bytes = STRESS_INPUT_LIMIT;
	run_helper(stress->worker, &stress->generator, arguments, launch, &outcome);
	if (ended_well(&outcome)) return read_text(launch.output, 2 * STRESS_INPUT_LIMIT);

	*fault = fault_of("the generator failed", &outcome, &launch.limits);
	return NULL;
}

/* A validator may say yes in the ICPC way, and one of our oracles by declining. */
static Result validate(const Stress *stress, const Validator *validator) {
	const Launch launch = {.input = stress->test.input,
			.output = scratch_path(stress->worker, "validated"),
			.limits = stress->helper_limits};
	const Problem *problem = stress->job->problem;
	Outcome outcome;
	run_helper(stress->worker, &validator->program, validator->arguments, launch, &outcome);

	const bool declines = problem->is_ours && same(validator->path, problem->oracle) &&
			outcome.exit_status == ORACLE_DECLINES;
	if (outcome.exit_status == ICPC_ACCEPTS || declines ||
			(ended_well(&outcome) && !validator->needs_42))
		return (Result){.verdict = AC};
	return fault_of(
			format("the validator %s rejects the input", for_line(path_name(validator->path))),
			&outcome, &launch.limits);
}

/* Where the problem names its files, an oracle may use those or the standard streams. */
static Result find_answer(const Stress *stress) {
	const Rules *rules = &stress->job->rules;
	const Launch launch = {.input = stress->test.input,
			.output = stress->test.answer,
			.input_name = rules->input_file,
			.keeps_input = true,
			.limits = stress->helper_limits};
	Outcome outcome;
	run_helper(stress->worker, &stress->oracle, (List){0}, launch, &outcome);
	if (!ended_well(&outcome))
		return fault_of("the oracle rejects the input", &outcome, &launch.limits);

	const char *named =
			rules->output_file ? path_join(run_folder(stress->worker), rules->output_file) : NULL;
	if (named && is_file(named)) copy_file(named, launch.output, false);
	return (Result){.verdict = AC};
}

/* JE if the input is not valid. It leaves the oracle's answer in the scratch folder. */
static Result try_input(const Stress *stress, const char *input) {
	Result result = {.verdict = AC};
	write_text(stress->test.input, input);
	for (size_t i = 0; i < stress->validators.count && result.verdict == AC; i++)
		result = validate(stress, stress->validators.items[i]);
	if (result.verdict == AC && stress->oracle.key) result = find_answer(stress);
	return result.verdict == AC ? run_case(stress->worker, stress->job, &stress->test) : result;
}

static bool fails_alike(const char *input, void *context) {
	const Stress *stress = context;
	show_progress(format("shrinking: trying %zu bytes", strlen(input)));
	return try_input(stress, input).verdict == stress->verdict;
}

/* Keeps it if it is the smallest so far that fails. Returns its length; 0 if there is none. */
static size_t try_generated(Stress *stress, uint64_t seed, size_t size) {
	Arena *memory = arena_open("a candidate");
	const char *input = generate(stress, seed, size, &(Result){0});
	const size_t length = input ? strlen(input) : 0;
	if (input && length < stress->smallest.length && fails_alike(input, stress)) {
		stress->smallest.length = 0;
		buffer_add_text(&stress->smallest, input);
	}
	arena_close(memory);
	return length;
}

/* Sizes from 1 up, until the generator's inputs are no smaller than the best. */
static void search_sizes(Stress *stress, uint64_t seed) {
	const double deadline = seconds_now() + SEARCH_SECONDS;
	for (size_t size = 1; size < stress->smallest.length && seconds_now() < deadline;
			size += 1 + size / 4)
		for (uint64_t i = 0; i < SEEDS_FOR_A_SIZE && seconds_now() < deadline; i++)
			try_generated(stress, seed++, size);
}

static void search_seeds(Stress *stress, uint64_t seed) {
	const double deadline = seconds_now() + SEARCH_SECONDS;
	for (uint64_t i = 1; i <= MORE_SEEDS && seconds_now() < deadline; i++)
		try_generated(stress, seed + i, 0);
}

static bool can_validate(const Stress *stress) {
	return stress->validators.count > 0 || stress->oracle_validates;
}

static const char *find_smaller(Stress *stress, const char *found, uint64_t seed) {
	buffer_add_text(&stress->smallest, found);
	stress->helper_limits.cpu_seconds = stress->helper_limits.wall_seconds = CANDIDATE_SECONDS;
	search_sizes(stress, seed);
	if (!can_validate(stress)) search_seeds(stress, seed);

	const char *input = stress->smallest.bytes;
	if (can_validate(stress)) input = shrink(input, fails_alike, stress);
	stress->helper_limits = helper_limits;
	return input;
}

static void print_finding(const char *title, const char *input, const Result *result) {
	print_result(stdout, title, result);
	print_indented(stdout, DETAIL_INDENT, "input:");
	print_indented(stdout, DETAIL_INDENT,
			result->details ? result->details : first_lines(input, SHOWN_LINES));
}

/* The first input is saved before anything else is tried, so that nothing can lose it. */
static void report_failure(Stress *stress, const Arguments *arguments, const char *found,
		Result result, uint64_t seed, const char *flags) {
	print(stdout, "%s with seed %" PRIu64 ", on %zu bytes; looking for a smaller input\n",
			verdict_name(result.verdict), seed, strlen(found));
	finish_output();
	const SavedCase saved = save_case(
			stress->job, flag_text(arguments, "--save"), seed, found, stress->test.answer);
	const char *stem = for_line(path_join(saved.folder, saved.name));

	const char *input = find_smaller(stress, found, seed);
	const Result again = same(input, found) ? result : try_input(stress, input);
	show_progress(NULL);
	if (again.verdict != result.verdict) {
		note("the failure comes and goes: is a variable unset, or a limit near?");
		input = found;
	} else if (!same(input, found)) {
		replace_case(saved, input, stress->test.answer);
		result = again;
	}

	print_finding(format("seed %" PRIu64 ", %s %zu bytes", seed,
						  same(input, found) ? "on" : "cut to", strlen(input)),
			input, &result);
	print_indented(stdout, DETAIL_INDENT,
			format("saved:    %s.in%s", stem,
					stress->test.answer ? " and .ans" : ", with no answer"));
	if (!same(input, found))
		print_indented(stdout, DETAIL_INDENT, format("first:    %s.original", stem));
	print_indented(stdout, DETAIL_INDENT,
			format("rerun:    %s", rerun_command(stress->job, saved.argument, flags, saved.name)));
	if (!can_validate(stress))
		print(stdout,
				"Only the generator's own inputs were tried; --validator lets them be cut "
				"further.\n");
}

static Job *choose_job(const Arguments *arguments, const Asked *asked) {
	const char *name = NULL, *source = NULL;
	expect_words(arguments, 0, 2, "stress");
	for (size_t i = 0; i < arguments->words.count; i++) {
		const char *word = arguments->words.items[i];
		const char **slot = names_a_source(word) ? &source : &name;
		if (*slot || (slot == &source && asked->command)) expect_words(arguments, 0, 0, "stress");
		*slot = word;
	}

	const bool is_plain = !name || (is_folder(name) && !catalogue_folder(name));
	Problem *problem = is_plain ? load_problem(name ? name : ".") : problems_named(name).items[0];
	if (problem->refusal) fail("%s", problem->refusal);
	Job *job = new_job(problem, asked, source);
	if (!source && !asked->command) job->source = default_source(problem, &job->warnings);
	settle_time_limit(problem, asked);
	return job;
}

/* One in a language that is not set up is named, and the others decide. */
static void add_validator(Stress *stress, const char *path, bool is_packaged) {
	const Job *job = stress->job;
	const Language *language = is_file(path) ? language_of(path, NULL, true) : NULL;
	if (is_packaged && language && !language->run && !is_c_family(language) &&
			!find_program(path_absolute(path))) {
		note("warning: %s is not run, as %s is not set up", for_line(path), language->name);
		return;
	}

	Validator *validator = allocate(sizeof *validator);
	*validator = (Validator){helper_program(stress->worker, job, path), path, .arguments = {0}};
	if (is_packaged) validator->arguments = validator_arguments(stress->test.group, path);
	validator->needs_42 = is_packaged && job->problem->rules.protocol == PROTOCOL_ICPC;
	list_add(&stress->validators, validator);
}

static void prepare_helpers(Stress *stress, const Arguments *arguments) {
	const Problem *problem = stress->job->problem;
	const char *generator = flag_text(arguments, "--gen"),
			   *oracle = flag_text(arguments, "--oracle");
	const char *validator = flag_text(arguments, "--validator");
	if (!generator && !(generator = problem->generator))
		fail("there is no gen.c for this problem: give a generator with --gen FILE");
	stress->generator = helper_program(stress->worker, stress->job, generator);

	if (validator) add_validator(stress, validator, false);
	for (size_t i = 0; !validator && i < problem->validators.count; i++)
		add_validator(stress, problem->validators.items[i], problem->is_package);
	if (problem->is_ours && oracle && !validator) add_validator(stress, problem->oracle, false);
	stress->oracle_validates = problem->is_ours && !oracle;

	if (!oracle && !(problem->oracle_answers_all && stress->job->rules.interactor))
		oracle = problem->oracle;
	if (oracle) stress->oracle = helper_program(stress->worker, stress->job, oracle);
	if (oracle) stress->test.answer = scratch_path(stress->worker, "stress.ans");
}

/* A package's validator is promised an answer, so with no oracle it cannot be asked. */
static void prepare_stress(Stress *stress, const Arguments *arguments) {
	Job *job = stress->job;
	const List cases = job->problem->cases;
	stress->test.input = scratch_path(stress->worker, "stress.in");
	stress->test.group =
			cases.count > 0 ? ((const Case *)cases.items[cases.count - 1])->group : NULL;
	prepare_job(stress->worker, job);
	if (job->fault) fail("%s", job->fault);
	prepare_helpers(stress, arguments);

	if (!stress->oracle.key && job->problem->is_package) job->checkers = (List){0};
	if (!stress->oracle.key && job->checkers.count == 0 && !job->rules.interactor)
		note("with no --oracle, only crashes and broken limits are found");
	if (job->solution.warnings) print_indented(stdout, 0, job->solution.warnings);
}

static int hunt(Stress *stress, const Arguments *arguments, const char *flags) {
	const uint64_t runs = flag_count(arguments, "--runs", 1, UINT32_MAX, USUAL_RUNS);
	const uint64_t first = flag_count(arguments, "--seed", 0, INT64_MAX, 1);
	for (uint64_t seed = first; seed < first + runs; seed++) {
		Arena *memory = arena_open("a case");
		Result result = {.verdict = JE, .message = ""};
		show_progress(format("run %" PRIu64 " of %" PRIu64, seed - first + 1, runs));
		const char *input = generate(stress, seed, 0, &result);
		if (input) result = try_input(stress, input);

		stress->verdict = result.verdict;
		if (result.verdict != AC) show_progress(NULL);
		if (!input || result.verdict == JE) fail("seed %" PRIu64 ": %s", seed, result.message);
		if (result.verdict != AC) report_failure(stress, arguments, input, result, seed, flags);
		arena_close(memory);
		if (result.verdict != AC) return EXIT_REJECTED;
	}
	show_progress(NULL);
	print(stdout, "No failure in %" PRIu64 " run%s, from seed %" PRIu64 ".\n", runs,
			plural((size_t)runs), first);
	return EXIT_ACCEPTED;
}

int command_stress(const Arguments *arguments) {
	const char *flags;
	const Asked asked = asked_by_flags(arguments, &flags);
	workers_start(1);
	Stress stress = {choose_job(arguments, &asked), first_worker(), .helper_limits = helper_limits};
	prepare_stress(&stress, arguments);

	const char *complaint = stress.job->solution.complaint;
	if (complaint)
		print_result(stdout, stress.job->source, &(Result){.verdict = CE, .message = complaint});
	const int status = complaint ? EXIT_REJECTED : hunt(&stress, arguments, flags);
	end_job(stress.job);
	return status;
}
