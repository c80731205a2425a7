/* One case under way, as the steps of judging it share it. */
#ifndef TRIAL_H
#define TRIAL_H

#include "job.h"

typedef struct {
	Worker *worker;
	Job *job;
	const Case *original;
	Case test;          /* With the paths of clean or generated files. */
	const char *output; /* What the solution printed, or its interactor wrote. */
	Outcome outcomes[2];
	Dialogue dialogue;
	const char *hint; /* What else the user should know if it fails; else NULL. */
	Result result;
} Trial;

/* generated.c */
const char *generated_input(Worker *worker, const Job *job, const Case *test);
const char *oracle_answer(const Trial *trial);

/* checkers.c */
Result run_checkers(const Trial *trial);
void run_interaction(Trial *trial, const Program *solution, Limits limits);
Result interactor_result(const Trial *trial);

/* details.c */
const char *stray_output_hint(const Trial *trial);
const char *describe_details(const Trial *trial);

#endif
