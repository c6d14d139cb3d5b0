// Finds facts about the station in a preamble. They may stand in the publisher's own places, in a
// small table, as keys beside their values, or in a sentence.
#include "reading/words/site.h"

#include "files/missing_codes.h"
#include "reading/publishers/habits.h"
#include "reading/publishers/recognise.h"
#include "reading/words/degrees.h"

enum {
    MOST_ROWS = 2000,
    MOST_KEYS = 64,   // in one row
    LONGEST_KEY = 40, // bytes; anything longer is a sentence
    NO_KEY = -1,
    HIGHEST_WIND_VANE = 100 // m
};

// A row of keys is worth a closer look only if it has one of these, in any letter case.
static const char *const latitude_words[] = {"lat", "breite"};

typedef struct {
    Fact fact;
    Meaning meaning; // of its words, if it is read by them
} Key;

// A site as far as it has been read, and how sure its station's name is.
typedef struct {
    Site site;
    Rank station_rank;
} SiteDraft;

void site_set_station(Site *site, Span name) {
    format_text(site->station, sizeof site->station, "%.*s", (int)name.length, name.text);
}

static Fact fact_of_role(Role role) {
    switch (role) {
    case ROLE_STATION:
        return FACT_STATION;
    case ROLE_LATITUDE:
        return FACT_LATITUDE;
    case ROLE_LONGITUDE:
        return FACT_LONGITUDE;
    case ELEVATION:
        return FACT_ELEVATION;
    default:
        return FACT_NONE;
    }
}

static Key key_of(Span text) {
    Key key = {.fact = habits_fact_of_key(text)};
    if (key.fact != FACT_NONE)
        return key;
    if (text.length > 0 && text.length <= LONGEST_KEY)
        key.meaning = heading_meaning(text, span_of(""));
    if (key.meaning.rank > RANK_LOOSE)
        key.fact = fact_of_role(key.meaning.role);
    return key;
}

// What follows "Location:" may be "Latitude 52.1 Longitude 5.2", which is no name.
static bool looks_like_position(Span text) {
    return (span_find(text, "Lat") || span_find(text, "lat")) && span_has(text, '.');
}

static void note_station(SiteDraft *found, Span name, Rank rank) {
    if (rank <= found->station_rank || number_is_missing_word(name) ||
        (rank == RANK_FALLBACK && looks_like_position(name)))
        return;
    found->station_rank = rank;
    site_set_station(&found->site, name);
}

// `rest` follows the number, and may start with its unit.
static void note_elevation(Place *place, double number, Unit unit, Span rest) {
    if (number == MISSING_OF_CROP_MODELS || !(number > MISSING_SHORT))
        return;
    if (unit_is_known(&unit) ||
        unit_read(line_take_field(&rest, SEPARATOR_SPACES), QUANTITY_HEIGHT, &unit))
        number = unit_convert(&unit, number);
    place->elevation = number_or(place->elevation, number);
}

static void note_clock(Site *site, double hours) {
    if (fabs(hours) <= MOST_HOURS_FROM_UTC)
        site->clock = number_or(site->clock, hours);
}

// Of the position and the clock, the first that is stated counts.
static void note(SiteDraft *found, const Key *key, Span value) {
    if (key->fact == FACT_NONE)
        return;
    Site *site = &found->site;
    Place *place = &site->place;
    Span rest = value;
    const double number = heading_degrees(&key->meaning, degrees_take(&rest));
    switch (key->fact) {
    case FACT_STATION:
        note_station(found, value, key->meaning.rank);
        break;
    case FACT_LATITUDE:
        if (is_latitude(number))
            place->latitude = number_or(place->latitude, number);
        break;
    case FACT_LONGITUDE: // 99° W is a real longitude only beside a real latitude.
        if (is_longitude(number) && (number != MISSING_OF_CROP_MODELS || !isnan(place->latitude)))
            place->longitude = number_or(place->longitude, number);
        break;
    case FACT_ELEVATION:
        note_elevation(place, number, key->meaning.unit, rest);
        break;
    case FACT_CLOCK:
        note_clock(site, number);
        break;
    case FACT_CLOCK_SECONDS:
        note_clock(site, number / SECONDS_PER_HOUR);
        break;
    case FACT_ZONE:
        if (fabs(number) <= MOST_HOURS_FROM_UTC)
            site->zone = number;
        break;
    case FACT_WIND_HEIGHT:
        if (number >= LOWEST_WIND_VANE && number <= HIGHEST_WIND_VANE)
            site->wind_height = number;
        break;
    case FACT_MISSING:
        site->missing = number;
        break;
    default:
        site->has_sunshine = habits_value_means_sunshine(value, number);
    }
}

// A row of keys that stands above rows of their values.
typedef struct {
    Span line;
    char separator;
    int count, latitude; // the place of that key, or NO_KEY
    Key keys[MOST_KEYS];
    ptrdiff_t ends[MOST_KEYS]; // of each key, in the line
} KeyRow;

static bool mentions_latitude(Span line) {
    for (size_t at = 0; at < line.length; at++) {
        for (size_t i = 0; i < COUNT_OF(latitude_words); i++) {
            const char *word = latitude_words[i];
            if (to_lower(line.text[at]) == word[0] && strlen(word) <= line.length - at &&
                span_matches((Span){line.text + at, strlen(word)}, word))
                return true;
        }
    }
    return false;
}

// Whether the row has several keys, the latitude among them, and no number.
static bool read_key_row(PreambleRow whole, KeyRow *keys) {
    PreambleRow row = preamble_row_uncommented(preamble_row_trimmed(whole));
    if (!mentions_latitude(row.text))
        return false;
    keys->line = whole.text;
    keys->separator = row.separator;
    keys->latitude = NO_KEY;
    for (keys->count = 0; row.text.length > 0 && keys->count < MOST_KEYS; keys->count++) {
        const Cell cell = preamble_take_cell(&row);
        if (cell.type == CELL_REAL)
            return false;
        keys->keys[keys->count] = key_of(cell.text);
        keys->ends[keys->count] = span_end(cell.text) - whole.text.text;
        if (keys->keys[keys->count].fact == FACT_LATITUDE)
            keys->latitude = keys->count;
    }
    return keys->latitude != NO_KEY && keys->count > 1;
}

// Whether the row has a number under the latitude, and so belongs to the keys.
static bool read_value_row(const KeyRow *keys, PreambleRow whole, SiteDraft *found) {
    PreambleRow row = preamble_row_uncommented(whole);
    row.separator = keys->separator;
    bool has_latitude = false;
    for (int i = 0; i < keys->count; i++) {
        if (dssat_leaves_out_value(keys->line, keys->count, keys->ends[i], whole.text, row.text))
            continue;
        Span value = preamble_take_text(&row);
        if (span_last(value) == ':') // A list may have one after each station's number.
            value.length--;
        if (i == keys->latitude)
            has_latitude = preamble_cell_of(value).type == CELL_REAL;
        note(found, &keys->keys[i], value);
    }
    return has_latitude;
}

// Takes the rows of values under the keys. One row describes the site, whereas several are a list
// of stations. False when memory runs out.
static bool read_value_rows(const KeyRow *keys, Preamble *rest, SiteDraft *found,
                            StationList *listed) {
    const SiteDraft before = *found;
    for (int count = 0; rest->text.length > 0; count++) {
        Preamble after = *rest;
        SiteDraft row = before;
        if (!read_value_row(keys, preamble_take_row(&after), &row))
            break;
        *rest = after;
        row.site.is_listed = row.station_rank > before.station_rank;
        const Cell station = cell_of_text(span_of(row.site.station));
        if (row.site.is_listed && !station_list_put_place(listed, &station, row.site.place))
            return false;
        found->site = count == 0 ? row.site : before.site;
        found->site.clock = row.site.clock;
    }
    if (found->site.is_listed)
        found->station_rank = RANK_WORDS;
    return true;
}

// A quote ends a value, unless it marks the seconds of 33°54'10".
static bool is_closing_quote(Span text, size_t at) {
    const bool marks_seconds = span_has((Span){text.text, at}, '\'') && !is_letter(text.text[0]);
    return text.text[at] == '"' && !marks_seconds;
}

// The value after a key: up to its closing quote, a separator, or a bracket that it did not open.
static Span value_at(Span text, char separator) {
    while (text.length > 0 && (text.text[0] == separator || is_one_of(text.text[0], ":= \t")))
        text = span_after(text, 1);
    if (is_one_of(span_first(text), "\"'"))
        return line_take_field(&text, separator);
    size_t length = 0;
    for (int depth = 0; length < text.length; length++) {
        const char c = text.text[length];
        depth += (c == '(') - (c == ')');
        if (depth < 0 || c == '}' || c == '!' || (c == separator && c != SEPARATOR_SPACES) ||
            (c == '"' && is_closing_quote(text, length)))
            break;
    }
    return span_trim((Span){text.text, length});
}

// Reads "Station Height: 48 M", or a key whose value is in the next cell. `after` is the rest of
// the row, and `row_end` its end.
static void read_pair(Span cell, PreambleRow after, const char *row_end, SiteDraft *found) {
    char separator = after.separator;
    Span name = {cell.text, 0};
    while (name.length < cell.length && cell.text[name.length] != ':' &&
           cell.text[name.length] != '=')
        name.length++;
    const bool holds_value =
        name.length < cell.length && span_trim(span_after(cell, name.length + 1)).length > 0;
    if (!holds_value && separator == SEPARATOR_SPACES)
        return;
    const Key key = key_of(span_trim(name));
    // In "Latitude: -17,28" the comma is no separator.
    if (holds_value && separator == ',' && key.fact != FACT_STATION)
        separator = SEPARATOR_SPACES;
    if (holds_value)
        note(found, &key, value_at(span_between(span_end(name), row_end), separator));
    else if (after.is_of_sheet && is_one_of(span_first(after.text), "\"'"))
        note(found, &key, preamble_take_text(&after)); // The quote is a part of the cell.
    else
        note(found, &key, value_at(after.text, separator));
}

static void read_pairs(PreambleRow row, SiteDraft *found) {
    const char *end = span_end(row.text);
    if (row.separator == SEPARATOR_SPACES) {
        read_pair(row.text, (PreambleRow){.text = span_of(""), .separator = row.separator}, end,
                  found);
        return;
    }
    while (row.text.length > 0) {
        const Span cell = preamble_take_text(&row);
        read_pair(cell, row, end, found);
    }
}

// Reads the degrees that follow a word such as "Lat" in a sentence.
static void read_degrees_after(Span word, Span rest, SiteDraft *found) {
    // The words for latitude and longitude start with L, and few others need be looked up.
    if (word.length < strlen("lat") || to_lower(word.text[0]) != 'l')
        return;
    const Key key = key_of(word);
    if (key.fact != FACT_LATITUDE && key.fact != FACT_LONGITUDE)
        return;
    const Span value = value_at(rest, SEPARATOR_SPACES);
    Span after = value;
    if (span_first(value) == ',' || isnan(degrees_take(&after)))
        return;
    // "Lat 6 25" may be degrees and minutes, or not.
    if (!is_digit(span_first(span_trim(after))))
        note(found, &key, value);
}

// Reads a position within a sentence: "Location: Lat 53.2 Lon -1.9, 142 metres amsl".
static void read_sentence(Span line, SiteDraft *found) {
    static const Key elevation = {.fact = FACT_ELEVATION};
    const bool is_first_position =
        isnan(found->site.place.latitude) && met_office_states_position(line);
    if (is_first_position)
        found->site.place.elevation = NO_NUMBER;
    for (Span rest = line; rest.length > 0;) {
        const Span word = span_leading_letters(rest);
        rest = span_after(rest, word.length ? word.length : 1);
        read_degrees_after(word, rest, found);
    }
    note(found, &elevation, power_elevation(line));
    note(found, &elevation, met_office_elevation(line, is_first_position));
}

static void read_site_line(Preamble preamble, const char *names, SiteDraft *found) {
    int comments;
    PreambleRow row = recognise_site_line(&preamble, &comments);
    if (!strchr(names, ' ')) // A single key takes the whole line.
        row.separator = SEPARATOR_NONE;
    else if (comments > 0 && !span_has(row.text, ',')) // Tabs and spaces may then be mixed.
        row.separator = SEPARATOR_SPACES;
    for (Span keys = span_of(names); keys.length > 0;) {
        const Span name = list_take(&keys, ' ');
        const Key key = span_matches(name, "zone") ? (Key){.fact = FACT_ZONE} : key_of(name);
        note(found, &key, preamble_take_text(&row));
    }
    found->site.clock = found->site.zone;
}

// The first character may be a quote, so the second shows the script.
static bool is_in_latin_letters(Span line) {
    return line.length > 1 && is_letter(line.text[1]);
}

static void read_marked_station(Preamble preamble, const Publisher *publisher, SiteDraft *found) {
    for (Span marks = span_of(publisher->station_marks); marks.length > 0;) {
        char mark[LONGEST_KEY];
        const Span listed = list_take(&marks, '|');
        format_text(mark, sizeof mark, "%.*s", (int)listed.length, listed.text);
        for (Preamble rest = preamble; rest.text.length > 0;) {
            const PreambleRow row = preamble_take_row(&rest);
            const char *at = span_find(row.text, mark);
            if (!at || (publisher->marks_english_only && !is_in_latin_letters(row.text)))
                continue;
            Span after = span_between(at + listed.length, span_end(row.text));
            if (span_first(after) == '"') // It closes the mark's own cell.
                after = span_after(after, 1);
            note_station(found, value_at(after, row.separator), RANK_PUBLISHER);
        }
    }
}

static bool read_free_rows(Preamble rest, SiteDraft *found, StationList *listed) {
    for (int i = 0; i < MOST_ROWS && rest.text.length > 0; i++) {
        const PreambleRow whole = preamble_take_row(&rest);
        const size_t length_below = rest.text.length;
        KeyRow keys;
        if (read_key_row(whole, &keys) && !read_value_rows(&keys, &rest, found, listed))
            return false;
        const bool had_values_below = rest.text.length < length_below;
        if (had_values_below || apsim_is_remark(whole.text))
            continue;
        const PreambleRow row = preamble_row_uncommented(preamble_row_trimmed(whole));
        read_pairs(row, found);
        read_sentence(row.text, found);
    }
    return true;
}

bool site_read(Preamble preamble, const Publisher *publisher, Site *site, StationList *listed) {
    SiteDraft found = {.site = {.place = NOWHERE,
                                .clock = NO_NUMBER,
                                .zone = NO_NUMBER,
                                .wind_height = NO_NUMBER,
                                .missing = NO_NUMBER},
                       .station_rank = RANK_NONE};
    if (publisher->site_line)
        read_site_line(preamble, publisher->site_line, &found);
    if (publisher->station_marks)
        read_marked_station(preamble, publisher, &found);
    // The other lines of a format without a header are about something else.
    const bool ok = publisher->start || read_free_rows(preamble, &found, listed);
    if (publisher->has_grid_points) // Its "Location" is no name.
        found.site.station[0] = '\0';
    *site = found.site;
    return ok;
}
