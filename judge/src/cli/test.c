/* judge test: builds every job, then runs every case, and prints the problems in order. */
#include "cli.h"

#include <pthread.h>

typedef struct {
	Job *job;
	size_t index;
} Task;

typedef struct {
	List jobs, tasks;
	const char *flags;
	FILE *stream;
	double crowding;
	int id_width;
	size_t built, finished, printed; /* Under the lock. */
} Run;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static void build_task(Worker *worker, size_t index, void *context) {
	Run *run = context;
	prepare_job(worker, run->jobs.items[index], run->crowding);
	pthread_mutex_lock(&lock);
	if (++run->built < run->jobs.count)
		show_progress(format("built %zu of %zu", run->built, run->jobs.count));
	pthread_mutex_unlock(&lock);
}

static void case_task(Worker *worker, size_t index, void *context) {
	Run *run = context;
	const Task *task = run->tasks.items[index];
	task->job->results[task->index] =
			run_case(worker, task->job, task->job->cases.items[task->index]);
	pthread_mutex_lock(&lock);
	task->job->finished++;
	show_progress(format("ran %zu of %zu cases", ++run->finished, run->tasks.count));
	for (; run->printed < run->jobs.count; run->printed++) {
		const Job *next = run->jobs.items[run->printed];
		if (next->finished < next->cases.count) break;
		show_progress(NULL);
		print_job(run->stream, next, run->id_width, run->flags);
	}
	pthread_mutex_unlock(&lock);
}

static void run_jobs(Run *run) {
	for (size_t i = 0; i < run->jobs.count; i++) {
		Job *job = run->jobs.items[i];
		const int width = (int)strlen(job->problem->id);
		if (width > run->id_width) run->id_width = width;
		for (size_t j = 0; j < job->cases.count; j++) {
			Task *task = allocate(sizeof *task);
			*task = (Task){job, j};
			list_add(&run->tasks, task);
		}
	}
	run_in_parallel(run->jobs.count, build_task, run);
	run_in_parallel(run->tasks.count, case_task, run);
	print_totals(run->stream, run->jobs);
}

/* Only a whole run under the problem's own rules counts. */
static void record_practice(const Run *run, const Job *job, Verdict verdict) {
	if (!job->problem->practice || verdict == JE) return;
	const bool counts = job->cases.count == job->problem->cases.count && !*run->flags;
	if (counts) record_progress(job->problem->practice, verdict == AC);
	if (verdict == AC)
		fprintf(run->stream,
				counts ? "%s is solved.\n"
					   : "Run all of %s with no flags to record it as solved.\n",
				job->problem->practice);
}

static bool is_standard_output(const char *path) {
	return same(path, "-") || same(path, "/dev/stdout");
}

int command_test(const Arguments *arguments) {
	const char *json = flag_text(arguments, "--json"), *junit = flag_text(arguments, "--junit");
	const char *earlier = flag_text(arguments, "--baseline");
	const size_t cores = platform_cores(),
				 workers = (size_t)flag_count(arguments, "-j", 1, 512, cores);
	Run run = {.stream = is_standard_output(json) || is_standard_output(junit) ? stderr : stdout,
			.crowding = workers > cores ? (double)workers / (double)cores : 1};
	const Job pattern = job_from_flags(arguments, &run.flags);
	int status = EXIT_ACCEPTED;
	if (same(json, junit)) fail("--json and --junit cannot both go to '%s'", json);
	if (json) check_report_path(json);
	if (junit) check_report_path(junit);
	workers_start(workers);
	const Table baseline = earlier ? read_baseline(earlier) : (Table){0};
	run.jobs = select_jobs(arguments, pattern);
	run_jobs(&run);
	if (earlier) print_changes(run.stream, &baseline, run.jobs);
	if (json) save_report(json, json_report(run.jobs));
	if (junit) save_report(junit, junit_report(run.jobs));
	for (size_t i = 0; i < run.jobs.count; i++) {
		const Verdict verdict = job_summary(run.jobs.items[i]).verdict;
		if (verdict != AC && status != EXIT_FAULT)
			status = verdict == JE ? EXIT_FAULT : EXIT_REJECTED;
		record_practice(&run, run.jobs.items[i], verdict);
	}
	return status;
}
