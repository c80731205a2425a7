/* What any thread has found out about the machine, kept for the whole run. */
#include "base.h"

#include <pthread.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static Arena *memory;
static Table answers;

const char *recall(const char *question) {
	pthread_mutex_lock(&lock);
	const char *answer = table_get(&answers, question);
	pthread_mutex_unlock(&lock);
	return answer;
}

bool remember(const char *question, const char *answer) {
	pthread_mutex_lock(&lock);
	if (!memory) memory = arena_create("the run's findings");
	const bool is_new = !table_get(&answers, question);
	Arena *before = arena_use(memory);
	if (is_new) *table_at(&answers, copy_text(question)) = copy_text(answer);
	arena_use(before);
	pthread_mutex_unlock(&lock);
	return is_new;
}

void note_once(const char *text) {
	if (remember(text, "said")) note("%s", text);
}
