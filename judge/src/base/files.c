/* Paths and folders. */
#include "base.h"

#include <dirent.h>
#include <errno.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

char *path_join(const char *folder, const char *name) {
	if (name[0] == '/' || same(folder, ".")) return format("%s", name);
	return format("%s%s%s", folder, ends_with(folder, "/") ? "" : "/", name);
}

char *path_folder(const char *path) {
	const char *slash = strrchr(path, '/');
	return slash ? copy_bytes(path, slash == path ? 1 : (size_t)(slash - path)) : format(".");
}

const char *path_name(const char *path) {
	const char *slash = strrchr(path, '/');
	return slash ? slash + 1 : path;
}

/* In lower case, with its dot; empty if there is none. */
const char *path_extension(const char *path) {
	const char *dot = strrchr(path_name(path), '.');
	return dot ? lower_case(trimmed(dot)) : "";
}

/* The name without its extension. */
char *path_stem(const char *path) {
	const char *name = path_name(path), *dot = strrchr(name, '.');
	return trimmed(copy_bytes(name, dot ? (size_t)(dot - name) : strlen(name)));
}

char *path_absolute(const char *path) {
	char *real = realpath(path, NULL);
	if (!real) fail_system("find", path);
	char *copy = format("%s", real);
	free(real);
	return copy;
}

/* True for a broken link too: that name is taken. */
bool path_exists(const char *path) {
	struct stat status;
	return lstat(path, &status) == 0;
}

bool is_file(const char *path) {
	struct stat status;
	return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool is_folder(const char *path) {
	struct stat status;
	return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

uint64_t file_size(const char *path) {
	struct stat status;
	if (stat(path, &status) != 0) fail_system("examine", path);
	return (uint64_t)status.st_size;
}

/* The time of change cannot be set back, so an edit that keeps the size and date still shows. */
static struct timespec change_time(const struct stat *status) {
#ifdef __APPLE__
	return status->st_ctimespec;
#else
	return status->st_ctim;
#endif
}

/* A word that changes whenever the file does. */
char *file_stamp(const char *path) {
	struct stat status;
	if (stat(path, &status) != 0) return copy_text("missing");
	const struct timespec changed = change_time(&status);
	return format("%llu:%lld:%lld.%ld", (unsigned long long)status.st_ino,
			(long long)status.st_size, (long long)changed.tv_sec, changed.tv_nsec);
}

/* Whether the file may have changed after the marker did. */
bool changed_since(const char *path, const char *marker) {
	struct stat status, marked;
	if (stat(path, &status) != 0 || stat(marker, &marked) != 0) return true;
	const struct timespec changed = change_time(&status), start = change_time(&marked);
	if (changed.tv_sec != start.tv_sec) return changed.tv_sec > start.tv_sec;
	return changed.tv_nsec >= start.tv_nsec;
}

List all_names(const char *folder) {
	List names = {0};
	DIR *stream = opendir(folder);
	if (!stream) fail_system("list", folder);
	for (const struct dirent *entry; (errno = 0, entry = readdir(stream));)
		if (!is_one_of(entry->d_name, ". .."))
			list_add(&names, copy_bytes(entry->d_name, strlen(entry->d_name)));
	const int cause = errno;
	if (closedir(stream) != 0 || (errno = cause)) fail_system("list", folder);
	return names;
}

/* Without hidden and backup files; none if there is no such folder. */
List folder_names(const char *folder) {
	List names = {0};
	const List all = is_folder(folder) ? all_names(folder) : names;
	for (size_t i = 0; i < all.count; i++) {
		const char *name = all.items[i];
		const bool backup = ends_with(name, "~") || (name[0] == '#' && ends_with(name, "#"));
		if (name[0] != '.' && !backup) list_add(&names, name);
	}
	return names;
}

/* The same, in natural order. */
List list_folder(const char *folder) {
	const List names = folder_names(folder);
	list_sort(names);
	return names;
}

static void add_files(List *files, const char *folder, const char *inner, int depth) {
	const List names = list_folder(path_join(folder, inner));
	if (depth > FOLDER_DEPTH_LIMIT)
		fail_at(folder, 0, "folders are nested deeper than the limit of %d", FOLDER_DEPTH_LIMIT);
	for (size_t i = 0; i < names.count; i++) {
		const char *name = path_join(inner, names.items[i]);
		if (is_folder(path_join(folder, name))) add_files(files, folder, name, depth + 1);
		if (is_file(path_join(folder, name))) list_add(files, name);
	}
}

/* At any depth, as paths from the folder. */
List files_under(const char *folder) {
	List files = {0};
	add_files(&files, folder, ".", 0);
	return files;
}

/* The path of this name in any letter case, or NULL. */
const char *find_entry(const char *folder, const char *name) {
	Arena *memory = arena_open("a folder's listing");
	const char *found = path_exists(path_join(folder, name)) ? name : NULL;
	const List names = !found && is_folder(folder) ? all_names(folder) : (List){0};
	for (size_t i = 0; i < names.count && !found; i++)
		if (strcasecmp(names.items[i], name) == 0) found = names.items[i];
	return arena_close_keeping(memory, found ? path_join(folder, found) : NULL);
}

void make_folders(const char *path) {
	if (is_folder(path)) return;
	if (!same(path_folder(path), path)) make_folders(path_folder(path));
	if (mkdir(path, 0777) == 0) return;

	const int cause = errno;
	if (cause == EEXIST && is_folder(path)) return;
	errno = cause;
	fail_system("create the folder", path);
}

void remove_file(const char *path) {
	if (unlink(path) != 0 && errno != ENOENT) fail_system("remove", path);
}

/* For the judge's own folders only. Links are removed, never followed. */
void remove_tree(const char *path) {
	struct stat status;
	if (lstat(path, &status) == 0 && S_ISDIR(status.st_mode) && chmod(path, 0700) == 0)
		empty_folder(path);
	if (remove(path) != 0 && errno != ENOENT) fail_system("remove", path);
}

void empty_folder(const char *path) {
	const List names = all_names(path);
	for (size_t i = 0; i < names.count; i++) remove_tree(path_join(path, names.items[i]));
}
