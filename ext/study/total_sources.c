#include "study/total_sources.h"

#include "base/memory.h"
#include "text/json_write.h"

// A doubt about fewer than this share of a period's days is left to the series' own notes. It is a
// judgement: even if those days were a fifth off, the total would move by only 2%.
static const double noted_share = 0.1;

static bool has_same_caution(const Estimate *a, const Estimate *b) {
    if (a->caution != b->caution)
        return false;
    if (!a->caution_subject || !b->caution_subject)
        return a->caution_subject == b->caution_subject;
    return strcmp(a->caution_subject, b->caution_subject) == 0;
}

// NULL when memory runs out.
static TotalSource *source_of(TotalSources *sources, const Estimate *row) {
    for (size_t i = 0; i < sources->count; i++) {
        const Estimate *example = sources->items[i].example;
        if (example->source == row->source && example->model == row->model &&
            isnan(example->radiation) == isnan(row->radiation) && has_same_caution(example, row))
            return &sources->items[i];
    }
    TotalSource *items =
        memory_grow(sources->items, &sources->capacity, sources->count + 1, sizeof *items);
    if (!items)
        return NULL;
    sources->items = items;
    items[sources->count] = (TotalSource){.example = row};
    return &items[sources->count++];
}

bool total_sources_find(TotalSources *sources, const Series *series, const Total *total) {
    for (size_t i = total->first_row; i < total->end_row; i++) {
        const Period period = series->study->record.days[i].period;
        if (period.first_day == 0 || (total->month != 0 && period.month != total->month))
            continue;
        const Estimate *row = &series->rows[i];
        TotalSource *source = source_of(sources, row);
        if (!source)
            return false;
        source->rows++;
        source->days += period.days;
        source->radiation += row->radiation;
        source->margin += (row->interval.high - row->interval.low) / 2;
    }
    return true;
}

void total_sources_free(TotalSources *sources) {
    memory_free(sources->items);
}

static void put_text_or_null(Buffer *json, const char *key, const char *text) {
    if (text && text[0])
        json_put_string(json, key, text);
    else
        json_put_null(json, key);
}

void total_sources_write(const TotalSources *sources, Buffer *json) {
    json_open(json, NULL, '[');
    for (size_t i = 0; i < sources->count; i++) {
        const TotalSource *source = &sources->items[i];
        const Estimate *example = source->example;
        Message caution = {.text = ""};
        estimate_append_caution(example, &caution);
        json_open(json, NULL, '{');
        put_text_or_null(json, "source", value_source_name(example->source));
        put_text_or_null(json, "model", example->model ? example->model->name : NULL);
        put_text_or_null(json, "caution", caution.text);
        json_put_integer(json, "rows", source->rows);
        json_put_integer(json, "days", source->days);
        json_put_number(json, "radiation", source->radiation / source->rows);
        json_put_number(json, "margin", source->margin / source->rows);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void note_coverage(const Total *total, Message *note) {
    const bool is_dated_kind = total->kind == BY_YEAR || total->kind == BY_MONTH;
    if (total->count.days == 0)
        message_append(note, "the series has no value here");
    else if (total->has_overlap)
        message_append(note, "some days have several rows, so there is no total");
    else if (!total_is_whole(total))
        message_append(note, "the series covers only %d of its %d days, so there is no total",
                       total->covered, total->length);
    if (is_dated_kind && total->year == 0 && total->count.days > 0)
        message_append(note, "%sthe rows name no year", note_joint(note));
}

static bool is_worth_noting(int days, const Total *total) {
    return days > 0 && days >= noted_share * total->count.days;
}

// Several sources may share a caution. The first of them gets the days of all, and the others none.
static int days_with_caution_of(const TotalSources *sources, size_t index) {
    const Estimate *example = sources->items[index].example;
    int days = 0;
    for (size_t i = 0; i < sources->count && example->caution != CAUTION_NONE; i++) {
        if (!has_same_caution(example, sources->items[i].example))
            continue;
        if (i < index)
            return 0;
        days += sources->items[i].days;
    }
    return days;
}

static void note_cautions(const Total *total, const TotalSources *sources, Message *note) {
    if (is_worth_noting(total->count.climate, total))
        message_append(note,
                       "%s%d days have no weather to go by, and take the season's usual value",
                       note_joint(note), total->count.climate);
    for (size_t i = 0; i < sources->count; i++) {
        const int days = days_with_caution_of(sources, i);
        if (!is_worth_noting(days, total))
            continue;
        Message caution = {.text = ""};
        estimate_append_caution(sources->items[i].example, &caution);
        message_append(note, "%son %d days: %s", note_joint(note), days, caution.text);
    }
}

// The findings about the whole station come before the lesser doubts, as a long note is cut.
void total_write_note(const Total *total, const TotalSources *sources, const Series *series,
                      Message *note) {
    note_coverage(total, note);
    if (series->note.text[0])
        message_append(note, "%s%s", note_joint(note), series->note.text);
    note_cautions(total, sources, note);
    const int without_et0 = total->count.days - total->count.with_et0;
    const bool needs_reason = isnan(total_et0(total)) || is_worth_noting(without_et0, total);
    if (total_is_whole(total) && total->count.with_et0 > 0 && needs_reason)
        message_append(note, "%sonly %d of the %d days have an et0", note_joint(note),
                       total->count.with_et0, total->count.days);
}
