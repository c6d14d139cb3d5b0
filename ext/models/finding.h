// What is wrong with a station's record, as data. solar_qc, the fits' warnings and the studies'
// notes all read the same list. The names of the kinds are released.
#ifndef SOLAR_MODELS_FINDING_H
#define SOLAR_MODELS_FINDING_H

#include "models/variables.h"
#include "text/buffer.h"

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

#define WHOLE_STATION SIZE_MAX

typedef struct {
    FindingKind kind;
    size_t day; // its place among the station's days, or WHOLE_STATION
    const char *variable;
    double value;
    bool affects_results;
    Variables inputs; // if any, it affects only the results that rest on one of them
    size_t problem;   // where its sentence starts in `text`
} Finding;

// One about the whole of a variable. Every result rests on radiation.
static inline Finding finding_in(FindingKind kind, Variable variable, double value) {
    return (Finding){kind,  WHOLE_STATION, variable_name(variable),
                     value, true,          ONLY(variable) & ~ONLY(RADIATION)};
}

static inline bool finding_bears_on(const Finding *finding, Variables inputs) {
    return finding->affects_results && (!finding->inputs || finding->inputs & inputs);
}

// Start from zeroes. When memory runs out, text.failed is set.
typedef struct {
    Finding *items;
    size_t count, capacity;
    Buffer text;
} Findings;

// The problem is a clause: what is wrong; and what to do.
PRINTF_LIKE(3) void findings_add(Findings *findings, Finding finding, const char *problem, ...);

// Adds one with the same sentence as the last.
void findings_repeat(Findings *findings, Finding finding);
void findings_add_all(Findings *findings, const Findings *more);

// Whether one of these kinds bears on results from these inputs.
bool findings_have(const Findings *findings, FindingKinds kinds, Variables inputs);

// A finding's sentence, as a clause again.
void findings_clause(const Findings *findings, const Finding *finding, Message *clause);

// The whole station's first, and then in order of time.
void findings_sort(Findings *findings);
void findings_free(Findings *findings);

#endif
