/* What POSIX cannot do: follow a process tree, and see its memory while it runs. Elsewhere, or
 * with TANGENT_POSIX defined, the judge has only the process group and the resource limits. */
#if defined(__linux__) && !defined(TANGENT_POSIX)
#define _GNU_SOURCE
#define ON_LINUX
#endif
#include "process.h"

#include <sys/wait.h>
#include <unistd.h>

static Usage usage_from(const struct rusage *used) {
#ifdef __APPLE__
	const uint64_t unit = 1;
#else
	const uint64_t unit = 1024;
#endif
	return (Usage){.cpu_seconds = (double)(used->ru_utime.tv_sec + used->ru_stime.tv_sec) +
					(double)(used->ru_utime.tv_usec + used->ru_stime.tv_usec) / 1e6,
			.memory_bytes = (uint64_t)used->ru_maxrss * unit};
}

static Usage usage_of(int who) {
	struct rusage used;
	if (getrusage(who, &used) != 0) fail_system("measure", "a process");
	return usage_from(&used);
}

#ifdef ON_LINUX
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <sys/prctl.h>

static cpu_set_t allowed;

/* The first call must come before any pinning. */
size_t platform_cores(void) {
	if (CPU_COUNT(&allowed) == 0 && sched_getaffinity(0, sizeof allowed, &allowed) != 0) return 1;
	return (size_t)CPU_COUNT(&allowed);
}

int platform_core_for(size_t index) {
	size_t core = sched_getcpu() < 0 ? 0 : (size_t)sched_getcpu();
	if (platform_cores() == 1) return -1;
	for (size_t left = index % platform_cores(); left > 0 || !CPU_ISSET(core, &allowed);
			core = (core + 1) % CPU_SETSIZE)
		left -= CPU_ISSET(core, &allowed) != 0;
	return (int)core;
}

/* Only for speed, so a refusal does no harm. */
void platform_pin(int core) {
	cpu_set_t one;
	if (core < 0) return;
	CPU_ZERO(&one);
	CPU_SET((size_t)core, &one);
	(void)sched_setaffinity(0, sizeof one, &one);
}

bool platform_unpin(void) {
	return CPU_COUNT(&allowed) <= 1 || sched_setaffinity(0, sizeof allowed, &allowed) == 0 ||
			errno == EPERM;
}

/* An orphan then comes to us and not to init, even after setsid. */
void platform_adopt_orphans(void) {
	if (prctl(PR_SET_CHILD_SUBREAPER, 1) != 0) fail_system("adopt", "orphaned processes");
}

/* vfork copies no page table, which is most of the cost of a tiny case. */
pid_t platform_spawn(void (*become)(const void *context), const void *context) {
	const pid_t child = vfork();     /* NOLINT(*.vfork): `become` only makes system calls. */
	if (child == 0) become(context); /* NOLINT(*.Vfork) */
	return child;
}

pid_t platform_wait(int *status, int options, Usage *usage) {
	struct rusage used;
	const pid_t child = wait4(-1, status, options, &used);
	if (child > 0) *usage = usage_from(&used);
	return child;
}

/* Empty if the process has gone, which can happen at any moment. */
static char *read_proc(const char *process, const char *name) {
	Buffer text = {0};
	char chunk[1024];
	const int descriptor = open(format("/proc/%s/%s", process, name), O_RDONLY);
	for (ssize_t count; descriptor >= 0 && (count = read(descriptor, chunk, sizeof chunk)) > 0;)
		buffer_add(&text, chunk, (size_t)count);
	if (descriptor >= 0) close(descriptor);
	return buffer_text(&text);
}

static double word_value(List words, size_t index) {
	return index < words.count ? strtod(words.items[index], NULL) : 0;
}

/* The fields of stat that follow the name, which may itself hold spaces and brackets. */
static List status_fields(const char *process) {
	const char *end = strrchr(read_proc(process, "stat"), ')');
	return split_words(end ? end + 1 : "");
}

static List numbered_entries(const char *folder) {
	List names = {0};
	DIR *stream = opendir(folder);
	if (!stream) return names;
	for (const struct dirent *entry; (entry = readdir(stream));)
		if (is_digit(entry->d_name[0])) list_add(&names, format("%s", entry->d_name));
	closedir(stream);
	return names;
}

/* Without the kernel's lists of children, every process is asked for its parent. */
static void add_children(List *family, const char *parent) {
	const bool listed = access("/proc/thread-self/children", R_OK) == 0;
	const List entries = numbered_entries(listed ? format("/proc/%s/task", parent) : "/proc");
	for (size_t i = 0; i < entries.count; i++) {
		const char *entry = entries.items[i];
		if (listed)
			list_extend(family, split_words(read_proc(parent, format("task/%s/children", entry))));
		else if (word_value(status_fields(entry), 1) == strtod(parent, NULL))
			list_add(family, entry);
	}
}

static List descendants(void) {
	List family = {0};
	add_children(&family, format("%ld", (long)getpid()));
	for (size_t i = 0; i < family.count; i++) add_children(&family, family.items[i]);
	return family;
}

static uint64_t kib_field(const char *text, const char *label) {
	const char *at = strstr(text, label);
	return at ? strtoull(at + strlen(label), NULL, 10) * 1024 : 0;
}

/* Over the whole tree. Where there are several processes, a page that they share counts once. */
Usage platform_running_usage(void) {
	const List family = descendants();
	const double tick = 1.0 / (double)sysconf(_SC_CLK_TCK);
	Usage usage = {0};
	for (size_t i = 0; i < family.count; i++) {
		const char *process = family.items[i];
		const List fields = status_fields(process);
		const double waited = word_value(split_words(read_proc(process, "schedstat")), 1) / 1e9;
		const uint64_t share =
				family.count > 1 ? kib_field(read_proc(process, "smaps_rollup"), "\nPss:") : 0;
		for (size_t field = 11; field <= 14; field++)
			usage.cpu_seconds += word_value(fields, field) * tick;
		if (waited > usage.waiting_seconds) usage.waiting_seconds = waited;
		usage.memory_bytes += share ? share : kib_field(read_proc(process, "status"), "VmRSS:");
	}
	return usage;
}

void platform_kill_descendants(void) {
	const List family = descendants();
	for (size_t i = 0; i < family.count; i++) kill((pid_t)word_value(family, i), SIGKILL);
}

rlim_t platform_address_limit(uint64_t memory_bytes) {
	(void)memory_bytes;
	return RLIM_INFINITY;
}

#else

size_t platform_cores(void) {
#ifdef _SC_NPROCESSORS_ONLN
	if (sysconf(_SC_NPROCESSORS_ONLN) > 0) return (size_t)sysconf(_SC_NPROCESSORS_ONLN);
#endif
	return 1;
}

int platform_core_for(size_t index) {
	(void)index;
	return -1;
}

void platform_pin(int core) {
	(void)core;
}

bool platform_unpin(void) {
	return true;
}

void platform_adopt_orphans(void) {
}

pid_t platform_spawn(void (*become)(const void *context), const void *context) {
	const pid_t child = fork();
	if (child == 0) become(context);
	return child;
}

/* Only a running peak is to be had, so a child that stays below an earlier one shows as 0. */
pid_t platform_wait(int *status, int options, Usage *usage) {
	const Usage before = usage_of(RUSAGE_CHILDREN);
	const pid_t child = waitpid(-1, status, options);
	*usage = usage_of(RUSAGE_CHILDREN);
	usage->cpu_seconds -= before.cpu_seconds;
	if (usage->memory_bytes == before.memory_bytes) usage->memory_bytes = 0;
	return child;
}

Usage platform_running_usage(void) {
	return (Usage){0};
}

void platform_kill_descendants(void) {
}

/* Loose enough for an untouched array, tight enough to stop a runaway. */
rlim_t platform_address_limit(uint64_t memory_bytes) {
	return (rlim_t)(2 * memory_bytes + 2048 * (uint64_t)MIB);
}
#endif

uint64_t platform_own_peak(void) {
	return usage_of(RUSAGE_SELF).memory_bytes;
}
