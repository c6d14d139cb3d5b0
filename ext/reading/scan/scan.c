// Stage 4: completes a schema from the table's rows. It stops as soon as nothing is left to settle.
//
//   stated_units.c      takes the units that the options, the file or the publisher state.
//   date_order.c        finds the order of day, month and year.
//   time_step.c         finds whether the rows are days, months or a logger's readings.
//   inferred_units.c    finds the other units from a sample of the values (possible_units.c).
//   hidden_stations.c   finds stations under a name that we do not know.
#include "reading/scan/scan.h"

#include "reading/rows/row_date.h"
#include "reading/rows/row_station.h"
#include "reading/rows/row_value.h"
#include "reading/scan/date_order.h"
#include "reading/scan/hidden_stations.h"
#include "reading/scan/inferred_units.h"
#include "reading/scan/stated_units.h"
#include "reading/scan/time_step.h"
#include "sun/geometry.h"

enum {
    ENOUGH_STAMPS = 200,  // to know the usual step
    ENOUGH_ROWS = 5000,   // even if few of them are of the stations that are timed
    ENOUGH_VALUES = 2000, // of a variable, to judge its unit
    // A table whose dates each come more often than this has a time or a station that we missed.
    MOST_ROWS_PER_STAMP = 4
};

// In MJ/m². Near the polar night, a share of H0 says nothing about the unit.
static const double least_telling_h0 = 2;

typedef struct {
    Source *source;
    SourceTable *table;
    bool is_joined;
    int64_t rows;
    DateOrders orders;
    Stamps stamps;
    size_t next_look; // the number of stamps at which to work out the step again
    // The unit of these rests on their values, so the scan goes on until it has enough.
    Variables unknown;
    // The unit of these is known, so they are sampled only from the rows that are read anyway.
    Variables spot_checked;
    Samples samples;
} Scan;

static double share_of_h0(Scan *scan, const Station *station, Period period, double radiation,
                          Problem *why) {
    Place place = NOWHERE;
    if (period.first_day == 0 || !row_place(scan->source, scan->table, station, &place, why) ||
        !is_latitude(place.latitude))
        return 0;
    const double h0 = sun_day(METHOD_COOPER, place.latitude, period).extraterrestrial;
    return h0 > least_telling_h0 ? radiation / h0 : 0;
}

// False only when memory runs out: the reading itself will meet any other fault.
static bool sample_row(Scan *scan, const Station *station, Period period, Problem *why) {
    const Variables sampled = scan->unknown | scan->spot_checked;
    double values[VARIABLE_COUNT] = {0};
    for (Variables left = sampled; left;) {
        const Variable variable = take_variable(&left);
        if (!row_number(scan->table, (Role)variable, &values[variable], why) &&
            problem_is_memory(why))
            return false;
        const int at = samples_offer(&scan->samples, variable, values[variable]);
        if (at != NOT_SAMPLED && variable == RADIATION)
            scan->samples.of[variable].shares[at].key =
                share_of_h0(scan, station, period, values[variable], why);
    }
    if (has_all(sampled, ONLY(TMEAN) | ONLY(DEWPOINT) | ONLY(HUMIDITY)))
        samples_check_dew_point(&scan->samples, values[TMEAN], values[DEWPOINT], values[HUMIDITY]);
    return !problem_is_memory(why);
}

static bool note_row(Scan *scan, const Station *station, Problem *why) {
    Moment moment;
    date_orders_try(&scan->orders, scan->table);
    if (!row_moment(scan->table, &scan->orders.style, &moment, why)) {
        if (problem_is_memory(why))
            return false;
        moment.period = (Period){0}; // The reading itself will meet the fault.
    }
    if (moment.period.first_day > 0) {
        scan->samples.months |= 1U << moment.period.month;
        if (!stamps_add(&scan->stamps, station, &moment, scan->rows))
            return problem_no_memory(why);
    }
    if (scan->rows == ENOUGH_ROWS)
        scan->spot_checked = 0;
    return sample_row(scan, station, moment.period, why);
}

static bool has_enough_values(const Scan *scan) {
    for (Variables left = scan->unknown; left;)
        if (scan->samples.of[take_variable(&left)].seen < ENOUGH_VALUES)
            return false;
    return !scan->unknown || samples_have_all_seasons(&scan->samples);
}

static bool has_seen_enough(const Scan *scan) {
    const Stamps *stamps = &scan->stamps;
    if (stamps->count < ENOUGH_STAMPS && scan->rows < ENOUGH_ROWS)
        return false;
    if (stamps->times_vary && stamps->count < scan->next_look)
        return false;
    return date_orders_are_settled(&scan->orders) && !stamps_may_be_months(stamps) &&
           has_enough_values(scan);
}

// Finds whether the rest of the rows could change anything, but for which is each station's last.
static bool check_if_settled(Scan *scan, bool *is_settled, Problem *why) {
    Schema *schema = &scan->table->schema;
    if (!has_seen_enough(scan))
        return true;
    if (!time_step_settle(&scan->stamps, schema))
        return problem_no_memory(why);
    // Readings in no order seem far apart until most have been seen.
    scan->next_look *= 2;
    *is_settled = !scan->stamps.times_vary || schema->step <= SECONDS_PER_HOUR;
    return true;
}

static bool needs_last_rows(const Scan *scan) {
    const Schema *schema = &scan->table->schema;
    const bool has_stations = schema_has(schema, ROLE_STATION) || schema->is_named_by_place;
    return has_stations && (scan->is_joined || schema_rows_must_wait(schema));
}

static bool scan_rows(Scan *scan, Problem *why) {
    SourceTable *table = scan->table;
    const bool needs_every_date = hidden_stations_may_be(&table->schema, &scan->source->options);
    bool is_settled = false;
    scan->rows = 0;
    scan->next_look = ENOUGH_STAMPS;
    stamps_start(&scan->stamps);
    date_orders_start(&scan->orders, &table->schema);
    for (;;) {
        const FileStep step = cells_next(table->cells, why);
        if (step == FILE_ENDED)
            break;
        Station *station = NULL;
        if (step == FILE_FAILED || !row_station(scan->source, table, &station, why))
            return false;
        scan->rows++;
        if (!station)
            continue;
        station->last_table = table->number;
        station->last_row = scan->rows;
        if (is_settled)
            continue;
        if (!note_row(scan, station, why))
            return false;
        if (!needs_every_date && !check_if_settled(scan, &is_settled, why))
            return false;
        if (is_settled && !needs_last_rows(scan)) {
            station->last_row = INT64_MAX;
            return true;
        }
    }
    table->row_count = scan->rows;
    return true;
}

// The stamps are noted in the likeliest order of dates, and again if another wins in the end.
static bool scan_in_right_order(Scan *scan, Problem *why) {
    SourceTable *table = scan->table;
    if (!scan_rows(scan, why))
        return false;
    date_orders_settle(&scan->orders, &table->schema, table->cells);
    if (table->schema.dates.order == scan->orders.style.order)
        return true;
    return cells_rewind(table->cells, why) && scan_rows(scan, why);
}

static void doubt_repeated_dates(const Scan *scan) {
    Schema *schema = &scan->table->schema;
    const Stamps *stamps = &scan->stamps;
    const bool expects_repeats = schema->is_tidy || schema->is_unfolded ||
                                 schema->is_named_by_place ||
                                 scan->source->options.left_out[ROLE_STATION];
    if (expects_repeats || problem_is_set(&schema->problem) ||
        stamps->count <= MOST_ROWS_PER_STAMP * (stamps->distinct + TIMED_STATIONS))
        return;
    Problem doubt;
    problem_set(&doubt, "has each date about %zu times",
                (stamps->count + stamps->distinct / 2) / stamps->distinct);
    problem_advise(&doubt, "; name the column that tells them apart, as in ",
                   advice_column("time", "..."));
    problem_advise(&doubt, ", or keep them all with ", advice_column("station", NULL));
    schema_doubt(schema, scan->table->cells, schema_date_column(schema), &doubt);
}

static bool complete_schema(Scan *scan, Problem *why) {
    const ReadOptions *options = &scan->source->options;
    Schema *schema = &scan->table->schema;
    const CellTable *cells = scan->table->cells;
    stated_units_take(schema, cells, options);
    scan->unknown = inferred_units_wanted(schema);
    scan->spot_checked = schema->variables & ~scan->unknown;
    if (!scan_in_right_order(scan, why))
        return false;
    if (!time_step_settle(&scan->stamps, schema))
        return problem_no_memory(why);
    time_step_apply(&scan->stamps, schema, cells);
    samples_sort(&scan->samples);
    inferred_units_settle(schema, cells, &scan->samples);
    if (hidden_stations_may_be(schema, options) &&
        !hidden_stations_find(scan->source, scan->table, &scan->stamps, why))
        return false;
    doubt_repeated_dates(scan);
    return true;
}

bool scan_table(Source *source, SourceTable *table, bool is_joined, Problem *why) {
    Scan *scan = memory_array(1, sizeof *scan);
    if (!scan)
        return problem_no_memory(why);
    scan->source = source;
    scan->table = table;
    scan->is_joined = is_joined;
    const bool ok = complete_schema(scan, why);
    stamps_free(&scan->stamps);
    memory_free(scan);
    return ok;
}
