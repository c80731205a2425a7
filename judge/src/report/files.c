/* The JSON and JUnit reports. */
#include "report.h"

#include <unistd.h>

/* Before any work is done. `--json mine.c` is a slip that must not cost the source. */
void check_report_path(const char *path) {
	if (same(path, "-") || starts_with(path, "/dev/")) return;
	if (!*path || is_folder(path))
		fail("'%s' cannot take a report: name a file, or - for standard output", path);
	if (access(path_folder(path), W_OK) != 0) fail_system("write", path);
	if (!is_file(path) || file_size(path) == 0) return;
	const char *start = trimmed(read_start(path, true));
	const bool is_json = start[0] == '{' && (strstr(start, "\"problems\"") || same(start, "{}"));
	if (!is_json && !(start[0] == '<' && strstr(start, "<testsuite")))
		fail_at(path, 0, "this file is not a report, so it is not overwritten");
}

void save_report(const char *path, const char *text) {
	if (same(path, "-"))
		fputs(text, stdout);
	else if (starts_with(path, "/dev/") || (path_exists(path) && !is_file(path)))
		write_file(path, text, strlen(text));
	else
		replace_file(is_file(path) ? path_absolute(path) : path, text, strlen(text));
}

char *json_report(List jobs) {
	Buffer out = {0};
	buffer_format(&out, "{\"version\": %d, \"problems\": [", REPORT_VERSION);
	for (size_t i = 0; i < jobs.count; i++) {
		const Job *job = jobs.items[i];
		buffer_format(&out, "%s\n  {\"id\": %s, \"verdict\": \"%s\", \"cases\": [", i ? "," : "",
				for_json(job->problem->id), verdict_name(job_summary(job).verdict));
		for (size_t j = 0; j < job->cases.count; j++) {
			const Result *result = &job->results[j];
			buffer_format(&out,
					"%s\n    {\"name\": %s, \"verdict\": \"%s\", \"cpu_ms\": %lld, \"wall_ms\": "
					"%lld, "
					"\"memory_kib\": %llu, \"message\": %s}",
					j ? "," : "", for_json(((const Case *)job->cases.items[j])->name),
					verdict_name(result->verdict), milliseconds(result->cpu_seconds),
					milliseconds(result->wall_seconds),
					(unsigned long long)(result->memory_bytes / 1024), for_json(result->message));
		}
		buffer_add_text(&out, "]}");
	}
	buffer_add_text(&out, "]}\n");
	return out.bytes;
}

static void add_junit_case(Buffer *out, const char *id, const Case *test, const Result *result) {
	const char *element = result->verdict == JE ? "error" : "failure",
			   *verdict = verdict_name(result->verdict);
	buffer_format(out, "    <testcase classname=\"%s\" name=\"%s\" time=\"%.3f\"", id,
			for_xml(test->name), result->wall_seconds);
	if (result->verdict == AC)
		buffer_add_text(out, "/>\n");
	else
		buffer_format(out, ">\n      <%s type=\"%s\" message=\"%s: %s\">%s</%s>\n    </testcase>\n",
				element, verdict, verdict,
				for_xml(copy_bytes(result->message, strcspn(result->message, "\n"))),
				for_xml(result->message), element);
}

/* A problem is a suite. JE is an error, and any other rejection a failure. */
char *junit_report(List jobs) {
	Buffer out = {0};
	buffer_add_text(&out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n");
	for (size_t i = 0; i < jobs.count; i++) {
		const Job *job = jobs.items[i];
		const char *id = for_xml(job->problem->id);
		size_t counts[JE + 1] = {0};
		for (size_t j = 0; j < job->cases.count; j++) counts[job->results[j].verdict]++;
		buffer_format(&out,
				"  <testsuite name=\"%s\" tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" "
				"time=\"%.3f\">\n",
				id, job->cases.count, job->cases.count - counts[AC] - counts[JE], counts[JE],
				job_summary(job).wall_seconds);
		for (size_t j = 0; j < job->cases.count; j++)
			add_junit_case(&out, id, job->cases.items[j], &job->results[j]);
		buffer_add_text(&out, "  </testsuite>\n");
	}
	buffer_add_text(&out, "</testsuites>\n");
	return out.bytes;
}
