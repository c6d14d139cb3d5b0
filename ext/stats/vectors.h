// Lets a loop over many days work on several at once, in wide registers where there are any.
#ifndef SOLAR_STATS_VECTORS_H
#define SOLAR_STATS_VECTORS_H

#include <limits.h> // defines __GLIBC__
#include <stdint.h>

// Four doubles, worked on side by side. Every processor adds them in the same order, whatever the
// width of its registers, so the results are the same everywhere.
enum { LANES = 4 };
typedef double Lanes
    __attribute__((vector_size(LANES * sizeof(double)), aligned(sizeof(double)), may_alias));

#define LANES_AT(values, row) (*(const Lanes *)((values) + (row)))
#define LANES_TOTAL(lanes) (((lanes)[0] + (lanes)[2]) + ((lanes)[1] + (lanes)[3]))

// Comparing Lanes gives a mask, with all the bits set in each lane where the comparison holds.
typedef int64_t LaneMask
    __attribute__((vector_size(LANES * sizeof(double)), aligned(sizeof(double))));

// The values where the mask is set, and 0 elsewhere.
#define LANES_WHERE(mask, lanes) ((Lanes)((LaneMask)(lanes) & (mask)))
#define LANES_ABS(lanes) LANES_WHERE(INT64_MAX, lanes)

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
