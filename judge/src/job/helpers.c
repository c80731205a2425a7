/* Runs a problem's generator, oracle and checkers. Their faults are never the solution's. */
#include "job.h"

const Limits helper_limits = {60, 120, 2048 * (uint64_t)MIB, 256 * MIB, 1024 * MIB};
static const Limits checker_limits = {10, 10, 2048 * (uint64_t)MIB, 256 * MIB, 64 * MIB};

void run_helper(
		Worker *worker, const Program *program, List arguments, Launch launch, Outcome *outcome) {
	list_extend(&launch.arguments, program->command);
	list_extend(&launch.arguments, arguments);
	worker_run(worker, &launch, outcome);
}

static char *key_of(const Program *program, List more) {
	List parts = {0};
	list_add(&parts, program->key), list_extend(&parts, more);
	return sha256_of_texts(parts);
}

const char *generated_path(const Job *job, const Case *test) {
	return cache_path(key_of(&job->generator, test->generator_arguments), ".in");
}

const char *generated_input(Worker *worker, const Job *job, const Case *test) {
	const char *path = generated_path(job, test);
	const Launch launch = {.output = scratch_path(worker, "generated"), .limits = helper_limits};
	Outcome outcome;
	if (cache_has(path)) return path;
	run_helper(worker, &job->generator, test->generator_arguments, launch, &outcome);
	if (!ended_well(&outcome))
		fail("the generator failed: %s", describe_ending(&outcome, &helper_limits));
	cache_store(launch.output, path);
	return path;
}

/* For a generated input, whose name stands for its contents. NULL if the oracle declines. */
const char *oracle_answer(Worker *worker, const Job *job, const char *input) {
	const Program oracle = helper_program(worker, job->problem, job->problem->oracle);
	const char *path = cache_path(key_of(&oracle, split(input, "")), ".ans");
	const Launch launch = {
			.input = input, .output = scratch_path(worker, "generated"), .limits = helper_limits};
	Outcome outcome;
	if (cache_has(path)) return path;
	run_helper(worker, &oracle, (List){0}, launch, &outcome);
	if (outcome.exit_status == ORACLE_DECLINES) return NULL;
	if (!ended_well(&outcome))
		fail("the oracle failed: %s", describe_ending(&outcome, &helper_limits));
	cache_store(launch.output, path);
	return path;
}

static Result verdict_from(
		const Outcome *outcome, Verdict verdict, const char *message, const char *hint) {
	if (verdict == JE || outcome->start_error || outcome->excess || outcome->signal)
		fail("the checker failed%s: %s", hint, describe_ending(outcome, &checker_limits));
	message = first_lines(message, 6);
	return (Result){.verdict = verdict,
			.message = verdict == AC
					? ""
					: format("the checker says: %s", *message ? message : "wrong")};
}

static Result run_testlib(
		Worker *worker, const Program *checker, const Case *test, const char *output) {
	List arguments = {0};
	Outcome outcome;
	list_add(&arguments, test->input), list_add(&arguments, output),
			list_add(&arguments, test->answer);
	run_helper(worker, checker, arguments, (Launch){.limits = checker_limits}, &outcome);
	const int status = outcome.exit_status;
	const Verdict verdict = status == 0                 ? AC
			: status == 2                               ? PE
			: status == 1 || status == 4 || status == 8 ? WA
														: JE;
	return verdict_from(&outcome, verdict, outcome.errors,
			status == 42 || status == 43 ? " (does it need --checker-protocol icpc?)" : "");
}

static Result run_icpc(
		Worker *worker, const Program *checker, const Case *test, const char *output) {
	const char *feedback = scratch_path(worker, "feedback"),
			   *file = path_join(feedback, "judgemessage.txt");
	List arguments = {0};
	Outcome outcome;
	make_folders(feedback), empty_folder(feedback);
	list_add(&arguments, test->input), list_add(&arguments, test->answer);
	list_add(&arguments, format("%s/", feedback)), list_extend(&arguments, test->checker_arguments);
	run_helper(worker, checker, arguments, (Launch){.input = output, .limits = checker_limits},
			&outcome);
	const Verdict verdict = outcome.exit_status == 42 ? AC : outcome.exit_status == 43 ? WA : JE;
	return verdict_from(&outcome, verdict, is_file(file) ? read_start(file, true) : outcome.errors,
			" to exit with 42 or 43");
}

/* Every checker must accept. A checker gets clean files, and an empty answer if there is none. */
Result run_checkers(Worker *worker, const Job *job, const Case *test, const char *output) {
	const char *spare = scratch_path(worker, "answer");
	Result result = {.verdict = AC, .message = ""};
	Case clean = *test;
	if (!test->answer) write_file(spare, "", 0);
	clean.input = path_absolute(test->input);
	clean.answer = test->answer ? path_absolute(cleaned_file(test->answer, spare)) : spare;
	for (size_t i = 0; i < job->checkers.count && result.verdict == AC; i++)
		result = (job->protocol == PROTOCOL_ICPC ? run_icpc : run_testlib)(
				worker, job->checkers.items[i], &clean, output);
	return result;
}
