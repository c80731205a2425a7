/* judge verify: does each solution that a problem keeps get the verdict that it claims? */
#include "cli.h"

typedef struct {
	List audits, verifications;
	bool *is_done;
	FILE *stream;
	size_t finished, printed_audits, printed_verifications; /* Under the lock. */
} Review;

static pthread_mutex_t review_lock = PTHREAD_MUTEX_INITIALIZER;

static Audit *new_audit(Problem *problem, const Asked *asked) {
	Audit *audit = allocate(sizeof *audit);
	*audit = (Audit){problem, .fault = problem->refusal};
	if (!audit->fault && problem->solutions.count == 0)
		audit->fault = "it keeps no solutions: expected solution.*, wrong/, submissions/, or tags "
					   "in problem.xml";
	if (audit->fault) return audit;

	settle_time_limit(problem, asked);
	audit->rules = merge_rules(&asked->rules, &problem->rules, NULL);
	for (size_t i = 0; i < problem->solutions.count; i++)
		list_add(&audit->verifications,
				new_verification(problem, asked, problem->solutions.items[i]));
	return audit;
}

static void print_finished_audits(Review *review) {
	for (; review->printed_audits < review->audits.count; review->printed_audits++) {
		const Audit *next = review->audits.items[review->printed_audits];
		for (size_t i = 0; i < next->verifications.count; i++)
			if (!review->is_done[review->printed_verifications + i]) return;

		show_progress(NULL);
		print_audit(review->stream, next);
		review->printed_verifications += next->verifications.count;
	}
}

static void verify_task(Worker *worker, size_t index, void *context) {
	Review *review = context;
	verify_solution(worker, review->verifications.items[index]);

	pthread_mutex_lock(&review_lock);
	review->is_done[index] = true;
	show_progress(
			format("ran %zu of %zu solutions", ++review->finished, review->verifications.count));
	print_finished_audits(review);
	pthread_mutex_unlock(&review_lock);
}

/* Having checked nothing is no pass. */
static int status_of(const Review *review) {
	bool has_state[FAULTY + 1] = {false};
	for (size_t i = 0; i < review->audits.count; i++)
		has_state[FAULTY] |= ((const Audit *)review->audits.items[i])->fault != NULL;
	for (size_t i = 0; i < review->verifications.count; i++)
		has_state[((const Verification *)review->verifications.items[i])->state] = true;

	if (has_state[FAULTY]) return EXIT_FAULT;
	if (has_state[MISMATCH]) return EXIT_REJECTED;
	if (!has_state[AS_CLAIMED]) note("every solution was skipped, so nothing is verified");
	return has_state[AS_CLAIMED] ? EXIT_ACCEPTED : EXIT_FAULT;
}

int command_verify(const Arguments *arguments) {
	const char *unused;
	const Asked asked = asked_by_flags(arguments, &unused);
	const Outputs outputs = start_judging(arguments);
	const List problems = select_problems(arguments, arguments->words, false);
	Review review = {.stream = outputs.stream};
	for (size_t i = 0; i < problems.count; i++) {
		const Audit *audit = new_audit(problems.items[i], &asked);
		list_add(&review.audits, audit);
		list_extend(&review.verifications, audit->verifications);
	}

	review.is_done = allocate(review.verifications.count * sizeof *review.is_done);
	run_in_parallel(review.verifications.count, verify_task, &review);
	print_finished_audits(&review);
	print_audit_totals(review.stream, review.audits);

	if (outputs.json) save_report(outputs.json, json_audits(review.audits));
	if (outputs.junit) save_report(outputs.junit, junit_audits(review.audits));
	const int status = status_of(&review);
	for (size_t i = 0; i < review.verifications.count; i++)
		end_job(((Verification *)review.verifications.items[i])->job);
	return status;
}
