// Stage 5: makes a standard row of a row's position (row_station.c), its values (row_value.c) and
// its date (row_date.c).
#include "reading/rows/standard_row.h"

#include "reading/rows/row_date.h"
#include "reading/rows/row_station.h"
#include "reading/rows/row_value.h"
#include "sun/evaporation.h"

// What some tables state on each row about its values. A number that is not stated is NAN.
typedef struct {
    int unit_system;
    double minutes; // that the reading covers
    double rain_hours;
    double wind_height;
} Circumstances;

static bool read_unit_system(const SourceTable *table, int *system, Problem *why) {
    const int *numbers = table->schema.publisher->unit_system_numbers;
    double number;
    if (!row_number(table, ROLE_UNIT_SYSTEM, &number, why))
        return false;
    for (*system = 0; *system < UNIT_SYSTEMS; ++*system)
        if (number == numbers[*system])
            return true;
    problem_set(why, "is none of the unit systems %d, %d and %d", numbers[0], numbers[1],
                numbers[2]);
    return cells_blame(table->cells, table->schema.column_of[ROLE_UNIT_SYSTEM], why);
}

static bool read_circumstances(const SourceTable *table, Circumstances *stated, Problem *why) {
    stated->unit_system = table->schema.unit_system;
    if (schema_has(&table->schema, ROLE_UNIT_SYSTEM) &&
        !read_unit_system(table, &stated->unit_system, why))
        return false;
    return row_number(table, ROLE_INTERVAL, &stated->minutes, why) &&
           row_number(table, ROLE_RAIN_HOURS, &stated->rain_hours, why) &&
           row_number(table, ROLE_WIND_HEIGHT, &stated->wind_height, why);
}

static bool read_weather(const SourceTable *table, int unit_system, Row *row, bool *has_value,
                         Problem *why) {
    for (Variables left = table->schema.variables & ~ONLY(ELEVATION); left;) {
        const Variable variable = take_variable(&left);
        const Column *column = schema_column(&table->schema, (Role)variable);
        double number;
        if (!row_column_number(table, (Role)variable, &number, why))
            return false;
        *has_value |= !isnan(number);
        row->values[variable] = unit_convert(&column->units[unit_system], number) * column->scale;
    }
    return true;
}

static void correct_rain(const Schema *schema, const Circumstances *stated, Row *row) {
    double *values = row->values;
    // Rain that was gathered over several hours would be counted again in each of them.
    if (schema_has(schema, ROLE_RAIN_HOURS) && stated->rain_hours != 1)
        values[PRECIPITATION] = NO_NUMBER;
    if (!column_has_quirk(schema_column(schema, PRECIPITATION), BLANK_IS_DRY))
        return;
    const bool was_observed = !isnan(values[TMEAN]) || !isnan(values[TMAX]) || !isnan(values[TMIN]);
    if (was_observed && !period_is_month(row->period))
        values[PRECIPITATION] = number_or(values[PRECIPITATION], 0);
}

static void divide_monthly_totals(const Schema *schema, int unit_system, Row *row) {
    for (Variables left = schema->variables; left;) {
        const Variable variable = take_variable(&left);
        if (schema_column(schema, (Role)variable)->units[unit_system].per == PER_MONTH)
            row->values[variable] /= row->period.days;
    }
}

static void start_row(const SourceTable *table, Place place, double minutes, Row *row) {
    row->table = table->number;
    row->seconds = minutes > 0 && minutes <= MINUTES_PER_DAY ? (float)(60 * minutes) : 0;
    row->latitude = place.latitude;
    row->longitude = place.longitude;
    for (int variable = 0; variable < VARIABLE_COUNT; variable++)
        row->values[variable] = NO_NUMBER;
    row->values[ELEVATION] = place.elevation;
}

bool standard_row(const Source *source, SourceTable *table, const Station *station, Row *row,
                  bool *is_record, Problem *why) {
    const Schema *schema = &table->schema;
    Place place;
    Circumstances stated;
    bool has_value = false;
    *is_record = false;
    if (!row_place(source, table, station, &place, why) || !read_circumstances(table, &stated, why))
        return false;
    start_row(table, place, stated.minutes, row);
    if (!read_weather(table, stated.unit_system, row, &has_value, why))
        return false;
    if (!row_date(table, row, why)) {
        // An empty 30 February is no loss, and neither is a row of totals.
        const bool is_empty = !has_value && !schema->is_tidy;
        return !problem_is_memory(why) && (is_empty || row_is_summary(table));
    }
    *is_record = has_value || row->period.first_day > 0 || schema->is_tidy;

    if (stated.wind_height >= LOWEST_WIND_VANE && stated.wind_height != STANDARD_WIND_HEIGHT)
        row->values[WIND] = wind_at_2m(row->values[WIND], stated.wind_height);
    if (schema_has(schema, PRECIPITATION))
        correct_rain(schema, &stated, row);
    if (period_is_month(row->period))
        divide_monthly_totals(schema, stated.unit_system, row);
    return true;
}
