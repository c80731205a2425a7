/* judge verify: does each solution that a problem keeps get the verdict that it claims? */
#include "cli.h"

static Audit *audit_problem(Problem *problem, const Asked *asked) {
	Audit *audit = allocate(sizeof *audit);
	*audit = (Audit){problem, .fault = problem->refusal};
	if (!audit->fault && problem->solutions.count == 0)
		audit->fault = "it keeps no solutions: expected solution.*, wrong/, submissions/, or tags "
					   "in problem.xml";
	if (audit->fault) return audit;

	warn_of_cleaning(problem, problem->cases);
	settle_time_limit(problem, asked);
	audit->rules = merge_rules(&asked->rules, &problem->rules, NULL);

	for (size_t i = 0; i < problem->solutions.count; i++)
		list_add(&audit->verifications,
				new_verification(problem, asked, problem->solutions.items[i]));
	for (size_t i = 0; i < problem->validators.count; i++)
		list_add(&audit->verifications,
				new_verification(
						problem, asked, as_validator(problem, problem->validators.items[i])));
	verify_all(audit->verifications, "verifying");
	return audit;
}

/* Having checked no solution is no pass. */
static int status_of(const Audit *audit) {
	int status = audit->fault ? EXIT_FAULT : EXIT_ACCEPTED;
	bool has_checked = false;
	for (size_t i = 0; i < audit->verifications.count; i++) {
		const Verification *verification = audit->verifications.items[i];
		has_checked |= verification->state != SKIPPED && !verification->solution->is_validator;
		if (verification->state == FAULTY) status = EXIT_FAULT;
		if (verification->state == MISMATCH && status != EXIT_FAULT) status = EXIT_REJECTED;
	}

	if (has_checked || audit->fault) return status;
	note("%s: every solution was skipped, so nothing is verified", for_line(audit->problem->id));
	return EXIT_FAULT;
}

int command_verify(const Arguments *arguments) {
	const char *unused;
	const Asked asked = asked_by_flags(arguments, &unused);
	const Outputs outputs = start_judging(arguments);
	const List problems = select_problems(arguments, arguments->words, false);
	List audits = {0};
	int worst = EXIT_ACCEPTED;
	for (size_t i = 0; i < problems.count; i++) {
		const Audit *audit = audit_problem(problems.items[i], &asked);
		list_add(&audits, audit);
		show_progress(NULL);
		print_audit(outputs.stream, audit);

		const int status = status_of(audit);
		if (status > worst) worst = status;
	}

	print_audit_totals(outputs.stream, audits);
	if (outputs.json) save_report(outputs.json, json_audits(audits));
	if (outputs.junit) save_report(outputs.junit, junit_audits(audits));
	for (size_t i = 0; i < audits.count; i++)
		end_verifications(((const Audit *)audits.items[i])->verifications);
	return worst;
}
