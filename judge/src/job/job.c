/* Settles a job's rules, and builds its programs. The command line comes first, then the problem,
 * then the defaults; a profile stands just behind whichever of the first two named it. */
#include "job.h"

const char *verdict_name(Verdict verdict) {
	static const char *const names[] = {"AC", "WA", "PE", "TLE", "MLE", "OLE", "RE", "CE", "JE"};
	return names[verdict];
}

static double first_set(double asked, double own, double usual) {
	return asked > 0 ? asked : own > 0 ? own : usual;
}

/* Sanitizers cost time and memory that the solution is not to blame for. With more jobs than
 * cores, the wall clock runs on while a solution waits. */
static Limits limits_for(const Job *job, double crowding) {
	const Rules *asked = &job->asked, *own = &job->problem->rules;
	const double seconds =
			first_set(asked->time_limit, own->time_limit, USUAL_SECONDS) * (job->sanitize ? 4 : 1);
	const double memory = first_set(asked->memory_limit, own->memory_limit, USUAL_MEMORY_MIB);
	const double stack =
			first_set(job->profile->stack_mib, memory, 0) * (job->solution.sanitized ? 4 : 1);
	return (Limits){.cpu_seconds = seconds,
			.wall_seconds = (2 * seconds + 1) * crowding,
			.memory_bytes = (uint64_t)((job->sanitize ? 3 * memory + 384
													  : memory + 16 * job->solution.sanitized) *
					MIB),
			.stack_bytes =
					(uint64_t)((job->solution.sanitized && stack > 1024 ? 1024 : stack) * MIB),
			.output_bytes =
					(uint64_t)(first_set(asked->output_limit, own->output_limit, USUAL_OUTPUT_MIB) *
							MIB)};
}

static void overlay(Comparison *result, Comparison over, bool is_profile) {
	if (over.has_tolerance) {
		result->has_tolerance = true, result->layout = LAYOUT_TOKENS;
		result->absolute = over.absolute, result->relative = over.relative;
	}
	if (over.layout && !(is_profile && result->has_tolerance))
		result->layout = over.layout, result->ignore_case = over.ignore_case;
}

Comparison comparison_for(const Job *job, const Case *test) {
	const Rules *asked = &job->asked, *own = &job->problem->rules;
	Comparison result = {.layout = LAYOUT_LINES};
	if (own->profile && !asked->profile) overlay(&result, own->profile->comparison, true);
	overlay(&result, test->comparison, false);
	overlay(&result, own->comparison, false);
	if (asked->profile && !test->comparison.layout)
		overlay(&result, asked->profile->comparison, true);
	overlay(&result, asked->comparison, false);
	return result;
}

/* Paths. Asking for a comparison sets the problem's checker aside. */
List checkers_for(const Job *job) {
	const Comparison asked = job->asked.comparison;
	if (job->asked.checkers.count > 0 || asked.layout || asked.has_tolerance)
		return job->asked.checkers;
	return job->problem->rules.checkers;
}

Program helper_program(Worker *worker, const Problem *problem, const char *path) {
	const Program program = build_helper(worker, path, problem->include_folders);
	if (program.complaint) fail("%s does not build:\n%s", path, program.complaint);
	return program;
}

typedef struct {
	Worker *worker;
	Job *job;
} Preparation;

static void build_programs(void *context) {
	Worker *worker = ((Preparation *)context)->worker;
	Job *job = ((Preparation *)context)->job;
	const Problem *problem = job->problem;
	const List checkers = checkers_for(job);
	job->solution = job->command
			? shell_command(job->command)
			: build_solution(worker, job->source, problem->driver, job->profile, job->sanitize);
	if (job->solution.complaint) return;
	for (size_t i = 0; i < checkers.count; i++) {
		Program *checker = allocate(sizeof *checker);
		*checker = helper_program(worker, problem, checkers.items[i]);
		list_add(&job->checkers, checker);
	}
	for (size_t i = 0; i < job->cases.count && !job->generator.key; i++)
		if (!((const Case *)job->cases.items[i])->input)
			job->generator = helper_program(worker, problem, problem->generator);
}

void prepare_job(Worker *worker, Job *job, double crowding) {
	const Rules *asked = &job->asked, *own = &job->problem->rules;
	job->profile = asked->profile ? asked->profile
			: own->profile        ? own->profile
								  : find_profile("none");
	job->protocol = asked->protocol || asked->checkers.count > 0 ? asked->protocol : own->protocol;
	job->fault = attempt(build_programs, &(Preparation){worker, job});
	job->limits = limits_for(job, crowding);
	job->results = allocate(job->cases.count * sizeof *job->results);
}

/* The first failure's verdict, unless the judge was at fault somewhere; and the worst figures. */
Result job_summary(const Job *job) {
	Result summary = {.verdict = AC, .message = ""};
	for (size_t i = 0; i < job->cases.count; i++) {
		const Result *result = &job->results[i];
		if (summary.verdict == AC || result->verdict == JE) summary.verdict = result->verdict;
		if (result->cpu_seconds > summary.cpu_seconds) summary.cpu_seconds = result->cpu_seconds;
		if (result->memory_bytes > summary.memory_bytes)
			summary.memory_bytes = result->memory_bytes;
		summary.wall_seconds += result->wall_seconds;
	}
	return summary;
}
