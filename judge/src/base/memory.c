/* Each thread chains its blocks, so that a loop or a failed parse can free them in one step. */
#include "base.h"

#include <pthread.h>

typedef union Block {
	struct {
		union Block *older, *newer;
		uint64_t serial;
	} link;
	max_align_t alignment;
} Block;

static _Thread_local Block *newest;
static _Thread_local uint64_t serial;

static Block *checked(Block *block) {
	if (block) return block;
	fputs("judge: out of memory\n", stderr);
	exit(EXIT_FAULT);
}

void *allocate(size_t size) {
	Block *block = checked(size < SIZE_MAX / 2 ? calloc(1, sizeof *block + size) : NULL);
	block->link.older = newest;
	block->link.serial = ++serial;
	if (newest) newest->link.newer = block;
	newest = block;
	return block + 1;
}

void *reallocate(void *memory, size_t size) {
	if (!memory) return allocate(size);
	Block *block = (Block *)memory - 1;
	block = checked(size < SIZE_MAX / 2 ? realloc(block, sizeof *block + size) : NULL);
	if (block->link.older) block->link.older->link.newer = block;
	*(block->link.newer ? &block->link.newer->link.older : &newest) = block;
	return block + 1;
}

uint64_t memory_mark(void) {
	return serial;
}

void memory_release(uint64_t mark) {
	while (newest && newest->link.serial > mark) {
		Block *older = newest->link.older;
		free(newest);
		newest = older;
	}
	if (newest) newest->link.newer = NULL;
}

/* Keeps the blocks of a thread that ends reachable, as its results are still in use. */
void memory_leave_thread(void) {
	static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
	static void *volatile kept;
	void **anchor = allocate(sizeof *anchor);
	pthread_mutex_lock(&lock);
	*anchor = kept;
	kept = anchor;
	pthread_mutex_unlock(&lock);
}
