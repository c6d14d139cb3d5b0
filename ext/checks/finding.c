// Keeps a list of findings and their sentences.
#include "checks/finding.h"

#include "base/memory.h"
#include "base/sort.h"

const char *finding_kind_name(FindingKind kind) {
    static const char *const names[] = {[FINDING_IMPOSSIBLE] = "impossible",
                                        [FINDING_DUPLICATE] = "duplicate",
                                        [FINDING_CONTRADICTION] = "contradiction",
                                        [FINDING_STEP] = "step",
                                        [FINDING_DRIFT] = "drift",
                                        [FINDING_STUCK] = "stuck",
                                        [FINDING_UNIT] = "unit",
                                        [FINDING_SCALE] = "scale",
                                        [FINDING_TOTALS] = "totals",
                                        [FINDING_SHIFT] = "shift",
                                        [FINDING_TIME_STEP] = "time_step",
                                        [FINDING_LATITUDE] = "latitude"};
    return names[kind];
}

static void keep(Findings *findings, Finding finding) {
    if (findings_lack_memory(findings))
        return;
    Finding *items =
        memory_grow(findings->items, &findings->capacity, findings->count + 1, sizeof *items);
    if (!items) {
        findings_set_no_memory(findings);
        return;
    }
    findings->items = items;
    items[findings->count++] = finding;
}

void findings_add(Findings *findings, Finding finding, const char *problem, ...) {
    char clause[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, problem);
    (void)format_list(clause, sizeof clause, problem, arguments);
    va_end(arguments);
    if (clause[0] >= 'a' && clause[0] <= 'z')
        clause[0] = (char)(clause[0] - 'a' + 'A');
    finding.problem = findings->text.length;
    buffer_add(&findings->text, span_of(clause));
    buffer_add(&findings->text, (Span){".", sizeof "."}); // with the NUL that ends the sentence
    keep(findings, finding);
}

void findings_add_row(Findings *findings, size_t row, double value) {
    if (findings->count == 0)
        return;
    Finding finding = findings->items[findings->count - 1];
    finding.row = row;
    finding.value = value;
    finding.affects_results = false;
    keep(findings, finding);
}

bool findings_have(const Findings *findings, FindingKinds kinds, Variables inputs) {
    for (size_t i = 0; i < findings->count; i++)
        if (kinds & ONLY(findings->items[i].kind) && finding_bears_on(&findings->items[i], inputs))
            return true;
    return false;
}

Variables findings_inputs(const Findings *findings) {
    Variables inputs = 0;
    for (size_t i = 0; i < findings->count; i++)
        inputs |= findings->items[i].inputs;
    return inputs;
}

void findings_clause(const Findings *findings, const Finding *finding, Message *clause) {
    const Span sentence = span_of(findings_sentence(findings, finding));
    message_set(clause, "%c%.*s", to_lower(sentence.text[0]), (int)sentence.length - 2,
                sentence.text + 1);
}

// Within a row, what is impossible comes first, and then a duplicate. The rest keep the order in
// which they were found.
static double sort_key(const Finding *finding) {
    if (finding->row == WHOLE_RECORD)
        return -1;
    const double row = (double)finding->row;
    // Within a row, what is impossible comes first, then a duplicate, and then the rest.
    const double second = 0.25, third = 0.5;
    if (finding->kind == FINDING_IMPOSSIBLE)
        return row;
    return row + (finding->kind == FINDING_DUPLICATE ? second : third);
}

void findings_sort(Findings *findings) {
    Keyed *order = memory_array(findings->count, sizeof *order);
    Finding *sorted = memory_array(findings->count, sizeof *sorted);
    if (order && sorted) {
        for (size_t i = 0; i < findings->count; i++)
            order[i] = (Keyed){sort_key(&findings->items[i]), i};
        sort_keyed(order, findings->count);
        for (size_t i = 0; i < findings->count; i++)
            sorted[i] = findings->items[order[i].index];
        for (size_t i = 0; i < findings->count; i++)
            findings->items[i] = sorted[i];
    } else {
        findings_set_no_memory(findings);
    }
    memory_free(order);
    memory_free(sorted);
}

void findings_free(Findings *findings) {
    memory_free(findings->items);
    buffer_free(&findings->text);
    *findings = (Findings){0};
}
