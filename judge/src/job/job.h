/* A job is one solution, or one command, against one problem. */
#ifndef JOB_H
#define JOB_H

#include "../build/build.h"
#include "../compare/compare.h"

#define ORACLE_DECLINES 3 /* Its exit status for a valid input that is too large for it. */

typedef struct {
	const Problem *problem;
	const char *source, *command;
	bool sanitize;
	Rules asked; /* On the command line. */
	List cases;  /* Those chosen for this run. */

	/* Set by prepare_job. */
	const Profile *profile;
	Limits limits;
	Protocol protocol;
	Program solution, generator;
	List checkers;
	const char *fault; /* Of the problem or the judge, not of the solution. */

	Result *results;
	size_t finished;
} Job;

/* job.c */
void prepare_job(Worker *worker, Job *job, double crowding);
Comparison comparison_for(const Job *job, const Case *test);
List checkers_for(const Job *job);
Program helper_program(Worker *worker, const Problem *problem, const char *path);
Result job_summary(const Job *job);
const char *verdict_name(Verdict verdict);

/* run_case.c */
Result run_case(Worker *worker, const Job *job, const Case *test);

/* helpers.c: the problem's own programs. */
extern const Limits helper_limits;
void run_helper(
		Worker *worker, const Program *program, List arguments, Launch launch, Outcome *outcome);
const char *generated_path(const Job *job, const Case *test);
const char *generated_input(Worker *worker, const Job *job, const Case *test);
const char *oracle_answer(Worker *worker, const Job *job, const char *input);
Result run_checkers(Worker *worker, const Job *job, const Case *test, const char *output);

#endif
