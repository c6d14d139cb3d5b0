// Lets a loop over many days use the wider registers of a processor that has them.
#ifndef SOLAR_STATS_VECTORS_H
#define SOLAR_STATS_VECTORS_H

#include <limits.h> // defines __GLIBC__

// A static function with this mark is compiled twice, and the loader picks the copy that suits the
// processor. Both copies do the same arithmetic in the same order, so no result depends on the
// choice. It takes GCC and glibc, and ThreadSanitizer cannot run that early.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) &&                            \
    !defined(__SANITIZE_THREAD__)
#define WIDE_IF_POSSIBLE __attribute__((target_clones("avx2", "default")))
#else
#define WIDE_IF_POSSIBLE
#endif

#endif
