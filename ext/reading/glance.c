// A first look at what each column holds, which its name alone may not tell.
#include "reading/plan.h"

enum { GLANCED_ROWS = 60 };

static Holds kind_of(const Cell *cell) {
    const double number = cell_number(cell);
    if (cell->type == CELL_NULL ||
        (cell->type == CELL_TEXT && number_is_missing_word(span_trim(cell->text))))
        return HOLDS_NOTHING;
    // Such as 06.2020, in a year between 1800 and 2100.
    const bool is_dotted_month = cell->type == CELL_TEXT && cell->text.length == 7 &&
                                 cell->text.text[2] == '.' && number < 12.3 &&
                                 fmod(number, 1) > 0.18 && fmod(number, 1) < 0.21;
    if (!isnan(number) && !is_dotted_month)
        return HOLDS_NUMBERS;

    Moment moment;
    Message ignored;
    for (DateOrder order = ORDER_DMY; order <= ORDER_YMD; order++)
        if (moment_of_date(cell, &(DateStyle){order}, &moment, &ignored))
            return moment.period.year ? HOLDS_DATES : HOLDS_MONTHS;
    return moment_set_time(cell, &(DateStyle){ORDER_UNSTATED}, &moment, &ignored) ? HOLDS_CLOCKS
           : cell_unit(cell->text, &(double){0}).length > 0                       ? HOLDS_NUMBERS
                                                                                  : HOLDS_WORDS;
}

bool plan_glance(Plan *plan, Grid *grid, char first_station[FOLDED_SIZE], Message *why) {
    FileStep step = FILE_ROW;
    for (int row = 0;
         row < GLANCED_ROWS && !why->out_of_memory && (step = grid_next(grid, why)) == FILE_ROW;
         row++)
        for (int i = 0; i < grid->width && !why->out_of_memory; i++) {
            Column *column = &plan->columns[i];
            Cell cell;
            if (!grid->cell(grid, i, true, &cell, why))
                continue;
            if (row == 0 && cell.type == CELL_TEXT &&
                span_matches(span_of(grid->headings[i].name), "station"))
                format_text(first_station, FOLDED_SIZE, "%.*s", SPAN_SHOWN(cell.text));
            column->glance.largest = fmax(column->glance.largest, cell_number(&cell));
            const Holds holds =
                column->glance.holds == HOLDS_NOTHING || column->glance.holds == HOLDS_WORDS
                    ? kind_of(&cell)
                    : HOLDS_NOTHING;
            if (holds == HOLDS_WORDS) {
                column->glance.words_vary |= column->glance.holds == HOLDS_WORDS &&
                                             span_hash(cell.text) != column->glance.word;
                column->glance.word = span_hash(cell.text);
            } else if (holds == HOLDS_NUMBERS && isnan(cell_number(&cell))) {
                format_text(column->glance.suffix, sizeof column->glance.suffix, "%.*s",
                            SPAN_SHOWN(cell_unit(cell.text, &(double){0})));
            }
            column->glance.holds = holds == HOLDS_NOTHING ? column->glance.holds : holds;
        }
    // The reading itself will meet any fault of a file's.
    return !why->out_of_memory && !(grid->is_table && step == FILE_FAILED) &&
           grid->rewind(grid, why);
}
