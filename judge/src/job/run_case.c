/* One case: find its input, run the solution, and judge what it printed. */
#include "job.h"

typedef struct {
	Worker *worker;
	const Job *job;
	Case test;
	Outcome outcome;
	Result result;
} Trial;

/* An output with the right digest needs no answer. For any other, the oracle's answer shows where
 * it goes wrong, and must itself have that digest. */
static Result judge_output(Trial *trial, const char *output, bool generated) {
	const Job *job = trial->job;
	Case *test = &trial->test;
	const Comparison comparison = comparison_for(job, test);
	const char *digest =
			test->digest && job->checkers.count == 0 ? digest_of(output, comparison.layout) : NULL;
	if (same(digest, test->digest)) return (Result){.verdict = AC, .message = ""};
	if (generated && job->problem->oracle)
		test->answer = oracle_answer(trial->worker, job, test->input);
	if (test->answer && test->digest && !same(digest_of(test->answer, LAYOUT_EXACT), test->digest))
		fail("the oracle's answer does not have the SHA-256 in problem.conf");
	if (job->checkers.count > 0) return run_checkers(trial->worker, job, test, output);
	if (test->answer) return compare_files(output, test->answer, comparison);
	if (!digest) fail("this case has no answer to compare with");
	if (same(digest_of(output, LAYOUT_LINES), test->digest))
		return (Result){.verdict = PE, .message = "only trailing white space differs"};
	return (Result){.verdict = WA,
			.message = format(
					"the output's SHA-256 differs from the answer's, which is all that is stored\n"
					"expected: %s\nreceived: %s",
					test->digest, digest)};
}

static void run_trial(void *context) {
	static const Verdict of_excess[] = {[WITHIN_LIMITS] = RE,
			[PAST_CPU] = TLE,
			[PAST_WALL] = TLE,
			[PAST_MEMORY] = MLE,
			[PAST_OUTPUT] = OLE};
	Trial *trial = context;
	const Job *job = trial->job;
	Case *test = &trial->test;
	const bool generated = !test->input;
	test->input = generated ? generated_input(trial->worker, job, test)
							: cleaned_file(test->input, scratch_path(trial->worker, "input"));
	const Launch launch = {job->solution.command, job->solution.folder, test->input,
			scratch_path(trial->worker, "output"), job->limits};
	worker_run(trial->worker, &launch, &trial->outcome);
	if (trial->outcome.start_error) fail("%s", describe_ending(&trial->outcome, &job->limits));
	trial->result = ended_well(&trial->outcome)
			? judge_output(trial, launch.output, generated)
			: (Result){.verdict = of_excess[trial->outcome.excess],
					  .message = describe_ending(&trial->outcome, &job->limits)};
}

Result run_case(Worker *worker, const Job *job, const Case *test) {
	if (job->fault) return (Result){.verdict = JE, .message = job->fault};
	if (job->solution.complaint) return (Result){.verdict = CE, .message = job->solution.complaint};
	Trial trial = {.worker = worker, .job = job, .test = *test};
	const char *fault = attempt(run_trial, &trial);
	if (fault) trial.result = (Result){.verdict = JE, .message = fault};
	trial.result.cpu_seconds = trial.outcome.cpu_seconds;
	trial.result.wall_seconds = trial.outcome.wall_seconds;
	trial.result.memory_bytes = trial.outcome.memory_bytes;
	return trial.result;
}
