/* What a script may read besides its own text: its modules, and the files beside it. What it has
 * generated is used again only while all of these stay the same. */
#include "internal.h"

#define ENTRY_LIMIT 5000

/* Files that change all the time, and that no script of a problem reads. */
static const char ignored[] = ".in .ans .out .original .c .cpp .cc .cxx .java .rs .go .pyc";
static const char scripts[] = ".py .sh .rb .js .pl .pm";

/* False if it is too large to follow, or a script reaches outside it. */
static bool add_stamps(List *stamps, const char *folder, size_t *entries, int depth) {
	const List names = list_folder(folder);
	if ((*entries += names.count) > ENTRY_LIMIT || depth > FOLDER_DEPTH_LIMIT) return false;
	for (size_t i = 0; i < names.count; i++) {
		const char *path = path_join(folder, names.items[i]), *extension = path_extension(path);
		if (is_one_of(extension, ignored)) continue;
		if (is_folder(path)) {
			if (!add_stamps(stamps, path, entries, depth + 1)) return false;
			continue;
		}

		list_add(stamps, path);
		list_add(stamps, file_stamp(path));
		if (!is_file(path) || !(is_one_of(extension, scripts) || find_program(path))) continue;
		const char *text = read_start(path, false);
		if (strstr(text, "sys.path") || strstr(text, "../") || strstr(text, ".parent"))
			return false;
	}
	return true;
}

typedef struct {
	const char *script;
	List stamps;
	bool is_whole;
} Survey;

static void survey(void *context) {
	Survey *result = context;
	List folders = list_of(path_folder(result->script));
	size_t entries = 0;
	if (getenv("PYTHONPATH")) list_extend(&folders, split(getenv("PYTHONPATH"), ":"));
	for (size_t i = 0; i < folders.count; i++)
		if (!add_stamps(&result->stamps, folders.items[i], &entries, 0)) return;
	result->is_whole = true;
}

/* Where they cannot all be seen, the key holds for this run alone. */
char *surroundings_key(const char *script) {
	Survey result = {.script = script};
	attempt(survey, &result);
	return result.is_whole ? sha256_of_texts(result.stamps)
						   : copy_text(scratch_path(first_worker(), ""));
}
