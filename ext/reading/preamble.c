#include "reading/preamble.h"

#include "reading/fields.h"

enum { MOST_LINES = 2000, MOST_KEYS = 64, LONGEST_KEY = 40 };

// Besides the words for a station and its position.
enum {
    KEY_CLOCK = NO_ROLE + 1,
    KEY_CLOCK_SECONDS,
    KEY_ZONE,
    KEY_WIND_HEIGHT,
    KEY_MISSING,
    KEY_SUNSHINE
};
static const char *const key_names[] = {"timezone", "utcoffsetseconds", "localtimezone",
                                        "wndht",    "missingvalues",    "hassunshine angstrom"};

typedef struct {
    Preamble *preamble;
    Rank station_rank;
} Notes;

static Meaning key_meaning(Span key) {
    Folded folded;
    fold(key, &folded);
    for (size_t i = 0; i < COUNT_OF(key_names); i++)
        if (list_has(key_names[i], folded_span(&folded)))
            return (Meaning){KEY_CLOCK + (int)i};
    const Meaning meaning =
        key.length <= LONGEST_KEY ? heading_meaning(key, span_of("")) : (Meaning){NO_ROLE};
    return meaning.rank > RANK_LOOSE ? meaning : (Meaning){NO_ROLE};
}

static void note_station(Notes *notes, Span name, Rank rank) {
    const bool is_position = rank == RANK_FALLBACK &&
                             (span_find(name, "Lat") || span_find(name, "lat")) &&
                             span_find(name, ".");
    if (rank <= notes->station_rank || number_is_missing_word(name) || is_position)
        return;
    notes->station_rank = rank;
    format_text(notes->preamble->station, FOLDED_SIZE, "%.*s", (int)name.length, name.text);
}

// The first that is stated counts. A code such as -99 states nothing.
static void note(Notes *notes, const Meaning *key, Span value) {
    Preamble *preamble = notes->preamble;
    Span rest = value;
    double number = heading_degrees(key, take_degrees(&rest));
    Unit unit = key->unit;
    if (key->role == ROLE_STATION)
        note_station(notes, value, key->rank);
    else if (key->role == ROLE_LATITUDE && fabs(number) <= 90)
        preamble->place.latitude = number_or(preamble->place.latitude, number);
    else if (key->role == ROLE_LONGITUDE && number >= -180 && number <= 360 &&
             (number != -99 || !isnan(preamble->place.latitude)))
        preamble->place.longitude = number_or(preamble->place.longitude, number);
    else if (key->role == ELEVATION && number != -99 && number > -999) {
        if (unit_is_known(&unit) || unit_read(take_field(&rest, ' '), QUANTITY_HEIGHT, &unit))
            number = unit_convert(&unit, number);
        preamble->place.elevation = number_or(preamble->place.elevation, number);
    } else if (key->role == KEY_CLOCK || key->role == KEY_CLOCK_SECONDS) {
        number /= key->role == KEY_CLOCK ? 1 : 3600;
        preamble->clock = number_or(preamble->clock, fabs(number) <= 14 ? number : NO_NUMBER);
    } else if (key->role == KEY_ZONE && fabs(number) <= 14)
        preamble->zone = number;
    else if (key->role == KEY_WIND_HEIGHT && number >= 0.5 && number <= 100)
        preamble->wind_height = number;
    else if (key->role == KEY_MISSING)
        preamble->missing = number;
    else if (key->role == KEY_SUNSHINE)
        preamble->has_sunshine =
            number > 0 || span_matches(value, "true") || span_matches(value, "=true()");
}

static bool is_number(Span text) {
    double number;
    return number_parse(text, MARK_POINT, &number) == NUMBER_OK ||
           number_parse(text, MARK_COMMA, &number) == NUMBER_OK;
}

static int count_words(Span line) {
    int count = 0;
    while (take_field(&line, ' ').length > 0)
        count++;
    return count;
}

// Keys above their values, for one station or a list of them. *rest moves past the values.
static bool read_table(Span whole, Span *rest, Notes *notes, Roster *listed) {
    const Span line = without_comment_mark(span_trim(whole));
    ptrdiff_t ends[MOST_KEYS];
    const char separator = separator_of(line);
    Meaning keys[MOST_KEYS];
    int count = 0, latitude = -1, rows = 0;
    for (Span fields = line; fields.length > 0 && count < MOST_KEYS; count++) {
        const Span field = take_field(&fields, separator);
        if (is_number(field))
            return true;
        keys[count] = key_meaning(field);
        ends[count] = field.text + field.length - whole.text;
        latitude = keys[count].role == ROLE_LATITUDE ? count : latitude;
    }
    const Preamble before = *notes->preamble;
    for (Span next = *rest; latitude >= 0 && count > 1 && next.length > 0; *rest = next, rows++) {
        const Span values = take_line(&next);
        Span fields = without_comment_mark(values);
        Preamble row = before;
        Notes row_notes = {&row, notes->station_rank};
        bool fits = false;
        for (int i = 0; i < count; i++) {
            // DSSAT may leave a value out; the next then starts past the end of its name.
            if (span_first(whole) == '@' && count_words(values) < count &&
                span_trim(fields).text - values.text > ends[i])
                continue;
            Span field = take_field(&fields, separator);
            field.length -= field.length > 0 && field.text[field.length - 1] == ':';
            fits |= i == latitude && is_number(field);
            note(&row_notes, &keys[i], field);
        }
        if (!fits)
            break;
        row.is_listed = row_notes.station_rank > notes->station_rank;
        if (row.is_listed &&
            !roster_put_place(listed, &(Cell){CELL_TEXT, .text = span_of(row.station)}, row.place))
            return false;
        *notes->preamble = rows == 0 ? row : before;
        notes->preamble->clock = row.clock;
    }
    if (notes->preamble->is_listed)
        notes->station_rank = RANK_WORDS;
    return true;
}

// The value after a key: up to its closing quote, a separator, or a bracket that it did not open.
static Span value_at(Span text, char separator) {
    while (text.length > 0 &&
           (text.text[0] == separator || (text.text[0] && strchr(":= \t", text.text[0]))))
        text = span_after(text, 1);
    if (span_first(text) == '"' || span_first(text) == '\'')
        return take_field(&text, separator);
    size_t length = 0;
    for (int depth = 0; length < text.length; length++) {
        const char c = text.text[length];
        if ((depth += (c == '(') - (c == ')')) < 0 || c == '}' || c == '!' ||
            (c == '"' && !(memchr(text.text, '\'', length) &&
                           !is_letter(text.text[0]))) || // but for seconds of arc
            (c == separator && c != ' '))
            break;
    }
    return span_trim((Span){text.text, length});
}

// "Station Height: 48 M", or a key and its value in cells side by side, perhaps several times.
static void read_pairs(Span line, Notes *notes) {
    const char separator = separator_of(line);
    while (line.length > 0) {
        const Span start = line;
        Span key = separator == ' ' ? line : take_field(&line, separator), value = line;
        line = separator == ' ' ? span_of("") : line;
        for (size_t i = 0; i < key.length; i++)
            if (key.text[i] == ':' || key.text[i] == '=') {
                if (span_trim(span_after(key, i + 1)).length > 0)
                    value = span_between(key.text + i, start.text + start.length);
                key.length = i;
            }
        const Meaning meaning = key_meaning(span_trim(key));
        // In "Latitude: -17,28" the comma is no separator.
        const bool is_decimal =
            separator == ',' && meaning.role != ROLE_STATION && value.text != line.text;
        if (value.text != key.text)
            note(notes, &meaning, value_at(value, (char)(is_decimal ? ' ' : separator)));
    }
}

// A position within a sentence: "Location: Lat 53.2 Lon -1.9, 142 metres amsl".
static void read_sentence(Span line, Notes *notes) {
    Place *place = &notes->preamble->place;
    const char *amsl = span_find(line, "amsl"), *equals = span_find(line, "=");
    if (amsl && isnan(place->latitude) && span_find(line, "Lat ")) { // of a site that has moved
        place->elevation = NO_NUMBER;
        amsl = span_find(span_between(span_find(line, "Lat "), line.text + line.length), "amsl");
        amsl = amsl ? amsl : span_find(line, "amsl");
    }
    for (Span rest = line; rest.length > 0;) {
        const Span word = span_leading_letters(rest);
        rest = span_after(rest, word.length ? word.length : 1);
        const bool is_place = word.length >= 3 && to_lower(word.text[0]) == 'l';
        const Meaning key = is_place ? key_meaning(word) : (Meaning){NO_ROLE};
        Span after = value_at(rest, ' ');
        // "Lat 6 25" may be degrees and minutes, or not.
        const Span number = after;
        if ((key.role == ROLE_LATITUDE || key.role == ROLE_LONGITUDE) && span_first(after) != ',' &&
            !isnan(take_degrees(&after)) && !is_digit(span_first(span_trim(after))))
            note(notes, &key, number);
        if (word.text == line.text && span_matches(word, "elevation") && equals)
            note(notes, &(Meaning){ELEVATION}, span_between(equals + 1, line.text + line.length));
    }
    while (amsl && amsl > line.text && !is_digit(amsl[-1]))
        amsl--;
    while (amsl && amsl > line.text && (is_digit(amsl[-1]) || amsl[-1] == '.'))
        amsl--;
    if (amsl)
        note(notes, &(Meaning){ELEVATION}, span_between(amsl, line.text + line.length));
}

static Span take_site_line(Span *text, int *comments) {
    Span line = span_of("");
    for (*comments = -1; text->length > 0 && (line.length == 0 || line.text[0] == '*'); ++*comments)
        line = span_trim(take_line(text));
    return line;
}

static void read_site_line(Span text, const char *names, Notes *notes) {
    int comments;
    Span line = take_site_line(&text, &comments);
    const char separator = (char)(!strchr(names, ' ')                     ? '\n'
                                  : comments > 0 && !span_find(line, ",") ? ' '
                                                                          : separator_of(line));
    for (Span keys = span_of(names); keys.length > 0;) {
        const Span name = list_take(&keys, ' ');
        const Meaning key = span_matches(name, "zone") ? (Meaning){KEY_ZONE} : key_meaning(name);
        note(notes, &key, take_field(&line, separator));
    }
    notes->preamble->clock = notes->preamble->zone;
}

static bool is_five_numbers(Span line) {
    const char separator = (char)(span_find(line, ",") ? ',' : ' ');
    int count = 0;
    for (; line.length > 0; count++)
        if (!is_number(take_field(&line, separator)))
            return false;
    return count == 5;
}

int preamble_length(Span text, const Publisher *publisher) {
    int comments, lines = 1;
    const Span site = take_site_line(&text, &comments);
    // Any file may start with a star, so CABO is known by its site's line.
    if (publisher->start[0] == '*' && !is_five_numbers(site))
        return 0;
    for (; lines < publisher->headless_lines; lines++) {
        Span line = take_line(&text);
        if (is_number(take_field(&line, ','))) // a row already: some lines were left out
            break;
    }
    return comments + lines;
}

// A mark that follows a bracket is sought only in the English title.
static void read_marked_station(Span text, Span marks, Notes *notes) {
    while (marks.length > 0) {
        char mark[LONGEST_KEY];
        const Span listed = list_take(&marks, '|');
        format_text(mark, sizeof mark, "%.*s", SPAN_SHOWN(listed));
        for (Span rest = text; rest.length > 0;) {
            const Span line = take_line(&rest);
            const char *at = span_find(line, mark);
            if (!at || (mark[0] == ')' && !is_letter(span_first(span_after(line, 1)))))
                continue;
            Span after = span_between(at + listed.length, line.text + line.length);
            after = span_after(after, span_first(after) == '"');
            note_station(notes, value_at(after, separator_of(line)), RANK_PUBLISHER);
        }
    }
}

bool preamble_read(Span text, const Publisher *publisher, Preamble *preamble, Roster *listed) {
    *preamble = (Preamble){.place = NOWHERE,
                           .clock = NO_NUMBER,
                           .zone = NO_NUMBER,
                           .wind_height = NO_NUMBER,
                           .missing = NO_NUMBER};
    Notes notes = {preamble, RANK_NONE};
    if (publisher && publisher->site_line)
        read_site_line(text, publisher->site_line, &notes);
    if (publisher && publisher->station_marks)
        read_marked_station(text, span_of(publisher->station_marks), &notes);
    if (publisher && publisher->start)
        return true;
    Span rest = text;
    for (int i = 0; i < MOST_LINES && rest.length > 0; i++) {
        const Span whole = take_line(&rest), line = without_comment_mark(span_trim(whole));
        const size_t before = rest.length;
        if ((span_find(line, "at") || span_find(line, "AT") || span_find(line, "reite")) &&
            !read_table(whole, &rest, &notes, listed))
            return false;
        if (rest.length < before ||
            (span_first(whole) == '!' && !span_starts_with(line, "station n")))
            continue;
        read_pairs(line, &notes);
        read_sentence(line, &notes);
    }
    if (publisher && publisher->has_grid_points) // its "Location" is no name
        preamble->station[0] = '\0';
    return true;
}
