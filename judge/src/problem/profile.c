/* How real judges compile and compare. The manual says how sure each figure is. */
#include "problem.h"

static const Profile profiles[] = {
		{"uva", "onlinejudge.org", "-DONLINE_JUDGE", "", "-ansi", "-std=c++11",
				.matching = {.layout = LAYOUT_EXACT}},
		{"codeforces", "codeforces.com codeforces.ml codeforc.es", "-DONLINE_JUDGE",
				"-m32 -fno-asm", "-std=c11", "-std=c++20", 65536, .stack_mib = 256},
		{"timus", "timus.ru", "-DONLINE_JUDGE", "", "-std=c11", "-std=c++20", 65536,
				.stack_mib = 64},
		{"atcoder", "atcoder.jp", "-march=native -DONLINE_JUDGE -DATCODER", "", "-std=c23",
				"-std=gnu++20", .source_limit = 524288},
		{"luogu", "luogu.com.cn luogu.org luogu.com", "-march=native -fno-asm -DONLINE_JUDGE", "",
				"-std=c99", "-std=c++17", .refuses_optimize_pragmas = true},
		{"leetcode", "leetcode.com leetcode.cn", "-fsanitize=address", "", "-std=gnu11",
				"-std=gnu++20", .includes_headers = true},
		{"spoj", "spoj.com", "", "", "", "-std=gnu++17", .source_limit = 50000},
		{"kattis", "kattis.com", "-static", "", "-std=gnu17", "-std=gnu++20", 131072,
				.matching = {.layout = LAYOUT_TOKENS, .ignore_case = true}},
		{"yosupo", "yosupo.jp", "-march=native -DONLINE_JUDGE", "", "", "-std=c++17", 1048576,
				.only_cpp = true},
		{"none", "", "", "", "", .cpp_standard = "-std=gnu++20"},
};

const Profile *find_profile(const char *name) {
	for (size_t i = 0; i < COUNT(profiles); i++)
		if (same(profiles[i].name, name)) return &profiles[i];
	return NULL;
}

/* By the link's host, or a domain that it is under. NULL if none is known. */
const Profile *profile_for_link(const char *link) {
	const char *start = strstr(link, "://") ? strstr(link, "://") + strlen("://") : link;
	const char *host = lower_case(copy_bytes(start, strcspn(start, "/:?#")));
	for (; host; host = strchr(host, '.') ? strchr(host, '.') + 1 : NULL)
		for (size_t i = 0; i < COUNT(profiles); i++)
			if (is_one_of(host, profiles[i].hosts)) return &profiles[i];
	return NULL;
}

List profile_names(void) {
	List names = {0};
	for (size_t i = 0; i < COUNT(profiles); i++) list_add(&names, profiles[i].name);
	return names;
}
