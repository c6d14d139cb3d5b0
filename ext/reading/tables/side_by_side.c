// Recognises headings that are months or years, and a row of stations above the names.
#include "reading/tables/side_by_side.h"

#include "text/calendar.h"

enum {
    MONTHS = 12,
    FEWEST_NAMED_MONTHS = 3, // one or two could be names of something else, as "Mar" is
    FEWEST_YEARS = 2,
    FEWEST_DAYS_ACROSS = 28 // with so many columns, 1 to 12 are the first days of a month
};

void side_by_side_put(SideBySide *groups, int column, Span label) {
    int group = 0;
    while (group < groups->count && !span_equal(groups->labels[group], label))
        group++;
    if (group == groups->count)
        groups->labels[groups->count++] = label;
    groups->group_of[column] = group;
}

static void clear(SideBySide *groups, const CellTable *cells) {
    groups->role = NO_ROLE;
    groups->count = 0;
    for (int i = 0; i < cells->width; i++)
        groups->group_of[i] = NO_GROUP;
}

static bool find_stations(SideBySide *groups, const CellTable *cells) {
    PreambleRow row = preamble_last_row(cells->preamble);
    for (int i = 0; i < cells->width && row.separator != SEPARATOR_SPACES; i++) {
        const Span station = preamble_take_text(&row);
        if (station.length > 0)
            side_by_side_put(groups, i, station);
    }
    return groups->count > 0;
}

// A repeated letter has become M_2. January is E in Spanish.
static bool is_initial(const char *name, int month) {
    static const char initials[] = "jfmamjjasond";
    const char letter = to_lower(name[0]);
    if (letter != initials[month - 1] && !(month == 1 && letter == 'e'))
        return false;
    return name[1] == '\0' || name[1] == '_';
}

static bool find_initials(SideBySide *groups, const CellTable *cells) {
    for (int first = 0; first + MONTHS <= cells->width; first++) {
        int found = 0;
        while (found < MONTHS && is_initial(cells->headings[first + found].name, found + 1))
            found++;
        if (found < MONTHS)
            continue;
        for (int i = 0; i < MONTHS; i++)
            side_by_side_put(groups, first + i, span_of(calendar_month_name(i + 1)));
        return true;
    }
    return false;
}

static bool is_month_name(Span name) {
    return calendar_month_named(name) > 0;
}

static bool is_month_number(Span name) {
    double number;
    return number_parse(name, MARK_POINT, &number) == NUMBER_OK && number >= 1 && number <= MONTHS;
}

static bool is_year(Span name) {
    double number;
    return number_parse(name, MARK_POINT, &number) == NUMBER_OK && calendar_is_record_year(number);
}

// Whether enough headings are labels of this kind, and none of them comes twice.
static bool find_labels(SideBySide *groups, const CellTable *cells, bool (*is_label)(Span name),
                        int fewest) {
    int columns = 0;
    for (int i = 0; i < cells->width; i++) {
        const Span name = span_of(cells->headings[i].name);
        if (is_label(name)) {
            side_by_side_put(groups, i, name);
            columns++;
        }
    }
    if (columns >= fewest && columns == groups->count)
        return true;
    clear(groups, cells);
    return false;
}

static bool find_months(SideBySide *groups, const CellTable *cells) {
    if (find_initials(groups, cells))
        return true;
    if (find_labels(groups, cells, is_month_name, FEWEST_NAMED_MONTHS))
        return true;
    return cells->width < FEWEST_DAYS_ACROSS && find_labels(groups, cells, is_month_number, MONTHS);
}

void side_by_side_find(SideBySide *groups, const CellTable *cells, const Publisher *publisher) {
    clear(groups, cells);
    if (publisher->has_stations_above)
        groups->role = find_stations(groups, cells) ? ROLE_STATION : NO_ROLE;
    else if (find_months(groups, cells))
        groups->role = ROLE_MONTH;
    else if (find_labels(groups, cells, is_year, FEWEST_YEARS))
        groups->role = ROLE_YEAR;
}
