/* Whether a solution that a problem keeps gets the verdicts that it claims. */
#include "job.h"

#define ENOUGH_TIME_OUTS 3 /* Each costs the whole limit, and more would rarely tell more. */

Verification *new_verification(
		const Problem *problem, const Asked *asked, const Solution *solution) {
	Verification *verification = allocate(sizeof *verification);
	*verification =
			(Verification){solution, new_job(problem, asked, solution->path), .message = ""};
	verification->job->cases = problem->cases;
	return verification;
}

/* What the cases so far have shown. */
typedef struct {
	const Solution *solution;
	bool *is_met; /* Each claim's requirement. */
	size_t time_outs;
	bool has_failed, has_passed, has_score;
	const char *breach;
} Evidence;

static void take_result(Evidence *evidence, const Case *test, const Result *result) {
	const unsigned verdict = VERDICT_BIT(result->verdict);
	const List claims = evidence->solution->claims;
	for (size_t i = 0; i < claims.count; i++) {
		const Claim *claim = claims.items[i];
		if (claim->cases && !matches_pattern(claim->cases, test->name)) continue;
		evidence->is_met[i] |= (claim->required & verdict) != 0;
		if (!(claim->permitted & verdict) && result->verdict == CE)
			evidence->breach = result->message;
		if (!(claim->permitted & verdict) && result->verdict != CE)
			evidence->breach =
					format("%s on %s: %s", verdict_name(result->verdict), for_line(test->name),
							result->verdict == AC ? "it was to fail" : result->message);
	}

	evidence->time_outs += result->verdict == TLE;
	evidence->has_failed |= result->verdict != AC;
	evidence->has_passed |= result->verdict == AC && !starts_with(test->name, "sample");
	evidence->has_score |= result->score != NULL;
}

/* NULL once all that it claims has been seen. */
static const char *unmet_claim(const Evidence *evidence) {
	const Solution *solution = evidence->solution;
	if (solution->kind == PARTLY && !evidence->has_passed) return "it passed no secret case";
	if (solution->kind == PARTLY && !evidence->has_failed && !evidence->has_score)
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

/* Whether no further case could change the outcome. */
static bool is_settled(const Evidence *evidence) {
	const Solution *solution = evidence->solution;
	if (evidence->breach || (solution->kind == BY_FIRST_FAILURE && evidence->has_failed))
		return true;
	for (size_t i = 0; i < solution->claims.count; i++)
		if (((const Claim *)solution->claims.items[i])->permitted != ANY_VERDICT) return false;
	return !unmet_claim(evidence);
}

static void conclude(Verification *verification, const Evidence *evidence) {
	const char *unmet = unmet_claim(evidence);
	if (evidence->breach || unmet) {
		verification->state = MISMATCH;
		verification->message = evidence->breach ? evidence->breach : unmet;
	}
	if (!evidence->breach && unmet && verification->job->problem->lacks_cases) {
		verification->state = SKIPPED;
		verification->message = format("%s, but cases are missing", unmet);
	}
}

static void run_until_settled(Worker *worker, Verification *verification) {
	Job *job = verification->job;
	Evidence evidence = {
			verification->solution, .is_met = allocate(verification->solution->claims.count)};
	for (size_t i = 0; i < job->cases.count && (i == 0 || !is_settled(&evidence)); i++) {
		if (evidence.time_outs >= ENOUGH_TIME_OUTS && !unmet_claim(&evidence)) {
			verification->message = format("%zu cases were not run, after %d time-outs",
					job->cases.count - i, ENOUGH_TIME_OUTS);
			break;
		}

		const Case *test = job->cases.items[i];
		const Result *result = judge_case(worker, job, i);
		verification->verdicts |= VERDICT_BIT(result->verdict);
		if (result->cpu_seconds > verification->cpu_seconds)
			verification->cpu_seconds = result->cpu_seconds;
		if (result->verdict == JE) {
			verification->state = FAULTY;
			verification->message = job->fault
					? job->fault
					: format("%s: %s", for_line(test->name), result->message);
			return;
		}
		take_result(&evidence, test, result);
	}
	conclude(verification, &evidence);
}

/* Its cases run one after another, so that where it stops does not depend on the other workers. */
void verify_solution(Worker *worker, Verification *verification) {
	Job *job = verification->job;
	const char *skipped = verification->solution->skipped;
	if (!skipped) prepare_job(worker, job);
	if (!skipped) skipped = job->solution.missing;

	if (skipped)
		verification->state = SKIPPED, verification->message = skipped;
	else
		run_until_settled(worker, verification);
	verification->message = copy_to(job->memory, verification->message);
}
