/* Watches the programs of one launch until they end or pass a limit, and keeps their accounts. */
#include "internal.h"

#include <errno.h>
#include <math.h>
#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

/* A look at several large processes is slow, and slows them: so it takes a small share of the time.
 */
#define LOOK_SECONDS 0.01
#define LONGEST_PAUSE_SECONDS 0.1
#define PAUSES_TO_A_LOOK 20

/* Times the wall limit, after which waiting for a core is given up. */
#define STARVATION_FACTOR 20

#ifdef __APPLE__
#define PEAK_UNIT 1
#else
#define PEAK_UNIT KIB
#endif

/* Keeps the head and the tail: a compiler's first words matter, and a crash's last. */
static bool drain_errors(Party *party) {
	Outcome *outcome = &party->outcome;
	static char chunk[ERRORS_KEPT / 2];
	const ssize_t count = read(party->errors, chunk, sizeof chunk);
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

static void raise_peak(Outcome *outcome, uint64_t bytes) {
	if (bytes > outcome->memory_bytes) outcome->memory_bytes = bytes;
}

static void charge(Outcome *outcome, const struct rusage *used) {
	outcome->cpu_seconds += (double)(used->ru_utime.tv_sec + used->ru_stime.tv_sec) +
			(double)(used->ru_utime.tv_usec + used->ru_stime.tv_usec) / 1e6;
#ifdef __SANITIZE_ADDRESS__
	/* A child is born with this worker's peak, which is then no longer small. */
	struct rusage own;
	if (getrusage(RUSAGE_SELF, &own) == 0 && used->ru_maxrss <= own.ru_maxrss) return;
#endif
	raise_peak(outcome, (uint64_t)used->ru_maxrss * PEAK_UNIT);
}

/* Which process to wait for next, and whose it is. Whatever is not the partner's is the program's.
 */
static pid_t next_ended(const Session *session, size_t *owner) {
	const pid_t partner = session->parties[PARTNER].process;
	siginfo_t ended = {0};
	*owner = PROGRAM;
	if (partner <= 0) return -1;
	if (waitid(P_ALL, 0, &ended, WEXITED | WNOHANG | WNOWAIT) != 0) return -1;

	if (ended.si_pid == partner || (ended.si_pid && getpgid(ended.si_pid) == partner))
		*owner = PARTNER;
	return ended.si_pid;
}

/* Collects one process that has ended, if any; returns -1 when none is left. */
static pid_t reap(Session *session) {
	struct rusage used;
	size_t owner;
	int status;
	const pid_t wanted = next_ended(session, &owner);
	const pid_t ended = wanted ? wait4(wanted, &status, WNOHANG, &used) : 0;
	if (ended < 0 && errno != ECHILD) fail_system("wait for", "a program");
	if (ended <= 0) return ended;

	Party *party = &session->parties[owner];
	Outcome *outcome = &party->outcome;
	charge(outcome, &used);
	if (ended != party->process) return ended;

	party->has_ended = true;
	outcome->signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
	outcome->exit_status = WIFEXITED(status) ? WEXITSTATUS(status) : 0;
	if (outcome->excess == PAST_WALL && outcome->cpu_seconds > party->limits.cpu_seconds)
		outcome->excess = PAST_CPU;
	if (outcome->excess == PAST_WALL && platform_seems_starved(&used)) outcome->excess = STARVED;
	if (owner == PROGRAM) session->parties[PARTNER].idle_since = session->idle_seconds;
	kill(-party->process, SIGKILL); /* What it left behind may hold its pipes open. */
	return ended;
}

/* Until nothing is left: a kill may race with a fork. */
void end_everything(Session *session) {
	for (pid_t ended; (ended = reap(session)) >= 0;) {
		if (ended > 0) continue;
		for (size_t i = 0; i < PARTIES; i++) {
			const Party *party = &session->parties[i];
			if (party->process <= 0) continue;
			kill(-party->process, SIGKILL);
			if (!party->has_ended) kill(party->process, SIGKILL);
		}
		platform_kill_descendants();
		poll(NULL, 0, 1);
	}
}

static bool output_too_long(const Session *session, Party *party) {
	struct stat status;
	if (session->request.parties > 1 || session->request.is_attached) return false;
	if (fstat(party->streams[1], &status) != 0) fail_system("examine", "a program's output");
	party->outcome.output_bytes = (uint64_t)status.st_size;
	return party->outcome.output_bytes > party->limits.output_bytes;
}

/* The wall clock counts a program's own CPU time, and the time in which nothing wanted a core. */
static Excess running_excess(const Session *session, Party *party, Usage usage) {
	const Limits *limits = &party->limits;
	const double cpu_seconds = usage.cpu_seconds + party->outcome.cpu_seconds;
	const double idle_seconds = session->idle_seconds - party->idle_since;
	const bool is_timed = party == session->parties || session->parties[PROGRAM].has_ended;
	raise_peak(&party->outcome, usage.memory_bytes);

	if (usage.memory_bytes > limits->memory_bytes) return PAST_MEMORY;
	if (cpu_seconds > limits->cpu_seconds) return PAST_CPU;
	if (is_timed && idle_seconds + cpu_seconds > limits->wall_seconds) return PAST_WALL;
	if (party->outcome.wall_seconds > STARVATION_FACTOR * limits->wall_seconds) return STARVED;
	return output_too_long(session, party) ? PAST_OUTPUT : WITHIN_LIMITS;
}

/* In a dialogue a look comes just after a word, when someone is always awake: so sleeps between
 * words show only in the kernel's own sums. Those fall when a thread ends. */
static void count_short_sleeps(Session *session) {
	const double wanted = platform_wanted_seconds();
	const double wall_seconds = session->parties[PROGRAM].outcome.wall_seconds;
	session->wanted_seconds += fmax(0, wanted - session->last_wanted);
	session->last_wanted = wanted;
	if (session->has_spoken)
		session->idle_seconds = fmax(session->idle_seconds, wall_seconds - session->wanted_seconds);
}

static void look(Session *session, double elapsed) {
	Arena *memory = arena_open("a look at the processes");
	Usage usages[PARTIES];
	platform_running_usage(session->parties[PARTNER].process, usages);
	if (session->request.parties > 1) count_short_sleeps(session);
	arena_close(memory);

	const bool is_busy = usages[PROGRAM].is_runnable || usages[PARTNER].is_runnable;
	if (!is_busy && !session->has_spoken) session->idle_seconds += elapsed;
	session->has_spoken = false;
	for (size_t i = 0; i < session->request.parties; i++) {
		Party *party = &session->parties[i];
		if (!party->has_ended) party->outcome.excess = running_excess(session, party, usages[i]);
	}
}

static Excess final_excess(const Session *session, Party *party) {
	const Outcome *outcome = &party->outcome;
	if (output_too_long(session, party) || outcome->signal == SIGXFSZ) return PAST_OUTPUT;
	if (outcome->memory_bytes > party->limits.memory_bytes) return PAST_MEMORY;
	if (outcome->signal == SIGXCPU || outcome->cpu_seconds > party->limits.cpu_seconds)
		return PAST_CPU;
	return WITHIN_LIMITS;
}

static bool has_partner_failed(const Session *session) {
	const Party *partner = &session->parties[PARTNER];
	const Outcome *outcome = &partner->outcome;
	const bool succeeded = !outcome->signal && outcome->exit_status < 64 &&
			(session->request.partner_successes >> outcome->exit_status & 1);
	return outcome->excess || (partner->has_ended && !succeeded);
}

static bool is_over(const Session *session) {
	const Party *program = &session->parties[PROGRAM], *partner = &session->parties[PARTNER];
	if (program->outcome.excess) return true;
	if (session->request.parties == 1) return program->has_ended;
	return has_partner_failed(session) || (program->has_ended && partner->has_ended);
}

static void take_events(Session *session) {
	struct pollfd events[2 * PARTIES];
	const size_t parties = session->request.parties;
	for (size_t i = 0; i < parties; i++) {
		events[2 * i] = (struct pollfd){session->parties[i].errors, POLLIN, 0};
		events[2 * i + 1] = relay_event(&session->relays[i]);
	}

	if (await_events(events, 2 * parties))
		while (reap(session) > 0) continue;
	for (size_t i = 0; i < parties; i++) {
		if (events[2 * i].revents) drain_errors(&session->parties[i]);
		if (parties > 1) relay_step(session, i, events[2 * i + 1].revents);
	}
}

/* The partner failed first if the program was still well, or had said something that the partner
 * refused before it could know of the program's end. */
static bool has_partner_failed_first(Session *session) {
	const Party *program = &session->parties[PROGRAM];
	if (!has_partner_failed(session) || program->outcome.excess) return false;
	if (!program->has_ended) return true;
	return session->relays[PROGRAM].to >= 0 && session->dialogue.bytes_said > 0;
}

void watch(Session *session) {
	const size_t parties = session->request.parties;
	const double start = seconds_now();
	for (double looked = start, pause = LOOK_SECONDS; !is_over(session);) {
		take_events(session);
		const double now = seconds_now();
		for (size_t i = 0; i < parties; i++) session->parties[i].outcome.wall_seconds = now - start;
		if (now - looked < pause) continue;

		look(session, now - looked);
		looked = now;
		pause = fmin(
				LOOK_SECONDS + PAUSES_TO_A_LOOK * (seconds_now() - now), LONGEST_PAUSE_SECONDS);
	}
	session->dialogue.partner_failed_first = parties > 1 && has_partner_failed_first(session);

	end_everything(session);
	for (size_t i = 0; i < parties; i++) {
		Party *party = &session->parties[i];
		while (drain_errors(party)) continue;

		/* The fallback learns of the memory only now; for want of it, time may have run out. */
		const Excess found = final_excess(session, party);
		if (!party->outcome.excess || found == PAST_MEMORY) party->outcome.excess = found;
	}
}
