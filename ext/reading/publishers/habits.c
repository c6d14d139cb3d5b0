// Finds what single publishers hide in the sentences of their preambles.
#include "reading/publishers/habits.h"

#include "base/memory.h"

static const char above_sea_level[] = "amsl", latitude_label[] = "Lat ";

bool met_office_states_position(Span line) {
    return span_find(line, above_sea_level) && span_find(line, latitude_label);
}

Span met_office_elevation(Span line, bool follows_latitude) {
    const char *latitude = follows_latitude ? span_find(line, latitude_label) : NULL;
    const char *at = NULL;
    if (latitude)
        at = span_find(span_between(latitude, span_end(line)), above_sea_level);
    if (!at)
        at = span_find(line, above_sea_level);
    if (!at)
        return span_of("");
    while (at > line.text && !is_digit(at[-1]))
        at--;
    while (at > line.text && (is_digit(at[-1]) || at[-1] == '.'))
        at--;
    return span_between(at, span_end(line));
}

Span power_elevation(Span line) {
    const char *equals = span_find(line, "=");
    if (!equals || !span_matches(span_leading_letters(line), "elevation"))
        return span_of("");
    return span_between(equals + 1, span_end(line));
}

bool apsim_is_remark(Span line) {
    static const char *const station_keys[] = {"station name", "station num", "station no",
                                               "station nr"};
    if (span_first(line) != '!')
        return false;
    const PreambleRow row = {.text = span_trim(line)};
    for (size_t i = 0; i < COUNT_OF(station_keys); i++)
        if (span_starts_with(preamble_row_uncommented(row).text, station_keys[i]))
            return false;
    return true;
}

static int count_words(Span line) {
    int count = 0;
    while (line_take_field(&line, SEPARATOR_SPACES).length > 0)
        count++;
    return count;
}

bool dssat_leaves_out_value(Span names, int name_count, ptrdiff_t name_end, Span values,
                            Span rest) {
    return span_first(names) == '@' && count_words(values) < name_count &&
           span_trim(rest).text - values.text > name_end;
}
