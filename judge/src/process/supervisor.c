/* A worker process: takes a launch from the judge, runs it, and leaves nothing behind. When the
 * channel closes, however the judge ended, it kills what is running and removes its scratch. */
#include "process.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define POLL_MILLISECONDS 10

typedef struct {
	Limits limits;
	char **arguments;
	const char *folder;
	int input, output;
	rlim_t address_limit;
} Child;

static int judge_channel, wake_pipe[2], error_pipe[2], start_pipe[2];
static const char *run_folder;
static pid_t running;
static volatile sig_atomic_t told_to_stop;

bool read_all(int descriptor, void *bytes, size_t length) {
	for (size_t done = 0; done < length;) {
		const ssize_t count = read(descriptor, (char *)bytes + done, length - done);
		if (count == 0 || (count < 0 && errno != EINTR)) return false;
		if (count > 0) done += (size_t)count;
	}
	return true;
}

static void wake(int number) {
	const int saved = errno;
	if (number != SIGCHLD) told_to_stop = 1;
	write_all(wake_pipe[1], "", 1);
	errno = saved;
}

/* Reading never blocks; both ends close on exec. */
static void open_pipe(int ends[2]) {
	if (pipe(ends) != 0 || fcntl(ends[0], F_SETFD, FD_CLOEXEC) != 0 ||
			fcntl(ends[1], F_SETFD, FD_CLOEXEC) != 0 || fcntl(ends[0], F_SETFL, O_NONBLOCK) != 0)
		fail_system("open", "a pipe");
}

/* As near to the value as the hard limit allows. */
static bool set_limit(int resource, rlim_t value) {
	struct rlimit limit;
	if (getrlimit(resource, &limit) != 0) return false;
	limit.rlim_cur = value < limit.rlim_max ? value : limit.rlim_max;
	return setrlimit(resource, &limit) == 0;
}

static void become_program(const void *context) {
	const Child *child = context;
	const Limits *limits = &child->limits;
	if (setpgid(0, 0) == 0 && platform_unpin() && dup2(child->input, 0) == 0 &&
			dup2(child->output, 1) == 1 && dup2(error_pipe[1], 2) == 2 &&
			chdir(child->folder) == 0 &&
			set_limit(RLIMIT_CPU, (rlim_t)ceil(limits->cpu_seconds + 0.1)) &&
			set_limit(RLIMIT_STACK, (rlim_t)limits->stack_bytes) &&
			set_limit(RLIMIT_FSIZE, (rlim_t)limits->output_bytes + 1) &&
			set_limit(RLIMIT_AS, child->address_limit))
		execv(child->arguments[0], child->arguments);
	const int cause = errno;
	write_all(start_pipe[1], &cause, sizeof cause);
	_exit(127);
}

/* Keeps the head and the tail: a compiler's first words matter, and a crash's last. */
static bool drain_errors(Outcome *outcome) {
	char chunk[ERRORS_KEPT / 2];
	const ssize_t count = read(error_pipe[0], chunk, sizeof chunk);
	if (count <= 0) return false;
	const size_t total = outcome->errors_length + (size_t)count;
	if (total > ERRORS_KEPT) {
		char *tail = outcome->errors + ERRORS_KEPT / 2;
		outcome->errors_length -= total - ERRORS_KEPT;
		memmove(tail, tail + total - ERRORS_KEPT, outcome->errors_length - ERRORS_KEPT / 2);
	}
	for (ssize_t i = 0; i < count; i++)
		outcome->errors[outcome->errors_length++] = (char)(chunk[i] ? chunk[i] : '?');
	return true;
}

/* Collects one process that has ended, if any; returns -1 when none is left. */
static pid_t reap(Outcome *outcome) {
	Usage usage;
	int status;
	const pid_t ended = platform_wait(&status, WNOHANG, &usage);
	if (ended < 0 && errno != ECHILD) fail_system("wait for", "a program");
	if (ended <= 0) return ended;
	outcome->cpu_seconds += usage.cpu_seconds;
	if (usage.memory_bytes > outcome->memory_bytes) outcome->memory_bytes = usage.memory_bytes;
	if (ended == running) {
		outcome->signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
		outcome->exit_status = WIFEXITED(status) ? WEXITSTATUS(status) : 0;
	}
	return ended;
}

/* Until nothing is left: a kill may race with a fork. */
static void end_everything(Outcome *outcome) {
	if (running > 0) kill(-running, SIGKILL);
	for (pid_t ended; (ended = reap(outcome)) >= 0;) {
		if (ended > 0) continue;
		if (running > 0) kill(-running, SIGKILL);
		platform_kill_descendants();
		poll(NULL, 0, 1);
	}
	running = 0;
}

static bool output_too_long(const Child *child) {
	struct stat status;
	if (fstat(child->output, &status) != 0) fail_system("examine", "a program's output");
	return (uint64_t)status.st_size > child->limits.output_bytes;
}

/* Time spent waiting for a core is the machine's fault, up to a point. */
static Excess running_excess(const Child *child, Outcome *outcome) {
	const uint64_t mark = memory_mark();
	const Usage usage = platform_running_usage();
	const Limits *limits = &child->limits;
	memory_release(mark);
	if (usage.memory_bytes > outcome->memory_bytes) outcome->memory_bytes = usage.memory_bytes;
	if (usage.memory_bytes > limits->memory_bytes) return PAST_MEMORY;
	if (usage.cpu_seconds + outcome->cpu_seconds > limits->cpu_seconds) return PAST_CPU;
	if (outcome->wall_seconds - usage.waiting_seconds > limits->wall_seconds ||
			outcome->wall_seconds > 20 * limits->wall_seconds)
		return PAST_WALL;
	return output_too_long(child) ? PAST_OUTPUT : WITHIN_LIMITS;
}

static void watch(const Child *child, Outcome *outcome, double start) {
	struct pollfd events[] = {
			{wake_pipe[0], POLLIN, 0}, {error_pipe[0], POLLIN, 0}, {judge_channel, POLLIN, 0}};
	double checked = 0;
	char wakes[256];
	while (!outcome->excess) {
		if (poll(events, COUNT(events), POLL_MILLISECONDS) < 0 && errno != EINTR)
			fail_system("watch", "a program");
		if (events[2].revents || told_to_stop) fail("stopped");
		outcome->wall_seconds = seconds_now() - start;
		if (events[1].revents) drain_errors(outcome);
		while (read(wake_pipe[0], wakes, sizeof wakes) == sizeof wakes) continue;
		for (pid_t ended; (ended = reap(outcome)) > 0;)
			if (ended == running) return;
		if (outcome->wall_seconds - checked < POLL_MILLISECONDS / 1e3) continue;
		checked = outcome->wall_seconds;
		outcome->excess = running_excess(child, outcome);
	}
}

/* A peak no higher than this worker's own may be only that, inherited. */
static Excess final_excess(const Child *child, const Outcome *outcome) {
	if (outcome->signal == SIGXFSZ || output_too_long(child)) return PAST_OUTPUT;
	if (outcome->memory_bytes > child->limits.memory_bytes &&
			outcome->memory_bytes > platform_own_peak())
		return PAST_MEMORY;
	if (outcome->signal == SIGXCPU || outcome->cpu_seconds > child->limits.cpu_seconds)
		return PAST_CPU;
	return WITHIN_LIMITS;
}

static void run(const Child *child, Outcome *outcome) {
	const double start = seconds_now();
	running = platform_spawn(become_program, child);
	if (running < 0) fail_system("start", child->arguments[0]);
	watch(child, outcome, start);
	end_everything(outcome);
	while (drain_errors(outcome)) continue;
	if (!read_all(start_pipe[0], &outcome->start_error, sizeof(int))) outcome->start_error = 0;
	if (!outcome->excess) outcome->excess = final_excess(child, outcome);
}

/* A new file each time: some file systems flush a truncated one to disk when it is closed. */
static int open_output(const char *path) {
	if (!*path) return error_pipe[1];
	if (unlink(path) != 0 && errno != ENOENT) fail_system("remove", path);
	const int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
	if (descriptor < 0) fail_system("create", path);
	return descriptor;
}

/* A request is the limits, a length, then terminated texts: folder, input, output, arguments. */
static bool receive(Child *child) {
	size_t length;
	List texts = {0};
	if (!read_all(judge_channel, &child->limits, sizeof child->limits) ||
			!read_all(judge_channel, &length, sizeof length))
		return false;
	char *bytes = allocate(length);
	if (!read_all(judge_channel, bytes, length)) return false;
	for (size_t at = 0; at < length; at += strlen(bytes + at) + 1) list_add(&texts, bytes + at);
	if (texts.count < 4) return false;
	char **parts = (char **)texts.items;
	child->folder = *parts[0] ? parts[0] : run_folder;
	child->input = open(*parts[1] ? parts[1] : "/dev/null", O_RDONLY | O_CLOEXEC);
	if (child->input < 0) fail_system("read", parts[1]);
	child->output = open_output(parts[2]);
	child->arguments = parts + 3;
	child->address_limit = platform_address_limit(child->limits.memory_bytes);
	return true;
}

static void serve(void *unused) {
	static Outcome outcome;
	const uint64_t mark = memory_mark();
	(void)unused;
	for (Child child; receive(&child) && !told_to_stop; memory_release(mark)) {
		memset(&outcome, 0, offsetof(Outcome, errors));
		run(&child, &outcome);
		if (!write_all(judge_channel, &outcome, offsetof(Outcome, errors) + outcome.errors_length))
			return;
		if (close(child.input) != 0 || (child.output != error_pipe[1] && close(child.output) != 0))
			fail_system("close", "a program's files");
		make_folders(run_folder);
		empty_folder(run_folder);
	}
}

/* Handled and not ignored, so that programs start with the default actions. */
static void prepare(void *unused) {
	static const int signals[] = {SIGCHLD, SIGHUP, SIGINT, SIGTERM, SIGQUIT, SIGPIPE};
	const struct sigaction action = {.sa_handler = wake, .sa_flags = SA_NOCLDSTOP};
	sigset_t none;
	open_pipe(wake_pipe), open_pipe(error_pipe), open_pipe(start_pipe);
	make_folders(run_folder);
	platform_adopt_orphans();
	for (size_t i = 0; i < COUNT(signals); i++)
		if (sigaction(signals[i], &action, NULL) != 0) fail_system("handle", "signals");
	if (setsid() < 0 || fcntl(wake_pipe[1], F_SETFL, O_NONBLOCK) != 0 || sigemptyset(&none) != 0 ||
			sigprocmask(SIG_SETMASK, &none, NULL) != 0 || !set_limit(RLIMIT_CORE, 0) ||
			setenv("TMPDIR", run_folder, 1) != 0 ||
			setenv("PYTHONDONTWRITEBYTECODE", "1", 1) != 0 ||
			setenv("ASAN_OPTIONS", "detect_leaks=0:handle_abort=0", 0) != 0)
		fail_system("prepare", "a worker");
	serve(unused);
}

void supervise(int channel, const char *scratch) {
	static Outcome ignored;
	struct pollfd closed = {channel, POLLIN, 0};
	judge_channel = channel, run_folder = path_join(scratch, "run");
	const char *fault = attempt(prepare, NULL);
	if (fault && !told_to_stop && poll(&closed, 1, 0) == 0) note("%s", fault);
	end_everything(&ignored);
	empty_folder(scratch);
	_exit(rmdir(scratch) != 0);
}
