/* The folder of built programs and generated cases. */
#include "build.h"

#include <fcntl.h>
#include <stdatomic.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#define DAY (24.0 * 3600)
#define KEPT_DAYS 30

char *cache_path(const char *key, const char *extension) {
	return format("%s/%.32s%s", cache_folder(), key, extension);
}

static double age_of(const char *path) {
	struct stat status;
	return stat(path, &status) == 0 ? difftime(time(NULL), status.st_mtime) : -1;
}

/* Use renews an entry, so that only idle ones expire. */
bool cache_has(const char *path) {
	if (!is_file(path)) return false;
	return age_of(path) < DAY || utimensat(AT_FDCWD, path, NULL, 0) == 0 || is_file(path);
}

void cache_store(const char *from, const char *path) {
	static atomic_flag swept = ATOMIC_FLAG_INIT;
	make_folders(cache_folder());
	const List names = atomic_flag_test_and_set(&swept) ? (List){0} : list_folder(cache_folder());
	for (size_t i = 0; i < names.count; i++) {
		const char *entry = path_join(cache_folder(), names.items[i]);
		if (age_of(entry) > KEPT_DAYS * DAY && unlink(entry) != 0 && is_file(entry))
			fail_system("remove", entry);
	}
	publish_copy(from, path);
}

/* The time of change cannot be set back, so an edit that keeps the size and date still shows. */
char *file_stamp(const char *path) {
	struct stat status;
	if (stat(path, &status) != 0) return format("missing");
#ifdef __APPLE__
	const struct timespec changed = status.st_ctimespec;
#else
	const struct timespec changed = status.st_ctim;
#endif
	return format(
			"%lld:%lld.%ld", (long long)status.st_size, (long long)changed.tv_sec, changed.tv_nsec);
}
