/* Running programs under limits. */
#ifndef PROCESS_H
#define PROCESS_H

#include "../base/base.h"

#include <sys/resource.h>
#include <sys/types.h>

#define ERRORS_KEPT 16384 /* Of standard error: the first half of this, and the last. */

typedef struct {
	double cpu_seconds, wall_seconds;
	uint64_t memory_bytes, stack_bytes, output_bytes;
} Limits;

typedef struct {
	List arguments;
	const char *folder;         /* NULL: an empty scratch folder. */
	const char *input, *output; /* NULL: no input; the output joins the errors. */
	Limits limits;
} Launch;

typedef enum { WITHIN_LIMITS, PAST_CPU, PAST_WALL, PAST_MEMORY, PAST_OUTPUT } Excess;

typedef struct {
	int start_error, exit_status, signal;
	Excess excess;
	double cpu_seconds, wall_seconds;
	uint64_t memory_bytes;
	size_t errors_length;
	char errors[ERRORS_KEPT + 1];
} Outcome;

/* workers.c: a worker is a small process that starts programs, and a scratch folder of its own.
 * They are forked before the judge grows, because a child is born with its parent's peak size. */
typedef struct Worker Worker;

void workers_start(size_t count);
Worker *first_worker(void);
char *scratch_path(const Worker *worker, const char *name);
void worker_run(Worker *worker, const Launch *launch, Outcome *outcome);
void run_in_parallel(
		size_t count, void (*task)(Worker *worker, size_t index, void *context), void *context);
double seconds_now(void);

/* supervisor.c: the body of a worker, and the only place that starts programs. */
_Noreturn void supervise(int channel, const char *scratch);
bool read_all(int descriptor, void *bytes, size_t length);

/* outcome.c */
bool ended_well(const Outcome *outcome);
char *describe_ending(const Outcome *outcome, const Limits *limits);
char *first_lines(const char *text, size_t count);

/* platform.c: all that is particular to Linux, each with a POSIX fallback. */
typedef struct {
	double cpu_seconds, waiting_seconds;
	uint64_t memory_bytes;
} Usage;

size_t platform_cores(void);
int platform_core_for(size_t index);
void platform_pin(int core);
bool platform_unpin(void);
void platform_adopt_orphans(void);
pid_t platform_spawn(void (*become)(const void *context), const void *context);
pid_t platform_wait(int *status, int options, Usage *usage);
Usage platform_running_usage(void);
uint64_t platform_own_peak(void);
void platform_kill_descendants(void);
rlim_t platform_address_limit(uint64_t memory_bytes);

#endif
