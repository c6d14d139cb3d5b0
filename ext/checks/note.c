// Chooses the findings that a note has room for, and joins their clauses.
#include "checks/note.h"

#include "base/memory.h"

// In bytes. The rest of a Message is left for what is said of a single day.
enum { LONGEST_NOTE = 500 };

static const char more[] = "; solar_qc finds more";

// Of several steps a note names only the largest, and of several stuck runs only the first.
static bool is_outdone(const Findings *findings, const Finding *finding, Variables inputs) {
    if (finding->kind != FINDING_STEP && finding->kind != FINDING_STUCK)
        return false;
    for (size_t i = 0; i < findings->count; i++) {
        const Finding *other = &findings->items[i];
        if (other->kind != finding->kind || !finding_bears_on(other, inputs))
            continue;
        const double larger_by =
            finding->kind == FINDING_STEP ? fabs(other->value) - fabs(finding->value) : 0;
        if (larger_by > 0 || (larger_by == 0 && other < finding))
            return true;
    }
    return false;
}

static bool has_room(const Message *note, const Message *clause) {
    return strlen(note->text) + strlen("; ") + strlen(clause->text) + sizeof more <= LONGEST_NOTE;
}

bool note_append_findings(Message *note, const Findings *findings, Variables inputs) {
    static const FindingKind gravest_first[] = {FINDING_TIME_STEP, FINDING_LATITUDE, FINDING_TOTALS,
                                                FINDING_UNIT,      FINDING_SCALE,    FINDING_SHIFT,
                                                FINDING_STUCK,     FINDING_STEP,     FINDING_DRIFT};
    bool any_named = false, any_left_out = false;
    for (size_t k = 0; k < COUNT_OF(gravest_first); k++) {
        for (size_t i = 0; i < findings->count; i++) {
            const Finding *finding = &findings->items[i];
            if (finding->kind != gravest_first[k] || !finding_bears_on(finding, inputs))
                continue;
            Message clause;
            findings_clause(findings, finding, &clause);
            if (is_outdone(findings, finding, inputs) || (any_named && !has_room(note, &clause))) {
                any_left_out = true;
                continue;
            }
            message_append(note, "%s%s", note_joint(note), clause.text);
            any_named = true;
        }
    }
    if (any_left_out)
        message_append(note, more);
    return any_named;
}
