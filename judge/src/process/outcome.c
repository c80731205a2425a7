/* How a program ended, in words. */
#include "process.h"

#include <signal.h>

#define LINE_WIDTH 200

bool ended_well(const Outcome *outcome) {
	return !outcome->start_error && !outcome->excess && !outcome->signal && !outcome->exit_status;
}

static const char *signal_name(int number) {
	switch (number) {
	case SIGSEGV: return "SIGSEGV (an invalid memory access, or a stack overflow)";
	case SIGABRT: return "SIGABRT (an abort, or a failed assert)";
	case SIGFPE: return "SIGFPE (an integer division by zero, or one that overflows)";
	case SIGBUS: return "SIGBUS";
	case SIGILL: return "SIGILL";
	case SIGTRAP: return "SIGTRAP";
	case SIGKILL: return "SIGKILL";
	case SIGTERM: return "SIGTERM";
	case SIGPIPE: return "SIGPIPE";
	default: return format("signal %d", number);
	}
}

static void add_line(Buffer *text, const char *line) {
	buffer_format(text, "%s%.*s%s", text->length ? "\n" : "", LINE_WIDTH, line,
			strlen(line) > LINE_WIDTH ? "..." : "");
}

char *first_lines(const char *text, size_t count) {
	const List lines = split(text, "\n");
	Buffer kept = {0};
	for (size_t i = 0; i < lines.count && i < count; i++) add_line(&kept, lines.items[i]);
	if (lines.count > count) add_line(&kept, "...");
	return buffer_text(&kept);
}

/* The start of a sanitizer's report, or else the last words. */
static char *useful_errors(const char *errors) {
	const List lines = split(errors, "\n");
	Buffer kept = {0};
	size_t first = 0;
	while (first < lines.count && !strstr(lines.items[first], "Sanitizer: ") &&
			!strstr(lines.items[first], "runtime error: "))
		first++;
	if (first == lines.count) first = lines.count > 5 ? lines.count - 5 : 0;
	for (size_t i = first; i < lines.count && i < first + 7; i++) add_line(&kept, lines.items[i]);
	return buffer_text(&kept);
}

static char *describe_status(const Outcome *outcome) {
	const int status = outcome->exit_status;
	if (outcome->signal) return format("killed by %s", signal_name(outcome->signal));
	if (status > 128 && status < 128 + 32)
		return format(
				"exit status %d, which from a shell means %s", status, signal_name(status - 128));
	return format("exit status %d", status);
}

char *describe_ending(const Outcome *outcome, const Limits *limits) {
	const char *errors = useful_errors(outcome->errors);
	if (outcome->start_error) return format("cannot start: %s", strerror(outcome->start_error));
	switch (outcome->excess) {
	case PAST_CPU: return format("over the limit of %g s of CPU time", limits->cpu_seconds);
	case PAST_WALL:
		return format("still running after %.1f s by the wall clock: asleep or blocked?",
				outcome->wall_seconds);
	case PAST_MEMORY:
		return format("over the limit of %g MiB of memory", (double)limits->memory_bytes / MIB);
	case PAST_OUTPUT:
		return format("over the limit of %g MiB of output", (double)limits->output_bytes / MIB);
	default: return format("%s%s%s", describe_status(outcome), *errors ? "\n" : "", errors);
	}
}
