/* Creates a set of files, or, if any of their names is taken, none of them. */
#include "cli.h"

const char starter_source[] = "#include <stdio.h>\n"
							  "\n"
							  "int main(void) {\n"
							  "    /* Read the standard input, and print the answer. */\n"
							  "    return 0;\n"
							  "}\n";

void add_file(List *files, const char *name, const char *bytes, size_t length) {
	Buffer *contents = allocate(sizeof *contents);
	buffer_add(contents, bytes, length);
	list_add(files, name), list_add(files, contents);
}

void add_text_file(List *files, const char *name, const char *text) {
	add_file(files, name, text, strlen(text));
}

void create_files(const char *folder, List files) {
	if (!*folder) fail("the folder's name is empty");
	for (size_t i = 0; i < files.count; i += 2) {
		const char *path = path_join(folder, files.items[i]);
		const char *taken = find_entry(path_folder(path), path_name(path));
		if (taken)
			fail_at(taken, 0,
					"this exists already, and nothing was changed; choose another folder");
	}
	for (size_t i = 0; i < files.count; i += 2) {
		const char *path = path_join(folder, files.items[i]);
		const Buffer *contents = files.items[i + 1];
		make_folders(path_folder(path));
		write_new_file(path, contents->bytes, contents->length);
	}
}
