/* Where things are: the snippets and problems, the cache, the user's state, programs on PATH. */
#include "base.h"

#include <unistd.h>

static const char *home, *command;
static bool installed;

static const char *take_variable(const char *name) {
	const char *value = getenv(name);
	value = value && *value ? format("%s", value) : NULL;
	if (unsetenv(name) != 0) fail_system("unset", name);
	return value;
}

/* The script names its checkout. An installed judge is PREFIX/bin/judge, and may be moved. */
void places_find(const char *program) {
	home = take_variable("TANGENT_HOME");
	command = take_variable("TANGENT_COMMAND");
	if (!command) command = program;
	installed = !home;
	if (installed && find_program(program))
		home = path_join(path_folder(path_absolute(find_program(program))), "../share/tangent");
	if (!home || !is_folder(path_join(home, "snippets")))
		fail("cannot find the snippets and problems; run judge/judge, or use 'make install'");
	home = path_absolute(home);
}

/* How the user calls the judge, for the commands that it suggests. */
const char *own_command(void) {
	const char *on_path = find_program(path_name(command));
	return for_shell(same(on_path, command) ? path_name(command) : command);
}

/* The same, to be typed in another folder. */
const char *own_command_anywhere(void) {
	const bool relative = strchr(command, '/') && command[0] != '/' && is_file(command);
	return relative ? for_shell(path_absolute(command)) : own_command();
}

char *home_path(const char *name) {
	return path_join(home, name);
}

/* The specification has a relative path ignored. */
static char *xdg_folder(const char *variable, const char *usual) {
	const char *set = getenv(variable), *user = getenv("HOME");
	if (set && set[0] == '/') return path_join(set, "tangent");
	if (!user || !*user) fail("neither %s nor HOME is set", variable);
	return path_join(path_join(user, usual), "tangent");
}

const char *cache_folder(void) {
	const bool in_checkout = !installed && access(home, W_OK) == 0;
	return path_join(
			in_checkout ? home_path(".build") : xdg_folder("XDG_CACHE_HOME", ".cache"), "cache");
}

char *state_folder(void) {
	return xdg_folder("XDG_STATE_HOME", ".local/state");
}

/* NULL if there is no such program. */
const char *find_program(const char *name) {
	const char *path = getenv("PATH");
	if (strchr(name, '/')) return is_file(name) && access(name, X_OK) == 0 ? name : NULL;
	const List folders = split(path ? path : "/usr/bin:/bin", ":");
	for (size_t i = 0; i < folders.count; i++) {
		const char *found = find_program(format("%s/%s", (const char *)folders.items[i], name));
		if (found) return found;
	}
	return NULL;
}
