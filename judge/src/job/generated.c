/* Inputs that a generator makes and answers that an oracle gives, kept in the cache. A fault of
 * either is never the solution's. */
#include "internal.h"

#define INPUT_NAME "case.in"
#define ANSWER_NAME "case.ans"

const Limits helper_limits = {60, 120, 2048 * (uint64_t)MIB, 256 * MIB, 1024 * MIB, false};

void run_helper(
		Worker *worker, const Program *program, List arguments, Launch launch, Outcome *outcome) {
	list_extend(&launch.arguments, program->command);
	list_extend(&launch.arguments, arguments);
	launch.limits.reserves_addresses =
			program->language && program->language->allowance.reserves_addresses;
	worker_run(worker, &launch, outcome);
	if (outcome->machine_fault) fail("%s", outcome->machine_fault);
}

typedef struct {
	Worker *worker;
	const Job *job;
	const Case *test;
} Generating;

/* One entry for each case, whose version follows the generator. */
static char *input_key(const Job *job, const Case *test) {
	List parts = list_of(path_absolute(job->problem->generator));
	list_extend(&parts, test->generator_arguments);
	return sha256_of_texts(parts);
}

const char *generated_path(const Job *job, const Case *test) {
	return path_join(cache_path(input_key(job, test)), INPUT_NAME);
}

/* Made in scratch and then copied, where a full disk shows as an error and not as a short file. */
static bool generate(const char *folder, List *dependencies, void *context) {
	const Generating *work = context;
	const Launch launch = {
			.output = scratch_path(work->worker, "generated"), .limits = helper_limits};
	Outcome outcome;
	(void)dependencies;
	run_helper(
			work->worker, &work->job->generator, work->test->generator_arguments, launch, &outcome);
	if (!ended_well(&outcome))
		fail("the generator failed: %s", describe_ending(&outcome, &helper_limits));

	copy_file(launch.output, path_join(folder, INPUT_NAME), false);
	return true;
}

const char *generated_input(Worker *worker, const Job *job, const Case *test) {
	Generating work = {worker, job, test};
	return path_join(
			cache_get(input_key(job, test), job->generator.key, generate, &work), INPUT_NAME);
}

/* Two cases may build it at once; the first to finish is kept. */
static Program oracle_of(Worker *worker, Job *job) {
	pthread_mutex_lock(&job->lock);
	Program oracle = job->oracle;
	pthread_mutex_unlock(&job->lock);
	if (oracle.key) return oracle;

	if (job->problem->oracle_answers_all) {
		static const Asked nothing;
		Job *main = new_job(job->problem, &nothing, job->problem->oracle);
		prepare_job(worker, main);
		oracle = copy_program(scope_now().current, main->solution);
		const char *fault =
				copy_to(scope_now().current, main->fault ? main->fault : oracle.complaint);
		end_job(main);
		if (fault)
			fail("%s, which gives the answers, does not build:\n%s", job->problem->oracle, fault);
	} else {
		oracle = helper_program(worker, job, job->problem->oracle);
	}

	pthread_mutex_lock(&job->lock);
	if (!job->oracle.key) job->oracle = copy_program(job->memory, oracle);
	pthread_mutex_unlock(&job->lock);
	return oracle;
}

typedef struct {
	const Trial *trial;
	Program oracle;
} Answering;

/* A package's main solution reads and writes as any other does. */
static bool answer(const char *folder, List *dependencies, void *context) {
	const Answering *work = context;
	Trial *trial = allocate(sizeof *trial);
	const Job *job = work->trial->job;
	const Rules *rules = job->problem->oracle_answers_all ? &job->rules : &(Rules){0};
	*trial = (Trial){work->trial->worker, work->trial->job, .test = work->trial->test};
	trial->output = scratch_path(trial->worker, "generated");
	(void)dependencies;

	const Launch launch = {.input = trial->test.input,
			.output = trial->output,
			.input_name = rules->input_file,
			.limits = helper_limits};
	if (rules->interactor)
		run_interaction(trial, &work->oracle, helper_limits);
	else
		run_helper(trial->worker, &work->oracle, (List){0}, launch, trial->outcomes);
	if (trial->outcomes->exit_status == ORACLE_DECLINES && !job->problem->oracle_answers_all)
		return false;
	if (!ended_well(trial->outcomes))
		fail("the oracle failed: %s", describe_ending(trial->outcomes, &helper_limits));

	const char *named =
			rules->output_file ? path_join(run_folder(trial->worker), rules->output_file) : NULL;
	copy_file(named ? named : trial->output, path_join(folder, ANSWER_NAME), false);
	return true;
}

/* NULL if the oracle declines. */
const char *oracle_answer(const Trial *trial) {
	Answering work = {trial, oracle_of(trial->worker, trial->job)};
	const char *input =
			trial->original->input ? path_absolute(trial->original->input) : trial->test.input;
	const char *interactor = trial->job->interactor.key;
	List parts = list_of(path_absolute(trial->job->problem->oracle));
	list_add(&parts, input);

	const char *version =
			format("%s %s %s", work.oracle.key, file_stamp(input), interactor ? interactor : "");
	const char *folder = cache_get(sha256_of_texts(parts), version, answer, &work);
	return folder ? path_join(folder, ANSWER_NAME) : NULL;
}
