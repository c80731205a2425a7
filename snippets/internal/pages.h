/* Touching small pages for the first time is a quarter of a large product. So on Linux the first
 * large buffer moves the heap on to huge pages. TANGENT_PORTABLE leaves that system call out. */
#ifndef TANGENT_PAGES_H
#define TANGENT_PAGES_H

#include "allocate.h"

#include <stdint.h>

#if defined(__linux__) && !defined(TANGENT_PORTABLE)
#include <sys/mman.h>
#endif

#define TANGENT_HUGE_PAGE ((size_t)2 << 20)
#define TANGENT_HUGE_FROM (TANGENT_HUGE_PAGE / 8) /* These cost as much as a huge page. */
#define TANGENT_HUGE_HEAP (12 * TANGENT_HUGE_PAGE)

/* Once glibc has freed a mapped block, it serves smaller ones from its heap, and keeps what is
 * freed there. That comes first, as a buffer that starts out mapped stays so when it grows. Later,
 * all but the part before the first huge page goes back, advised and still untouched. */
static __inline void tangent_advise_heap(int is_large) {
#if defined(MADV_HUGEPAGE) && defined(__GLIBC__) && !defined(TANGENT_PORTABLE)
	static char *volatile mapped, *volatile block;
	if (!mapped) {
		mapped = (char *)malloc(TANGENT_HUGE_HEAP + TANGENT_HUGE_PAGE);
		free(mapped);
	}
	if (block || !is_large) return;
	block = (char *)malloc(TANGENT_HUGE_HEAP);
	if (!block) return;

	const size_t before = TANGENT_HUGE_PAGE - (uintptr_t)block % TANGENT_HUGE_PAGE;
	madvise(block + before, TANGENT_HUGE_HEAP - TANGENT_HUGE_PAGE, MADV_HUGEPAGE);
	block = (char *)tangent_resize(block, before, 1);
#endif
	(void)is_large;
}

/* As tangent_resize, for a buffer that may be large. */
static __inline void *tangent_grow(void *memory, size_t count, size_t size) {
	tangent_advise_heap(count >= TANGENT_HUGE_FROM / size);
	return tangent_resize(memory, count, size);
}

#endif
