// Gathers the stamps of a table's rows, and finds the usual step between them.
#include "reading/scan/time_step.h"

enum {
    LONGEST_STEP_HOURS = 3, // of readings that can still be made into days, as synoptic ones are
    // Rows that are closer than this are readings. A day's row may be stamped at varying times.
    SHORTEST_DAY_HOURS = 18,
    SHORTEST_MONTH_DAYS = 27, // a little under February, for the same reason
    FEWEST_MONTHS = 3,        // two dates may fall on the first by chance
    MIDDLE_OF_MONTH = 15      // or the day after it
};

// Seconds that are added to a key for each station: more than any two dates are apart.
static const double station_stride = 0x1p38;

void stamps_start(Stamps *stamps) {
    stamps->count = 0;
    stamps->dates = stamps->months = 0;
    stamps->times_vary = false;
    stamps->on_firsts = stamps->on_middles = stamps->on_lasts = true;
}

static void note_date(Stamps *stamps, const Moment *moment) {
    const Period period = moment->period;
    const int day = period_date(period).day;
    const bool has_year = period.year != 0;
    if (stamps->dates == 0)
        stamps->first_seconds = moment->seconds;
    stamps->dates++;
    stamps->times_vary |= moment->seconds != stamps->first_seconds;
    stamps->on_firsts &= has_year && day == 1;
    stamps->on_middles &= has_year && (day == MIDDLE_OF_MONTH || day == MIDDLE_OF_MONTH + 1);
    stamps->on_lasts &= has_year && day == calendar_month_length(period.year, period.month);
}

bool stamps_add(Stamps *stamps, const Station *station, const Moment *moment, int64_t row) {
    if (period_is_month(moment->period))
        stamps->months++;
    else
        note_date(stamps, moment);
    int timed = 0;
    while (timed < TIMED_STATIONS && stamps->timed[timed] && stamps->timed[timed] != station)
        timed++;
    if (timed == TIMED_STATIONS)
        return true;
    stamps->timed[timed] = station;
    Keyed *items = memory_grow(stamps->items, &stamps->capacity, stamps->count + 1, sizeof *items);
    if (!items)
        return false;
    stamps->items = items;
    items[stamps->count++] =
        (Keyed){.key = moment_clock(moment) + timed * station_stride, .index = (size_t)row};
    return true;
}

void stamps_free(Stamps *stamps) {
    memory_free(stamps->items);
}

// The median time from one stamp to the next; NAN if there are not two. False without memory.
static bool find_step(Stamps *stamps, double *step) {
    Keyed *steps = memory_array(stamps->count, sizeof *steps);
    if (!steps)
        return false;
    sort_keyed(stamps->items, stamps->count);
    size_t count = 0;
    for (size_t i = 1; i < stamps->count; i++) {
        const double apart = stamps->items[i].key - stamps->items[i - 1].key;
        if (apart > 0 && apart < station_stride / 2)
            steps[count++].key = apart;
    }
    sort_keyed(steps, count);
    *step = count ? steps[(count - 1) / 2].key : NO_NUMBER;
    stamps->distinct = count + 1;
    memory_free(steps);
    return true;
}

static bool are_months(const Stamps *stamps, const Schema *schema) {
    if (stamps->dates == 0)
        return stamps->months > 0;
    return !schema->is_tidy && stamps_may_be_months(stamps) && stamps->distinct >= FEWEST_MONTHS &&
           schema->step >= SHORTEST_MONTH_DAYS * SECONDS_PER_DAY;
}

static bool are_readings(const Schema *schema) {
    if (schema->publisher->has_split_days)
        return false;
    if (isnan(schema->step)) // A lone row is a reading only if it states its interval.
        return schema_has(schema, ROLE_INTERVAL);
    // A tidy table whose readings are too few to roll up is left for solar_qc to judge.
    const int most_hours = schema->is_tidy ? LONGEST_STEP_HOURS : SHORTEST_DAY_HOURS;
    return schema->step <= most_hours * SECONDS_PER_HOUR;
}

bool time_step_settle(Stamps *stamps, Schema *schema) {
    if (!find_step(stamps, &schema->step))
        return false;
    if (are_months(stamps, schema))
        schema->row_kind = ROWS_ARE_MONTHS;
    else
        schema->row_kind = are_readings(schema) ? ROWS_ARE_READINGS : ROWS_ARE_DAYS;
    return true;
}

static void apply_to_readings(Schema *schema, const CellTable *cells, int date) {
    if (schema->step > LONGEST_STEP_HOURS * SECONDS_PER_HOUR) {
        Problem doubt;
        problem_set(&doubt,
                    "has a reading only every %.3g hours, which is too few to make days of; it "
                    "needs one at least every %d hours",
                    schema->step / SECONDS_PER_HOUR, LONGEST_STEP_HOURS);
        schema_doubt(schema, cells, date, &doubt);
    } else if (schema->step > 0) {
        schema_explain(schema, date, "a reading every %.4g minutes, rolled up to days",
                       schema->step / 60);
    }
    schema->is_tidy = false;
}

static void apply_to_months(const Stamps *stamps, Schema *schema, int date) {
    schema_explain(schema, date,
                   stamps->dates ? "one date in each month, so the rows are months"
                                 : "the rows are months");
    for (int i = 0; i < schema->width; i++) {
        const Column *column = &schema->columns[i];
        if (column->meaning.rank == RANK_PUBLISHER && column_has_quirk(column, MONTHS_RECORD))
            schema_leave_out(schema, i, "is the month's record, not the mean of its days");
    }
}

static void apply_to_days(const Stamps *stamps, Schema *schema, int date) {
    const bool are_midnights = !stamps->times_vary && stamps->first_seconds == 0;
    schema->ends_days_at_midnight = schema->publisher->ends_days_at_midnight && are_midnights;
    if (schema->ends_days_at_midnight)
        schema_explain(schema, date, "each row is stamped at the midnight that ends its day");
}

void time_step_apply(const Stamps *stamps, Schema *schema, const CellTable *cells) {
    const int date = schema_date_column(schema);
    if (date == NO_COLUMN)
        return;
    if (schema->row_kind == ROWS_ARE_READINGS) {
        apply_to_readings(schema, cells, date);
        return;
    }
    if (schema->row_kind == ROWS_ARE_MONTHS)
        apply_to_months(stamps, schema, date);
    else
        apply_to_days(stamps, schema, date);
    for (Role role = ROLE_TIME; role <= ROLE_MINUTE; role++)
        if (schema_has(schema, role))
            schema_leave_out(schema, schema->column_of[role],
                             "a day has one row, so its time is not needed");
}
