// What is wrong with a station's record, as data. solar_qc, the fits' warnings and the studies'
// notes all read the same list. docs/findings.md describes the kinds, whose names are released.
#ifndef SOLAR_CHECKS_FINDING_H
#define SOLAR_CHECKS_FINDING_H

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

const char *finding_kind_name(FindingKind kind);

#define WHOLE_RECORD SIZE_MAX

typedef struct {
    FindingKind kind;
    size_t row;         // its place among the record's days, or WHOLE_RECORD
    const char *column; // a variable's name, "day" or "latitude"
    double value;
    bool affects_results;
    Variables inputs; // if there are any, it affects only the results that rest on one of them
    size_t problem;   // where its sentence starts in the list's `text`
} Finding;

// A finding about the whole of the column "day" or "latitude", which affects every result.
static inline Finding finding_in_column(FindingKind kind, const char *column, double value) {
    return (Finding){.kind = kind,
                     .row = WHOLE_RECORD,
                     .column = column,
                     .value = value,
                     .affects_results = true};
}

// A finding about the whole of a variable. Every result rests on radiation, so a finding in
// radiation affects them all.
static inline Finding finding_in(FindingKind kind, Variable variable, double value) {
    Finding finding = finding_in_column(kind, variable_name(variable), value);
    finding.inputs = ONLY(variable) & ~ONLY(RADIATION);
    return finding;
}

// The same, for a fault that begins at a row.
static inline Finding finding_from(size_t row, FindingKind kind, Variable variable, double value) {
    Finding finding = finding_in(kind, variable, value);
    finding.row = row;
    return finding;
}

// A finding about one row, which is too little to affect results.
static inline Finding finding_at(size_t row, FindingKind kind, const char *column, double value) {
    return (Finding){.kind = kind, .row = row, .column = column, .value = value};
}

static inline bool finding_bears_on(const Finding *finding, Variables inputs) {
    return finding->affects_results && (!finding->inputs || finding->inputs & inputs);
}

// Start from zeroes. When memory runs out, the list remembers it and takes no more findings, so
// that a check need not test each addition.
typedef struct {
    Finding *items;
    size_t count, capacity;
    Buffer text;
} Findings;

static inline void findings_set_no_memory(Findings *findings) {
    findings->text.failed = true;
}

static inline bool findings_lack_memory(const Findings *findings) {
    return findings->text.failed;
}

// Write the problem in the form "what is wrong; what to do". It is stored as a sentence, with a
// capital and a full stop.
PRINTF_LIKE(3) void findings_add(Findings *findings, Finding finding, const char *problem, ...);

// Lists a further row of the run that the last finding reported. Only a run's first finding affects
// results, so that a note names the run once.
void findings_add_row(Findings *findings, size_t row, double value);

// Whether one of these kinds bears on results from these inputs.
bool findings_have(const Findings *findings, FindingKinds kinds, Variables inputs);

// The inputs that some finding is about.
Variables findings_inputs(const Findings *findings);

static inline const char *findings_sentence(const Findings *findings, const Finding *finding) {
    return findings->text.text + finding->problem;
}

// The sentence without its capital and full stop, to be part of a note or a warning.
void findings_clause(const Findings *findings, const Finding *finding, Message *clause);

// Puts the findings of the whole record first, and the others in order of time.
void findings_sort(Findings *findings);
void findings_free(Findings *findings);

#endif
