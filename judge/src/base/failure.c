/* Messages to the user, and the way out of a fault. */
#include "base.h"

#include <errno.h>
#include <setjmp.h>

static _Thread_local jmp_buf *trap;
static _Thread_local const char *trapped;

void note(const char *pattern, ...) {
	va_list arguments;
	va_start(arguments, pattern);
	fprintf(stderr, "judge: %s\n", for_terminal(format_list(pattern, arguments)));
	va_end(arguments);
}

void fail(const char *pattern, ...) {
	va_list arguments;
	va_start(arguments, pattern);
	trapped = format_list(pattern, arguments);
	va_end(arguments);
	if (trap) longjmp(*trap, 1);
	note("%s", trapped);
	exit(EXIT_FAULT);
}

void fail_system(const char *action, const char *subject) {
	fail("cannot %s %s: %s", action, subject, strerror(errno));
}

void fail_at(const char *path, int line, const char *pattern, ...) {
	va_list arguments;
	va_start(arguments, pattern);
	const char *cause = format_list(pattern, arguments);
	va_end(arguments);
	if (line > 0) fail("%s:%d: %s", path, line, cause);
	fail("%s%s%s", path ? path : "", path ? ": " : "", cause);
}

const char *attempt(void (*work)(void *context), void *context) {
	jmp_buf *const outer = trap;
	jmp_buf here;
	trap = &here;
	if (setjmp(here) == 0) {
		work(context);
		trapped = NULL;
	}
	trap = outer;
	return trapped;
}
