// The kinds of thing that can be wrong with a station's record. Their names are released.
#ifndef SOLAR_MODELS_FINDING_H
#define SOLAR_MODELS_FINDING_H

#include <stdint.h>

typedef enum {
    FINDING_IMPOSSIBLE,
    FINDING_DUPLICATE,
    FINDING_CONTRADICTION,
    FINDING_STEP,
    FINDING_DRIFT,
    FINDING_STUCK,
    FINDING_UNIT,
    FINDING_SCALE,
    FINDING_TOTALS,
    FINDING_SHIFT,
    FINDING_TIME_STEP,
    FINDING_LATITUDE
} FindingKind;

typedef uint64_t FindingKinds; // a set of them, made with ONLY()

static inline const char *finding_kind_name(FindingKind kind) {
    static const char *const names[] = {"impossible", "duplicate", "contradiction", "step",
                                        "drift",      "stuck",     "unit",          "scale",
                                        "totals",     "shift",     "time_step",     "latitude"};
    return names[kind];
}

#endif
