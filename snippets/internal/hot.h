/* For the few functions that run once for each word of the input: a call would cost more than their
 * work, and at -O2 compilers do not always see that. */
#ifndef TANGENT_HOT_H
#define TANGENT_HOT_H

#ifdef __GNUC__
#define TANGENT_HOT __inline __attribute__((always_inline))
#define TANGENT_RARE __attribute__((noinline, unused))
#else
#define TANGENT_HOT __inline
#define TANGENT_RARE
#endif

#endif
