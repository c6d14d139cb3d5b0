// Dates a row, from one column or from several.
#include "reading/rows/row_date.h"

#include "files/summary.h"
#include "reading/rows/row_value.h"
#include "reading/words/written_number.h"

enum { LEAP_YEAR = 2000 }; // in which any day of a month exists

// For a date that no option can put right.
static const char mend_the_row[] = "; mend or remove that row";

typedef struct {
    Role role;
    int lowest, highest;
} DatePart;

static const DatePart years = {.role = ROLE_YEAR, .lowest = 0, .highest = 9999};
static const DatePart months = {.role = ROLE_MONTH, .lowest = 1, .highest = 12};
static const DatePart days = {.role = ROLE_DAY, .lowest = 1, .highest = LONGEST_YEAR};
static const DatePart minutes = {.role = ROLE_MINUTE, .lowest = 0, .highest = 60};

static bool blame(const SourceTable *table, Role role, const Cell *cell, Problem *why) {
    return cells_blame_value(table->cells, table->schema.column_of[role], cell, why);
}

static NEVER_INLINE bool refuse_part(const SourceTable *table, Role role, const Cell *cell,
                                     Problem *why) {
    problem_set(why, "is not a %s", role_name(role));
    problem_advise(why, "; if the date is in another column, give ", advice_column("day", "..."));
    return blame(table, role, cell, why);
}

// 0 for an empty cell, or for a column that is not there.
static bool read_part(const SourceTable *table, DatePart part, int *value, Problem *why) {
    Cell cell;
    *value = 0;
    if (!row_cell(table, part.role, &cell, why))
        return false;
    if (cell.type == CELL_NULL)
        return true;
    double number = written_number(&cell);
    if (isnan(number) && number_is_missing_word(span_trim(cell.text)))
        return true;
    if (isnan(number) && part.role == ROLE_MONTH)
        number = calendar_month_named(span_trim(cell.text));
    if (!(number >= part.lowest && number <= part.highest) || number != floor(number))
        return refuse_part(table, part.role, &cell, why);
    *value = part.role == ROLE_YEAR ? full_year((int)number) : (int)number;
    return true;
}

static bool check_filled(const SourceTable *table, Role role, int value, Problem *why) {
    if (value != 0 || !schema_has(&table->schema, role))
        return true;
    problem_set(why, "is empty, so the row has no date; write the %s on every row",
                role_name(role));
    return cells_blame(table->cells, table->schema.column_of[role], why);
}

// A date may lack its year or its day. Without a month, its day is that of the year.
static bool period_of_parts(Date date, Period *period, Message *why) {
    if (date.month == 0) {
        if (date.year == 0 || date.day == 0 || date.day > calendar_year_length(date.year))
            return message_set(why, "is not a date: %d has no day %d", date.year, date.day);
        date = calendar_date_of_day(date.year, date.day);
    }
    // Without a year, 29 February is allowed, and shares the 60th day with 1 March.
    const Date whole = {.year = date.year ? date.year : LEAP_YEAR,
                        .month = date.month,
                        .day = date.day ? date.day : 1};
    if (!stamp_check_date(whole, why))
        return false;
    *period = date.day ? period_of_date(date) : period_of_month(date.year, date.month);
    return true;
}

static bool read_parts(const SourceTable *table, Moment *moment, Problem *why) {
    const Schema *schema = &table->schema;
    Date date = {0};
    if (!read_part(table, years, &date.year, why) || !read_part(table, months, &date.month, why) ||
        !read_part(table, days, &date.day, why))
        return false;
    if (schema_has(schema, ROLE_DATE)) { // It is a month, with the days beside it.
        date.year = moment->period.year;
        date.month = moment->period.month;
    }
    if (date.year == 0 && date.month == 0 && date.day == 0)
        return true;
    if (!check_filled(table, ROLE_YEAR, date.year, why) ||
        !check_filled(table, ROLE_MONTH, date.month, why) ||
        !check_filled(table, ROLE_DAY, date.day, why))
        return false;
    if (period_of_parts(date, &moment->period, problem_plain(why)))
        return true;
    problem_append(why, mend_the_row);
    const Role finest = schema_has(schema, ROLE_DAY) ? ROLE_DAY : ROLE_MONTH;
    return cells_blame(table->cells, schema->column_of[finest], why);
}

static NEVER_INLINE bool refuse_date(const SourceTable *table, const Cell *cell, StampResult result,
                                     Problem *why) {
    if (result == STAMP_AMBIGUOUS) {
        problem_set(why, "is not written like the dates above it");
        problem_advise(why, "; give its order, such as ",
                       advice_text("date_order", span_of("dmy")));
    } else if (result == STAMP_IMPOSSIBLE) {
        problem_append(why, mend_the_row);
    }
    return blame(table, ROLE_DATE, cell, why);
}

static bool read_time(const SourceTable *table, const DateStyle *style, Moment *moment,
                      Problem *why) {
    Cell cell;
    if (!row_cell(table, ROLE_TIME, &cell, why))
        return false;
    if (!moment_set_time(&cell, style, moment)) {
        problem_set(why, "is not a time of day%s", mend_the_row);
        return blame(table, ROLE_TIME, &cell, why);
    }
    int minute;
    if (!read_part(table, minutes, &minute, why))
        return false;
    moment->seconds += 60 * minute;
    return true;
}

bool row_moment(const SourceTable *table, const DateStyle *style, Moment *moment, Problem *why) {
    const Schema *schema = &table->schema;
    Cell cell;
    if (!row_cell(table, ROLE_DATE, &cell, why))
        return false;
    const StampResult result = moment_of_date(&cell, style, moment, problem_plain(why));
    if (result != STAMP_READ)
        return refuse_date(table, &cell, result, why);
    const bool has_parts = schema_has(schema, ROLE_MONTH) || schema_has(schema, ROLE_DAY);
    if (has_parts && !read_parts(table, moment, why))
        return false;
    return !schema_has(schema, ROLE_TIME) || read_time(table, style, moment, why);
}

bool row_is_summary(const SourceTable *table) {
    for (Role role = ROLE_DATE; role <= ROLE_DAY; role++) {
        Cell cell;
        Problem ignored;
        if (row_cell(table, role, &cell, &ignored) && cell.type == CELL_TEXT &&
            summary_replaces_date(cell.text))
            return true;
    }
    return false;
}

// A record that runs from 35 to 36 would leap back by a century.
static bool check_century(SourceTable *table, int year, Problem *why) {
    const bool leaps_back = table->memory.last_year == full_year(LAST_SHORT_YEAR) &&
                            year == full_year(LAST_SHORT_YEAR + 1);
    if (!leaps_back || table->schema.is_tidy) {
        table->memory.last_year = year;
        return true;
    }
    problem_set(why,
                "passes from the year %d to %d, so two digits do not tell the century; "
                "write the years with four",
                LAST_SHORT_YEAR, LAST_SHORT_YEAR + 1);
    return cells_blame(table->cells, schema_date_column(&table->schema), why);
}

static Period day_at(double seconds) {
    return period_of_date(calendar_date_at(seconds));
}

bool row_date(SourceTable *table, Row *row, Problem *why) {
    const Schema *schema = &table->schema;
    Moment moment;
    if (!row_moment(table, &schema->dates, &moment, why) ||
        !check_century(table, moment.period.year, why))
        return false;
    row->period = moment.period;
    row->zone = moment.offset;
    row->time = NO_NUMBER;
    if (moment.period.first_day == 0 || period_is_month(moment.period))
        return true;
    if (schema->row_kind == ROWS_ARE_READINGS)
        row->time = moment_clock(&moment) - number_or(moment.offset, number_or(schema->clock, 0));
    else if (schema->row_kind == ROWS_ARE_MONTHS)
        row->period = period_of_month(moment.period.year, moment.period.month);
    else if (schema->ends_days_at_midnight)
        row->period = day_at(moment_clock(&moment) - 1);
    else if (moment.offset == 0 && !isnan(schema->clock)) // A local day is stamped in UTC.
        row->period = day_at(moment_clock(&moment) + schema->clock);
    return true;
}
