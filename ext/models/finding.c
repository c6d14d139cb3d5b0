#include "models/finding.h"

#include "base/memory.h"
#include "base/sort.h"

static void keep(Findings *findings, Finding finding, size_t problem) {
    Finding *items = findings->text.failed ? NULL
                                           : memory_grow(findings->items, &findings->capacity,
                                                         findings->count + 1, sizeof *items);
    if (!items) {
        findings->text.failed = true;
        return;
    }
    findings->items = items;
    finding.problem = problem;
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
    const size_t start = findings->text.length;
    buffer_add(&findings->text, span_of(clause));
    buffer_add(&findings->text, (Span){".", sizeof "."});
    keep(findings, finding, start);
}

void findings_repeat(Findings *findings, Finding finding) {
    if (findings->count > 0)
        keep(findings, finding, findings->items[findings->count - 1].problem);
}

void findings_add_all(Findings *findings, const Findings *more) {
    const size_t start = findings->text.length;
    buffer_add(&findings->text, buffer_span(&more->text));
    for (size_t i = 0; i < more->count; i++)
        keep(findings, more->items[i], start + more->items[i].problem);
}

bool findings_have(const Findings *findings, FindingKinds kinds, Variables inputs) {
    for (size_t i = 0; i < findings->count; i++)
        if (kinds & ONLY(findings->items[i].kind) && finding_bears_on(&findings->items[i], inputs))
            return true;
    return false;
}

void findings_clause(const Findings *findings, const Finding *finding, Message *clause) {
    const Span sentence = span_of(findings->text.text + finding->problem);
    message_set(clause, "%c%.*s", to_lower(sentence.text[0]), (int)sentence.length - 2,
                sentence.text + 1);
}

void findings_sort(Findings *findings) {
    Keyed *order = memory_array(findings->count, sizeof *order);
    Finding *sorted = order ? memory_array(findings->count, sizeof *sorted) : NULL;
    if (sorted) {
        for (size_t i = 0; i < findings->count; i++)
            order[i] = (Keyed){
                findings->items[i].day == WHOLE_STATION ? -1 : (double)findings->items[i].day, i};
        sort_keyed(order, findings->count);
        for (size_t i = 0; i < findings->count; i++)
            sorted[i] = findings->items[order[i].index];
        memory_free(findings->items);
        findings->items = sorted;
        findings->capacity = findings->count;
    }
    findings->text.failed |= !sorted;
    memory_free(order);
}

void findings_free(Findings *findings) {
    memory_free(findings->items);
    buffer_free(&findings->text);
    *findings = (Findings){0};
}
