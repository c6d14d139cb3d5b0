// The checks state their limits as shares of a count.
#ifndef SOLAR_CHECKS_SHARE_H
#define SOLAR_CHECKS_SHARE_H

#include <stdint.h>

// 0 if the whole is 0.
static inline double share_of(int64_t part, int64_t whole) {
    return whole == 0 ? 0 : (double)part / (double)whole;
}

#endif
