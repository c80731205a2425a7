/* Sums up a job's cases by their groups. No points are computed: only a validator's are shown. */
#include "report.h"

/* With no groups, a validator's scores still get a line. */
List subtasks_of(const Job *job) {
	List subtasks = {0};
	Table by_name = {0};
	for (size_t i = 0; i < job->cases.count; i++) {
		const Result *result = result_of(job, i);
		const char *name = ((const Case *)job->cases.items[i])->subtask;
		if (!name && !result->score) continue;

		void **slot = table_at(&by_name, name ? name : "scored cases");
		if (!*slot) list_add(&subtasks, *slot = allocate(sizeof(Subtask)));
		Subtask *subtask = *slot;
		subtask->name = name ? name : "scored cases";
		subtask->count++;
		subtask->passed += result->verdict == AC;
		if (subtask->verdict == AC) subtask->verdict = result->verdict;
		subtask->lowest_score = lower_score(subtask->lowest_score, result->score);
	}
	return subtasks;
}
