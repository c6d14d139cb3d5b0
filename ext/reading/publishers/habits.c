// Finds what single publishers hide in the keys and sentences of their preambles.
#include "reading/publishers/habits.h"

#include "base/memory.h"

static const char above_sea_level[] = "amsl", latitude_label[] = "Lat ";

// The names are folded (see fold.h).
static const struct {
    const char *name;
    Fact fact;
} own_keys[] = {
    {"timezone", FACT_CLOCK},                 // the NSRDB
    {"localtimezone", FACT_ZONE},             // the NSRDB
    {"utcoffsetseconds", FACT_CLOCK_SECONDS}, // Open-Meteo
    {"wndht", FACT_WIND_HEIGHT},              // DSSAT
    {"missingvalues", FACT_MISSING},          // PCSE
    {"hassunshine", FACT_HAS_SUNSHINE},       // PCSE
    {"angstrom", FACT_HAS_SUNSHINE},          // CABO
};

Fact habits_fact_of_key(Span key) {
    Folded folded;
    fold(key, &folded);
    for (size_t i = 0; i < COUNT_OF(own_keys); i++)
        if (strcmp(own_keys[i].name, folded.text) == 0)
            return own_keys[i].fact;
    return FACT_NONE;
}

// CABO says so by a positive Ångström coefficient, and PCSE by the word True. In a workbook, that
// word may be a formula that was never calculated.
bool habits_value_means_sunshine(Span value, double number) {
    return number > 0 || span_matches(value, "true") || span_matches(value, "=true()");
}

const Code *habits_code_with_sunshine(const Code *usual) {
    static const Code sunshine = {.names = "", .role = SUNSHINE, .unit = "h"};
    return usual->role == RADIATION ? &sunshine : usual;
}

bool habits_is_comment_above_site(Span line) {
    return span_first(line) == '*';
}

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
