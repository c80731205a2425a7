/* Whether a solution that a problem keeps gets the verdicts that it claims. */
#include "job.h"

/* Each time-out costs the whole limit. Past both of these, a claim on all cases is left unsure. */
#define ENOUGH_TIME_OUTS 3
#define ENOUGH_SECONDS 10

/* Of the cases of one part. A partial solution runs a part only until it fails there. */
typedef struct {
	size_t left;
	bool has_failed;
} Tally;

/* What the cases so far have shown. */
typedef struct {
	const Solution *solution;
	bool *is_met; /* Each claim's requirement. */
	Table parts;
	const char *breach;
	size_t time_outs, spared; /* Cases that would have been needed, but for the time-outs. */
	bool has_failed, has_failed_a_part, has_passed_a_part;
} Evidence;

static Evidence no_evidence(const Solution *solution, List cases) {
	Evidence evidence = {solution, .is_met = allocate(solution->claims.count)};
	for (size_t i = 0; i < cases.count; i++) {
		const Case *test = cases.items[i];
		if (!test->part) continue;
		void **slot = table_at(&evidence.parts, test->part);
		if (!*slot) *slot = allocate(sizeof(Tally));
		Tally *tally = *slot;
		tally->left++;
	}
	return evidence;
}

static bool applies(const Evidence *evidence, const Claim *claim, const Case *test) {
	if (claim->ends_at_failure && evidence->has_failed) return false;
	return !claim->cases || matches_pattern(claim->cases, test->name);
}

/* Whether some verdict on this case could bear on a claim. In haste, it is only checked that a
 * claim on all cases has what it requires. */
static bool is_needed(const Evidence *evidence, const Case *test, bool in_haste) {
	const Solution *solution = evidence->solution;
	for (size_t i = 0; i < solution->claims.count; i++) {
		const Claim *claim = solution->claims.items[i];
		const bool is_open = claim->required != ANY_VERDICT && !evidence->is_met[i];
		const bool forbids = claim->permitted != ANY_VERDICT && (claim->cases || !in_haste);
		if ((is_open || forbids) && applies(evidence, claim, test)) return true;
	}

	if (!solution->is_partial || !test->part) return false;
	const Tally *tally = table_get(&evidence->parts, test->part);
	return !tally->has_failed && !(evidence->has_passed_a_part && evidence->has_failed_a_part);
}

static void take_result(Evidence *evidence, const Case *test, const Result *result) {
	const unsigned verdict = VERDICT_BIT(result->verdict);
	const List claims = evidence->solution->claims;
	for (size_t i = 0; i < claims.count; i++) {
		const Claim *claim = claims.items[i];
		if (!applies(evidence, claim, test)) continue;
		evidence->is_met[i] |= (claim->required & verdict) != 0;
		if (claim->permitted & verdict) continue;

		evidence->breach = format("%s on %s: %s", verdict_name(result->verdict),
				for_line(test->name), result->verdict == AC ? "it was to fail" : result->message);
	}

	evidence->time_outs += result->verdict == TLE;
	evidence->has_failed |= result->verdict != AC;
	if (!test->part) return;

	Tally *tally = table_get(&evidence->parts, test->part);
	tally->left -= result->verdict == AC;
	tally->has_failed |= result->verdict != AC;
	evidence->has_passed_a_part |= tally->left == 0;
	evidence->has_failed_a_part |= tally->has_failed;
}

/* NULL if all that it claims was seen. */
static const char *unmet_claim(const Evidence *evidence, const Verification *verification) {
	const Solution *solution = evidence->solution;
	if (solution->is_partial && !evidence->has_passed_a_part)
		return "it passed no whole secret group";
	if (solution->is_partial && !evidence->has_failed_a_part && !verification->lowest_score)
		return "it passed every case";

	for (size_t i = 0; i < solution->claims.count; i++) {
		const Claim *claim = solution->claims.items[i];
		if (evidence->is_met[i] || claim->required == ANY_VERDICT) continue;
		return format("no case%s%s got %s", claim->cases ? " of " : "",
				claim->cases ? claim->cases : "",
				claim->required == ANY_FAILURE ? "a failure" : verdict_names(claim->required));
	}
	return NULL;
}

/* What the claim rests on that was not run or not totalled; else NULL. */
static const char *doubt_of(const Evidence *evidence, const Verification *verification) {
	const Solution *solution = evidence->solution;
	const Problem *problem = verification->job->problem;
	const char *lowest = verification->lowest_score;
	if (evidence->spared > 0)
		return format("%zu case%s not run, after %zu time-outs", evidence->spared,
				evidence->spared == 1 ? " was" : "s were", evidence->time_outs);
	if (solution->is_accepted && lowest && strtod(lowest, NULL) == 0)
		return "it scores 0 on a case, and no points are totalled";
	if (solution->is_partial && !evidence->has_failed_a_part)
		return "it passed every case, and no points are totalled to show that it lost some";
	return problem->lacks_cases ? "cases are missing" : NULL;
}

/* A mismatch may come of what was not applied, so that is named beside it too. */
static void conclude(Verification *verification, const Evidence *evidence) {
	const Problem *problem = verification->job->problem;
	List entries = {0};
	list_extend(&entries, evidence->solution->entries);
	list_extend(&entries, problem->graders);

	const char *unread = unread_names(entries);
	const char *failure = evidence->breach ? evidence->breach : unmet_claim(evidence, verification);
	const char *doubt =
			*unread ? format("not applied: %s", unread) : doubt_of(evidence, verification);
	if (failure && !evidence->breach && problem->lacks_cases)
		settle(verification, SKIPPED, format("%s, but cases are missing", failure));
	else if (failure)
		settle(verification, MISMATCH, *unread ? format("%s\n%s", doubt, failure) : failure);
	else if (doubt)
		settle(verification, UNSURE, doubt);
}

static void take_figures(Verification *verification, const Case *test, const Result *result) {
	verification->verdicts |= VERDICT_BIT(result->verdict);
	if (result->cpu_seconds > verification->cpu_seconds)
		verification->cpu_seconds = result->cpu_seconds;
	if (!starts_with(test->name, "sample"))
		verification->lowest_score = lower_score(verification->lowest_score, result->score);
}

/* Its cases run one after another, so that where it stops does not depend on the other workers. */
static void run_needed_cases(Worker *worker, Verification *verification) {
	Job *job = verification->job;
	Evidence evidence = no_evidence(verification->solution, job->cases);
	for (size_t i = 0; i < job->cases.count && !evidence.breach; i++) {
		const Case *test = job->cases.items[i];
		if (test->is_ignored || !is_needed(&evidence, test, false)) continue;

		const bool in_haste = evidence.time_outs >= ENOUGH_TIME_OUTS &&
				(double)evidence.time_outs * job->limits.cpu_seconds >= ENOUGH_SECONDS;
		if (in_haste && !is_needed(&evidence, test, true)) {
			evidence.spared++;
			continue;
		}

		report_progress(verification, i);
		const Result *result = judge_case(worker, job, i);
		take_figures(verification, test, result);
		if (result->verdict == JE) {
			settle(verification, FAULTY, format("%s: %s", for_line(test->name), result->message));
			return;
		}
		take_result(&evidence, test, result);
	}

	if (verification->verdicts || evidence.solution->is_partial)
		conclude(verification, &evidence);
	else
		settle(verification, SKIPPED, "it claims nothing of any case here");
}

static bool may_not_compile(const Solution *solution) {
	const Claim *first = solution->claims.items[0];
	return first->permitted & VERDICT_BIT(CE);
}

void verify_solution(Worker *worker, Verification *verification) {
	const Solution *solution = verification->solution;
	Job *job = verification->job;
	if (!solution->skipped && !job->results) prepare_job(worker, job);

	const char *skipped = solution->skipped ? solution->skipped : job->solution.missing;
	if (skipped) {
		settle(verification, SKIPPED, skipped);
	} else if (job->fault) {
		verification->verdicts = VERDICT_BIT(JE);
		settle(verification, FAULTY, job->fault);
	} else if (job->solution.complaint) {
		verification->verdicts = VERDICT_BIT(CE);
		if (!may_not_compile(solution)) settle(verification, MISMATCH, job->solution.complaint);
	} else {
		run_needed_cases(worker, verification);
	}
}
