/* How real judges compile and compare. The manual says how sure each figure is. */
#include "problem.h"

static const Profile profiles[] = {
		{"uva", "-DONLINE_JUDGE", "-ansi", "-std=c++11", 10000,
				.comparison = {.layout = LAYOUT_EXACT}},
		{"codeforces", "-m32 -fno-asm -DONLINE_JUDGE", "-std=c11", "-std=c++17", 65536,
				.stack_mib = 256},
		{"timus", "-DONLINE_JUDGE", "-std=c11", "-std=c++20", 65536, .stack_mib = 64},
		{"atcoder", "-march=native -DONLINE_JUDGE -DATCODER", "-std=c23", "-std=gnu++20",
				.source_limit = 524288},
		{"luogu", "-march=native -fno-asm -DONLINE_JUDGE", "-std=c99", "-std=c++17",
				.refuses_optimize_pragmas = true},
		{"leetcode", "-fsanitize=address", "-std=gnu11", "-std=gnu++20", .includes_headers = true},
		{"spoj", "", "", "-std=gnu++17", .source_limit = 50000},
		{"kattis", "-static", "-std=gnu17", "-std=gnu++20", 131072,
				.comparison = {.layout = LAYOUT_TOKENS, .ignore_case = true}},
		{"yosupo", "-march=native -DONLINE_JUDGE", "", "-std=c++17", 1048576, .only_cpp = true},
		{"none", "", "", .cpp_standard = "-std=gnu++20"},
};

const Profile *find_profile(const char *name) {
	for (size_t i = 0; i < COUNT(profiles); i++)
		if (same(profiles[i].name, name)) return &profiles[i];
	return NULL;
}

List profile_names(void) {
	List names = {0};
	for (size_t i = 0; i < COUNT(profiles); i++) list_add(&names, profiles[i].name);
	return names;
}
