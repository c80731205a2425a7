/* Tries one made-up input: the generator, the validators, the oracle, and then the solution. */
#include "trial.h"

#include <inttypes.h>

#define STRESS_INPUT_LIMIT (16 * MIB)

typedef struct {
	Program program;
	const char *path;
	List arguments;
	bool needs_42;
} Validator;

static Result fault_of(const char *what, const Outcome *outcome, const Limits *limits) {
	return (Result){
			.verdict = JE, .message = format("%s: %s", what, describe_ending(outcome, limits))};
}

const char *generate_input(const Stress *stress, uint64_t seed, size_t size, Result *fault) {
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

Result try_input(const Stress *stress, const char *input) {
	Result result = {.verdict = AC};
	write_text(stress->test.input, input);
	for (size_t i = 0; i < stress->validators.count && result.verdict == AC; i++)
		result = validate(stress, stress->validators.items[i]);
	if (result.verdict == AC && stress->oracle.key) result = find_answer(stress);
	return result.verdict == AC ? run_case(stress->worker, stress->job, &stress->test) : result;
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

static void prepare_helpers(
		Stress *stress, const char *generator, const char *oracle, const char *validator) {
	const Problem *problem = stress->job->problem;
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
void prepare_stress(
		Stress *stress, const char *generator, const char *oracle, const char *validator) {
	Job *job = stress->job;
	const List cases = job->problem->cases;
	stress->test.input = scratch_path(stress->worker, "stress.in");
	stress->test.group =
			cases.count > 0 ? ((const Case *)cases.items[cases.count - 1])->group : NULL;
	prepare_job(stress->worker, job);
	if (job->fault) fail("%s", job->fault);
	prepare_helpers(stress, generator, oracle, validator);

	if (!stress->oracle.key && job->problem->is_package) job->checkers = (List){0};
	if (!stress->oracle.key && job->checkers.count == 0 && !job->rules.interactor)
		note("with no --oracle, only crashes and broken limits are found");
}
