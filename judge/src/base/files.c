/* Paths, folders, and the ways to write a file. */
#include "base.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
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

static List all_names(const char *folder) {
	List names = {0};
	DIR *stream = opendir(folder);
	if (!stream) fail_system("list", folder);
	for (const struct dirent *entry; (errno = 0, entry = readdir(stream));)
		if (!is_one_of(entry->d_name, ". .."))
			list_add(&names, copy_bytes(entry->d_name, strlen(entry->d_name)));
	const bool broken = errno != 0;
	if (closedir(stream) != 0 || broken) fail_system("list", folder);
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

/* The path of this name in any letter case, or NULL. */
const char *find_entry(const char *folder, const char *name) {
	if (path_exists(path_join(folder, name))) return path_join(folder, name);
	const List names = is_folder(folder) ? all_names(folder) : (List){0};
	for (size_t i = 0; i < names.count; i++)
		if (strcasecmp(names.items[i], name) == 0) return path_join(folder, names.items[i]);
	return NULL;
}

void make_folders(const char *path) {
	if (is_folder(path)) return;
	if (!same(path_folder(path), path)) make_folders(path_folder(path));
	if (mkdir(path, 0777) != 0 && !is_folder(path)) fail_system("create the folder", path);
}

/* For scratch folders only. Links are removed, never followed. */
void empty_folder(const char *path) {
	const List names = all_names(path);
	for (size_t i = 0; i < names.count; i++) {
		const char *entry = path_join(path, names.items[i]);
		struct stat status;
		if (lstat(entry, &status) == 0 && S_ISDIR(status.st_mode) && chmod(entry, 0700) == 0)
			empty_folder(entry);
		if (remove(entry) != 0 && errno != ENOENT) fail_system("remove", entry);
	}
}

bool write_all(int descriptor, const void *bytes, size_t length) {
	for (size_t done = 0; done < length;) {
		const ssize_t count = write(descriptor, (const char *)bytes + done, length - done);
		if (count < 0 && errno != EINTR) return false;
		if (count > 0) done += (size_t)count;
	}
	return true;
}

static void write_with(const char *path, int flags, const char *bytes, size_t length) {
	const int descriptor = open(path, O_WRONLY | O_CREAT | flags, 0666);
	if (descriptor < 0) fail_system("create", path);
	const bool written = write_all(descriptor, bytes, length);
	if (close(descriptor) != 0 || !written) fail_system("write", path);
}

/* For scratch files and devices. */
void write_file(const char *path, const char *bytes, size_t length) {
	write_with(path, O_TRUNC, bytes, length);
}

/* Fails if the name is taken. */
void write_new_file(const char *path, const char *bytes, size_t length) {
	write_with(path, O_EXCL, bytes, length);
}

static int open_beside(const char *path, mode_t mode, const char **temporary) {
	static atomic_uint serial;
	*temporary = format("%s.%ld-%u.tmp", path, (long)getpid(), serial++);
	const int descriptor = open(*temporary, O_WRONLY | O_CREAT | O_TRUNC, mode);
	if (descriptor < 0) fail_system("write", path);
	return descriptor;
}

static void move_into_place(int descriptor, bool written, const char *temporary, const char *path) {
	if (close(descriptor) == 0 && written && rename(temporary, path) == 0) return;
	const int cause = errno;
	unlink(temporary);
	errno = cause;
	fail_system("write", path);
}

/* A reader sees the old file or the new one, never a part. */
void replace_file(const char *path, const char *bytes, size_t length) {
	const char *temporary;
	const int descriptor = open_beside(path, 0666, &temporary);
	const bool written = write_all(descriptor, bytes, length) && fsync(descriptor) == 0;
	move_into_place(descriptor, written, temporary, path);
}

/* The same for a copy of a file, which may be a program. */
void publish_copy(const char *from, const char *to) {
	const char *temporary;
	Reader reader;
	reader_open(&reader, from, false);
	const int descriptor = open_beside(to, access(from, X_OK) == 0 ? 0777 : 0666, &temporary);
	bool written = true;
	while (written && reader_refill(&reader))
		written = write_all(descriptor, reader.bytes, reader.end);
	reader_close(&reader);
	move_into_place(descriptor, written, temporary, to);
}
