/* The table of `judge verify`: what each kept solution claims, and what it got. */
#include "report.h"

#define MESSAGE_LINES 6

const char *state_name(const Verification *verification) {
	static const char *const names[] = {"ok", "MISMATCH", "skipped", "JE", "unsure"};
	return names[verification->state];
}

/* Its failures, or AC if it had none. */
char *verdicts_got(const Verification *verification) {
	const unsigned failures = verification->verdicts & ~VERDICT_BIT(AC);
	return verification->verdicts ? verdict_names(failures ? failures : VERDICT_BIT(AC))
								  : copy_text("-");
}

static void print_row(FILE *stream, const Verification *verification, int width) {
	static const Style styles[] = {GREEN, RED, YELLOW, YELLOW, YELLOW};
	const Job *job = verification->job;
	const char *time = format("%.2f of %g s", verification->cpu_seconds, job->limits.cpu_seconds);
	if (verification->lowest_score)
		time = format("%s, lowest score %s", time, verification->lowest_score);

	print(stream, "  %s %-*s %-7s %-7s %s\n",
			styled(stream, styles[verification->state], format("%-8s", state_name(verification))),
			width, for_line(verification->solution->name), verification->solution->claimed,
			verdicts_got(verification), verification->verdicts & ANY_VERDICT ? time : "-");
	print_indented(stream, DETAIL_INDENT, first_lines(verification->message, MESSAGE_LINES));
}

void print_audit(FILE *stream, const Audit *audit) {
	const List all = audit->verifications;
	const char *id = styled(stream, BOLD, for_line(audit->problem->id));
	int width = (int)strlen("SOLUTION");
	for (size_t i = 0; i < all.count; i++) {
		const int length = (int)strlen(((const Verification *)all.items[i])->solution->name);
		if (length > width) width = length;
	}

	print_warnings(audit->problem, (List){0});
	if (audit->fault) {
		print(stream, "%s: refused\n", id);
		print_indented(stream, DETAIL_INDENT, audit->fault);
	} else {
		print(stream, "%s: %s\n", id, for_line(describe_time_limit(&audit->rules)));
		print(stream, "  %-8s %-*s %-7s %-7s %s\n", "", width, "SOLUTION", "CLAIMED", "GOT",
				"SLOWEST");
	}
	for (size_t i = 0; i < all.count; i++) print_row(stream, all.items[i], width);
	flush_output();
}

/* Validators are counted only where they found something. */
void print_audit_totals(FILE *stream, List audits) {
	size_t counts[STATES] = {0}, refused = 0, invalid = 0;
	for (size_t i = 0; i < audits.count; i++) {
		const Audit *audit = audits.items[i];
		refused += audit->fault != NULL;
		for (size_t j = 0; j < audit->verifications.count; j++) {
			const Verification *verification = audit->verifications.items[j];
			if (!verification->solution->is_validator || verification->state == FAULTY)
				counts[verification->state]++;
			else if (verification->state == MISMATCH)
				invalid++;
		}
	}

	print(stream, "%zu as claimed, %zu not as claimed, %zu skipped",
			counts[AS_CLAIMED] + counts[UNSURE], counts[MISMATCH], counts[SKIPPED]);
	if (counts[FAULTY] > 0) print(stream, ", %zu stopped by a fault", counts[FAULTY]);
	if (counts[UNSURE] > 0)
		print(stream, "; %zu of the first checked only in part", counts[UNSURE]);
	if (invalid > 0)
		print(stream, "; inputs rejected by %zu validator%s", invalid, plural(invalid));
	if (refused > 0) print(stream, "; %zu problem%s refused", refused, plural(refused));
	print(stream, "\n");
}
