/* Memory for the snippets: a submission cannot go on without it, so a failure aborts. */
#ifndef TANGENT_ALLOCATE_H
#define TANGENT_ALLOCATE_H

#include <stdio.h>
#include <stdlib.h>

static __inline void tangent_require(int condition, const char *complaint) {
	if (condition) return;
	fprintf(stderr, "tangent: %s\n", complaint);
	abort();
}

/* realloc for count items; never NULL. */
static __inline void *tangent_resize(void *memory, size_t count, size_t size) {
	memory = count < (size_t)-1 / 2 / size ? realloc(memory, count * size + 1) : NULL;
	tangent_require(memory != NULL, "out of memory");
	return memory;
}

#endif
