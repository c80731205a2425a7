/* An ICPC package's example submissions, and what each must get. */
#include "layouts.h"

/* The format has four verdicts. Judges differ on which of them too much output is. */
#define WRONG (VERDICT_BIT(WA) | VERDICT_BIT(PE) | VERDICT_BIT(OLE))
#define CRASH (VERDICT_BIT(RE) | VERDICT_BIT(MLE) | VERDICT_BIT(OLE))
#define SLOW VERDICT_BIT(TLE)
#define RIGHT VERDICT_BIT(AC)

static const struct Folder {
	const char *name, *claimed;
	unsigned required, permitted, permitted_in_legacy;
} folders[] = {
		{"accepted", "AC", 0, RIGHT, RIGHT},
		{"wrong_answer", "WA", WRONG, RIGHT | WRONG, RIGHT | WRONG},
		{"time_limit_exceeded", "TLE", SLOW, RIGHT | SLOW, RIGHT | SLOW | WRONG},
		{"run_time_error", "RE", CRASH, RIGHT | CRASH, ANY_VERDICT},
		{"rejected", "not AC", ANY_FAILURE, ANY_VERDICT, ANY_VERDICT},
		{"brute_force", "TLE/RE", CRASH | SLOW, RIGHT | CRASH | SLOW, RIGHT | CRASH | SLOW},
		{"partially_accepted", "partly", 0, ANY_VERDICT, ANY_VERDICT},
};

/* The format's own names, and DOMjudge's. */
static const struct {
	const char *names;
	unsigned verdicts;
} words[] = {
		{"ac accepted correct", RIGHT},
		{"wa wrong_answer wrong-answer no-output presentation-error", WRONG},
		{"tle time_limit_exceeded timelimit", SLOW},
		{"rte run_time_error run-error", CRASH},
		{"output-limit", VERDICT_BIT(OLE)},
		{"compiler-error", VERDICT_BIT(CE)},
};

static unsigned verdicts_named(const char *word) {
	for (size_t i = 0; i < COUNT(words); i++)
		if (is_one_of(lower_case(word), words[i].names)) return words[i].verdicts;
	return 0;
}

static void claim_by_folder(Solution *solution, const char *name, bool is_legacy) {
	for (const struct Folder *folder = folders; folder < folders + COUNT(folders); folder++) {
		if (!same(folder->name, name)) continue;
		add_claim(solution, is_legacy ? folder->permitted_in_legacy : folder->permitted,
				folder->required);
		solution->claimed = folder->claimed;
		solution->sets_time_limit = solution->is_accepted;
		if (same(name, "partially_accepted")) solution->kind = PARTLY;
	}
}

/* DOMjudge's comment lists the verdicts that a submission may end with, in place of its folder's.
 */
static void claim_by_comment(Solution *solution) {
	static const char label[] = "@EXPECTED_RESULTS@:";
	const char *at =
			is_file(solution->path) ? strstr(read_start(solution->path, false), label) : NULL;
	if (!at) return;
	at += strlen(label);

	const List names = split(copy_bytes(at, strcspn(at, "\n")), " ,\t\r");
	unsigned verdicts = 0;
	for (size_t i = 0; i < names.count; i++) verdicts |= verdicts_named(names.items[i]);
	if (!verdicts || (verdicts == RIGHT && solution->is_accepted)) return;

	solution->claims = (List){0};
	solution->kind = BY_FIRST_FAILURE;
	solution->sets_time_limit = false;
	add_claim(solution, verdicts | RIGHT, verdicts);
}

/* A key of submissions.yaml, flattened: PATTERN[.CASES].FIELD */
typedef struct {
	const char *pattern, *cases, *field;
} Key;

static Key split_key(const char *key) {
	const char *dot = strrchr(key, '.');
	if (!dot) return (Key){key, NULL, ""};
	char *pattern = copy_bytes(key, (size_t)(dot - key)), *cases = NULL;
	for (char *at = pattern; !cases && (at = strchr(at, '.')); at++)
		if (starts_with(at, ".sample") || starts_with(at, ".secret") || starts_with(at, ".{s"))
			cases = at;
	if (cases) *cases++ = '\0';
	return (Key){pattern, cases, dot + 1};
}

static unsigned verdicts_under(List settings, const char *key) {
	const List names = words_under(settings, key);
	unsigned verdicts = 0;
	for (size_t i = 0; i < names.count; i++) {
		const Entry *name = names.items[i];
		if (!verdicts_named(name->value)) fail_entry(name, "AC, WA, TLE or RTE");
		verdicts |= verdicts_named(name->value);
	}
	return verdicts;
}

/* Naming the folder itself changes its default. Any other pattern adds to it. */
static void add_requirement(Solution *solution, Key key, unsigned verdicts) {
	const bool is_permission = same(key.field, "permitted");
	if (!key.cases && same(key.pattern, path_folder(solution->name)) &&
			solution->claims.count > 0) {
		Claim *usual = solution->claims.items[0];
		*(is_permission ? &usual->permitted : &usual->required) = verdicts;
		return;
	}

	const bool is_first = solution->claims.count == 0;
	add_claim(solution, is_permission ? verdicts : ANY_VERDICT, is_permission ? 0 : verdicts)
			->cases = key.cases;
	if (is_first && key.cases) solution->is_accepted = false, solution->claimed = "by group";
}

static void claim_by_settings(Problem *problem, Solution *solution, List settings) {
	for (size_t i = 0; i < settings.count; i++) {
		const Entry *entry = settings.items[i];
		const Key key = split_key(entry->key);
		if (find_setting(settings, entry->key) != entry ||
				!matches_pattern(key.pattern, solution->name))
			continue;

		if (is_one_of(key.field, "permitted required"))
			add_requirement(solution, key, verdicts_under(settings, entry->key));
		if (same(key.field, "language")) solution->language = entry->value;
		if (same(key.field, "use_for_time_limit") && !key.cases)
			solution->sets_time_limit = same(entry->value, "lower") ||
					(solution->sets_time_limit && !is_one_of(entry->value, "false upper"));
		if (is_one_of(key.field, "score message entrypoint"))
			warn(problem, "%s: %s is not applied", for_line(entry->path), key.field);
	}
}

void add_icpc_submissions(Problem *problem, bool is_legacy) {
	const char *top = path_join(problem->folder, "submissions");
	const List settings = read_settings(find_entry(top, "submissions.yaml"), parse_yaml);
	const List kinds = list_folder(top);
	for (size_t i = 0; i < kinds.count; i++) {
		const List names = list_folder(path_join(top, kinds.items[i]));
		for (size_t j = 0; j < names.count; j++) {
			const char *name = path_join(kinds.items[i], names.items[j]);
			if (is_one_of(path_extension(name), ".md .txt .h .hpp") ||
					same(names.items[j], "__pycache__"))
				continue;

			Solution *solution = add_solution(problem, path_join(top, name), name);
			claim_by_folder(solution, kinds.items[i], is_legacy);
			claim_by_comment(solution);
			claim_by_settings(problem, solution, settings);
			if (solution->claims.count == 0) solution->skipped = "its folder claims no verdict";
		}
	}
}
