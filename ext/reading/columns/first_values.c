// Sorts columns by their first values into numbers, dates, months, times of day and words.
#include "reading/columns/first_values.h"

#include "reading/words/written_number.h"

// These are enough to tell a day of the year from a day of the month, and hours from HHMM.
enum { FIRST_ROWS = 60 };

// Whether a number such as 06.2020 is a month, in a year between 1800 and 2100.
static bool looks_like_dotted_month(const Cell *cell, double number) {
    if (cell->type != CELL_TEXT || cell->text.length != strlen("06.2020") ||
        cell->text.text[2] != '.')
        return false;
    const double year_as_decimals = fmod(number, 1), year_1800 = 0.1800, year_2100 = 0.2100;
    return number < 13 && year_as_decimals > year_1800 && year_as_decimals < year_2100;
}

static Holds kind_of(const Cell *cell, double number) {
    if (cell->type == CELL_NULL ||
        (cell->type == CELL_TEXT && number_is_missing_word(span_trim(cell->text))))
        return HOLDS_NOTHING;
    if (!isnan(number) && !looks_like_dotted_month(cell, number))
        return HOLDS_NUMBERS;
    Moment moment;
    for (DateOrder order = ORDER_DMY; order <= ORDER_YMD; order++)
        if (moment_in_order(cell, order, &moment))
            return moment.period.year ? HOLDS_DATES : HOLDS_MONTHS;
    const DateStyle plain = {.order = ORDER_UNSTATED};
    if (moment_set_time(cell, &plain, &moment))
        return HOLDS_CLOCKS;
    return written_unit(cell->text, &number).length > 0 ? HOLDS_NUMBERS : HOLDS_WORDS;
}

// The first value that is not a word settles what the column holds.
static void note_cell(FirstValues *first, const Cell *cell) {
    double number = written_number(cell);
    first->largest = fmax(first->largest, number);
    if (first->holds != HOLDS_NOTHING && first->holds != HOLDS_WORDS)
        return;
    const Holds holds = kind_of(cell, number);
    if (holds == HOLDS_WORDS) {
        const uint64_t word = span_hash(cell->text);
        first->words_vary |= first->holds == HOLDS_WORDS && word != first->last_word;
        first->last_word = word;
    } else if (holds == HOLDS_NUMBERS && isnan(number)) {
        const Span unit = written_unit(cell->text, &number);
        format_text(first->suffix, sizeof first->suffix, "%.*s", SPAN_SHOWN(unit));
    }
    if (holds != HOLDS_NOTHING)
        first->holds = holds;
}

bool first_values_read(Schema *schema, CellTable *cells, char first_station[FOLDED_SIZE],
                       Problem *why) {
    // A file's faults are passed over here, since the reading itself will meet them. A SQL table
    // may not fail twice in the same way.
    for (int row = 0; row < FIRST_ROWS; row++) {
        const FileStep step = cells_next(cells, why);
        if (step == FILE_FAILED && (cells->is_sql || problem_is_memory(why)))
            return false;
        if (step != FILE_ROW)
            break;
        for (int i = 0; i < cells->width; i++) {
            Cell cell;
            if (!cells_as_written(cells, i, &cell, why)) {
                if (problem_is_memory(why))
                    return false;
                continue;
            }
            if (row == 0 && cell.type == CELL_TEXT &&
                span_matches(span_of(cells->headings[i].name), "station"))
                format_text(first_station, FOLDED_SIZE, "%.*s", SPAN_SHOWN(cell.text));
            note_cell(&schema->columns[i].first, &cell);
        }
    }
    return cells_rewind(cells, why);
}
