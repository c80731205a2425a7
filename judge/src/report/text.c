/* The report that a person reads: a line for each problem, and its first failures in full. */
#include "report.h"

#define FAILURES_SHOWN 3
#define FAILURES_NAMED 12

long long milliseconds(double seconds) {
	return (long long)(seconds * 1000 + 0.5);
}

static const char *verdict_column(FILE *stream, Verdict verdict) {
	return styled(stream,
			verdict == AC           ? GREEN
					: verdict >= CE ? YELLOW
									: RED,
			format("%-3s", verdict_name(verdict)));
}

static const char *path_argument(const char *path) {
	return for_shell(path[0] == '-' ? format("./%s", path) : path);
}

char *rerun_command(const Job *job, const char *flags, const char *name) {
	Buffer glob = {0};
	for (const char *c = name; *c; c++) {
		if (strchr("*?[\\", *c)) buffer_add_char(&glob, '\\');
		buffer_add_char(&glob, (unsigned char)*c < ' ' ? '?' : *c);
	}
	const bool usual = !job->source ||
			(job->problem->in_catalogue &&
					same(job->source, path_join(job->problem->folder, "solution.c")));
	return format("%s test %s%s%s%s --case %s", own_command(),
			path_argument(job->problem->argument), usual ? "" : " ",
			usual ? "" : path_argument(job->source), flags, for_shell(buffer_text(&glob)));
}

void print_failure(FILE *stream, const char *name, const Result *result) {
	fprintf(stream, "  %s %s\n", verdict_column(stream, result->verdict),
			styled(stream, BOLD, for_terminal(name)));
	print_indented(stream, 6, result->message);
}

static void print_failures(FILE *stream, const Job *job, const char *flags) {
	List others = {0};
	size_t failures = 0;
	for (size_t i = 0; i < job->cases.count; i++) {
		const Case *test = job->cases.items[i];
		const Result *result = &job->results[i];
		if (result->verdict == AC) continue;
		if (++failures <= FAILURES_SHOWN) {
			print_failure(stream, test->name, result);
			const char *input = test->input ? test->input : generated_path(job, test);
			print_indented(stream, 6,
					format("input:    %s\nrerun:    %s", input,
							rerun_command(job, flags, test->name)));
		} else if (others.count < FAILURES_NAMED) {
			list_add(&others, format("%s (%s)", test->name, verdict_name(result->verdict)));
		}
	}
	if (others.count > 0)
		print_indented(stream, 2,
				format("and %zu more: %s%s", failures - FAILURES_SHOWN, join(others, ", "),
						failures - FAILURES_SHOWN > others.count ? ", ..." : ""));
}

void print_job(FILE *stream, const Job *job, int id_width, const char *flags) {
	const Result summary = job_summary(job);
	const char *blocker = job->fault ? job->fault : job->solution.complaint;
	size_t passed = 0;
	for (size_t i = 0; i < job->cases.count; i++) passed += job->results[i].verdict == AC;
	fprintf(stream, "%s %-*s %7s cases %6lld ms %7.1f MiB\n",
			verdict_column(stream, summary.verdict), id_width, for_terminal(job->problem->id),
			format("%zu/%zu", passed, job->cases.count), milliseconds(summary.cpu_seconds),
			(double)summary.memory_bytes / MIB);
	if (blocker)
		print_indented(stream, 6, blocker);
	else
		print_failures(stream, job, flags);
	fflush(stream);
}

void print_totals(FILE *stream, List jobs) {
	size_t accepted = 0;
	for (size_t i = 0; i < jobs.count; i++) accepted += job_summary(jobs.items[i]).verdict == AC;
	if (jobs.count > 1) fprintf(stream, "%zu of %zu problems accepted\n", accepted, jobs.count);
}
