#include "study/findings.h"

#include "base/memory.h"
#include "base/sort.h"

void findings_add(Findings *findings, Finding finding, const Message *problem) {
    Finding *items =
        memory_grow(findings->items, &findings->capacity, findings->count + 1, sizeof *items);
    if (!items) {
        findings->text.failed = true;
        return;
    }
    findings->items = items;
    finding.problem = findings->text.length;
    items[findings->count++] = finding;
    const char first = problem->text[0];
    buffer_format(&findings->text, "%c%s.",
                  first >= 'a' && first <= 'z' ? first - 'a' + 'A' : first, problem->text + 1);
    buffer_add(&findings->text, (Span){"", 1});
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
