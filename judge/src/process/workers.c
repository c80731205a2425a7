/* The judge's side of its worker processes, and the threads that keep them busy. */
#include "process.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

struct Worker {
	pid_t process;
	int channel;
	int core; /* Shared with its thread: waking another core costs more than a tiny case. */
	const char *scratch;
	pthread_t thread;
};

static Worker *workers;
static size_t worker_count;
static pid_t owner;
static atomic_bool stopping;
static const int endings[] = {SIGHUP, SIGINT, SIGTERM, SIGQUIT, SIGPIPE};

double seconds_now(void) {
	struct timespec now;
	if (clock_gettime(CLOCK_MONOTONIC, &now) != 0) fail_system("read", "the clock");
	return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

/* Returns once every worker has cleaned up. Safe in a signal handler. */
static void stop_workers(void) {
	if (getpid() != owner) return;
	stopping = true;
	for (size_t i = 0; i < worker_count; i++) shutdown(workers[i].channel, SHUT_WR);
	for (size_t i = 0; i < worker_count; i++)
		while (waitpid(workers[i].process, NULL, 0) < 0 && errno == EINTR) continue;
}

static void stop_and_die(int number) {
	stop_workers();
	signal(number, SIG_DFL);
	raise(number);
}

static void start_worker(Worker *worker) {
	const char *temporary = getenv("TMPDIR");
	int ends[2];
	if (!temporary || !*temporary) temporary = "/tmp";
	char *scratch = path_join(path_absolute(temporary), "tangent-XXXXXX");
	if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0 || fcntl(ends[1], F_SETFD, FD_CLOEXEC) != 0)
		fail_system("open", "a channel to a worker");
	if (!mkdtemp(scratch)) fail_system("create a scratch folder in", temporary);
	*worker = (Worker){
			.channel = ends[0], .core = platform_core_for(worker_count), .scratch = scratch};
	worker->process = fork();
	if (worker->process < 0) {
		const char *cause = strerror(errno);
		if (rmdir(scratch) != 0) note("cannot remove %s", scratch);
		fail("cannot start a worker: %s", cause);
	}
	if (worker->process == 0) {
		for (size_t i = 0; i <= worker_count; i++) close(workers[i].channel);
		platform_pin(worker->core);
		supervise(ends[1], scratch);
	}
	if (close(ends[1]) != 0) fail_system("close", "a channel to a worker");
}

/* Signals wait until the workers can be stopped in good order. One that the caller has had
 * ignored, as nohup does, stays ignored. */
void workers_start(size_t count) {
	struct sigaction action = {.sa_handler = stop_and_die}, before;
	sigset_t mask;
	workers = allocate(count * sizeof *workers);
	owner = getpid();
	if (sigfillset(&action.sa_mask) != 0 || sigprocmask(SIG_BLOCK, &action.sa_mask, &mask) != 0 ||
			atexit(stop_workers) != 0)
		fail_system("handle", "signals");
	for (; worker_count < count; worker_count++) start_worker(&workers[worker_count]);
	for (size_t i = 0; i < COUNT(endings); i++) {
		if (sigaction(endings[i], NULL, &before) != 0) fail_system("handle", "signals");
		if (before.sa_handler == SIG_IGN && endings[i] == SIGHUP) continue;
		if (sigaction(endings[i], &action, NULL) != 0) fail_system("handle", "signals");
	}
	if (sigprocmask(SIG_SETMASK, &mask, NULL) != 0) fail_system("handle", "signals");
}

Worker *first_worker(void) {
	return workers;
}

char *scratch_path(const Worker *worker, const char *name) {
	return path_join(worker->scratch, name);
}

static void add_part(Buffer *parts, const char *text) {
	buffer_add(parts, text ? text : "", text ? strlen(text) + 1 : 1);
}

static bool exchange(const Worker *worker, Buffer request, Outcome *outcome) {
	for (size_t sent = 0; sent < request.length;) {
		const ssize_t count =
				send(worker->channel, request.bytes + sent, request.length - sent, MSG_NOSIGNAL);
		if (count < 0 && errno != EINTR) return false;
		if (count > 0) sent += (size_t)count;
	}
	return read_all(worker->channel, outcome, offsetof(Outcome, errors)) &&
			read_all(worker->channel, outcome->errors, outcome->errors_length);
}

/* The first argument is the program's path. */
void worker_run(Worker *worker, const Launch *launch, Outcome *outcome) {
	const uint64_t mark = memory_mark();
	Buffer parts = {0}, request = {0};
	add_part(&parts, launch->folder), add_part(&parts, launch->input);
	add_part(&parts, launch->output);
	for (size_t i = 0; i < launch->arguments.count; i++)
		add_part(&parts, launch->arguments.items[i]);
	buffer_add(&request, &launch->limits, sizeof launch->limits);
	buffer_add(&request, &parts.length, sizeof parts.length);
	buffer_add(&request, parts.bytes, parts.length);
	const bool answered = exchange(worker, request, outcome);
	memory_release(mark);
	while (stopping) pause(); /* Another thread is ending the program. */
	if (!answered) fail("a worker process has died");
	outcome->errors[outcome->errors_length] = '\0';
}

static struct {
	void (*task)(Worker *worker, size_t index, void *context);
	void *context;
	size_t count;
	atomic_size_t next;
} queue;

static void *take_tasks(void *worker) {
	platform_pin(((const Worker *)worker)->core);
	for (size_t index; (index = queue.next++) < queue.count;)
		queue.task(worker, index, queue.context);
	memory_leave_thread();
	return NULL;
}

/* Tasks start in order of their index. */
void run_in_parallel(
		size_t count, void (*task)(Worker *worker, size_t index, void *context), void *context) {
	const size_t threads = count < worker_count ? count : worker_count;
	pthread_attr_t attributes;
	queue.task = task, queue.context = context, queue.count = count, queue.next = 0;
	if ((errno = pthread_attr_init(&attributes)) ||
			(errno = pthread_attr_setstacksize(&attributes, 8 * MIB)))
		fail_system("start", "a thread");
	for (size_t i = 1; i < threads; i++)
		if ((errno = pthread_create(&workers[i].thread, &attributes, take_tasks, &workers[i])))
			fail_system("start", "a thread");
	pthread_attr_destroy(&attributes);
	take_tasks(workers);
	for (size_t i = 1; i < threads; i++)
		if ((errno = pthread_join(workers[i].thread, NULL))) fail_system("join", "a thread");
}
