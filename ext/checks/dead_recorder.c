// Finds a sunshine recorder that has stopped. Each sunless day of a run adds evidence, which is
// minus the logarithm of the chance that a real sunless spell would last through such a day. The
// weights and limits were set by judgement (see checks.c).
#include "checks/dead_recorder.h"

enum { SHORTEST_RUN = 4 };                // days; a shorter one is never worth a finding
static const double enough_evidence = 14; // a chance of under one in a million

// What the station's days are like, for judging a run of them without sun.
typedef struct {
    double rows[12], sunless[12];   // by calendar month
    double sunny_rows, sunny_range; // the sunny days, and the sum of their ranges of temperature
    bool trusts_radiation, trusts_cloud; // to be in the right unit
} SunshineClimate;

static bool is_sunless(const Day *day) {
    return day->sunshine_ratio == 0;
}

// A weight of -1 takes the days out again.
static void add_to_climate(SunshineClimate *climate, const Day *days, size_t count, double weight) {
    const double sunny = 0.5; // of the day's length
    for (const Day *day = days; day < days + count; day++) {
        if (isnan(day->sunshine_ratio))
            continue;
        climate->rows[day->period.month - 1] += weight;
        climate->sunless[day->period.month - 1] += is_sunless(day) ? weight : 0;
        if (day->sunshine_ratio > sunny && has_all(day->valid, TEMPERATURE_RANGE)) {
            climate->sunny_rows += weight;
            climate->sunny_range += weight * day_temperature_range(day);
        }
    }
}

// The share of days that are sunless at the dullest places, which rises as the sun gets lower.
static double dullest_share(double extraterrestrial) {
    static const struct {
        double below_h0, share;
    } steps[] = {{4, 0.97}, {8, 0.7}, {14, 0.5}, {UNBOUNDED, 0.35}};
    size_t step = 0;
    while (extraterrestrial >= steps[step].below_h0)
        step++;
    return steps[step].share;
}

// The chance that a sunless spell goes on for another day is about the root of the month's share of
// sunless days. That share comes from the station's other years, so that hills which hide the sun
// each winter raise no finding. Without other years it is that of the dullest places.
static double evidence_of_season(const SunshineClimate *climate, const Day *day) {
    const double made_up_rows = 10;  // at the dullest share, to steady that of a short record
    const double least_share = 0.04; // so that even a desert may have a few sunless days
    const double dullest = dullest_share(day->sun.extraterrestrial);
    const int month = day->period.month - 1;
    const double share =
        (climate->sunless[month] + made_up_rows * dullest) / (climate->rows[month] + made_up_rows);
    const double least = period_is_month(day->period) ? dullest : least_share;
    return -0.5 * log(fmax(share, least)) * day->period.days;
}

// Whether the range of temperature is wider than on the station's average sunny day.
static bool has_sunny_range(const SunshineClimate *climate, const Day *day) {
    const double fewest_sunny_rows = 10;
    return has_all(day->valid, TEMPERATURE_RANGE) && climate->sunny_rows >= fewest_sunny_rows &&
           day_temperature_range(day) * climate->sunny_rows > climate->sunny_range;
}

// Under 1 in 200 real sunless days has a K above 0.4. Over snow it is higher.
static double brightest_sunless(const Day *day) {
    const double snowy_latitude = 60, usual = 0.4, over_snow = 0.6;
    return fabs(day->latitude) > snowy_latitude ? over_snow : usual;
}

// The season's evidence, raised or lowered by what the other instruments saw.
static double evidence_of(const SunshineClimate *climate, const Day *day) {
    const double low_sun = 5; // H0 in MJ/m², at which they say little of the sunshine
    const double overcast_clearness = 0.22;         // a day as dark as this was truly sunless
    const double far_brighter = 0.1;                // in K
    const double few_clouds = 3, covered_sky = 7.5; // oktas
    const double for_clear_sky = 3.5, for_bright_day = 2, for_wide_range = 1.5;
    const double discount_when_covered = 3;

    if (day->sun.extraterrestrial <= low_sun)
        return evidence_of_season(climate, day);
    const double clearness = climate->trusts_radiation ? day->clearness : NO_NUMBER;
    const double cloud = climate->trusts_cloud ? day_value(day, CLOUD) : NO_NUMBER;
    if (clearness < overcast_clearness)
        return 0;
    const double of_season = evidence_of_season(climate, day);
    if (clearness > brightest_sunless(day) + far_brighter || cloud <= few_clouds)
        return of_season + for_clear_sky;
    if (clearness > brightest_sunless(day))
        return of_season + for_bright_day;
    if (isnan(clearness) && has_sunny_range(climate, day))
        return of_season + for_wide_range;
    return cloud > covered_sky ? of_season / discount_when_covered : of_season;
}

typedef struct {
    size_t first, end; // its rows
    int days;
} SunlessRun;

// A duplicate of the row before does not count again.
static bool counts_in_run(const StationRecord *record, size_t first, size_t row) {
    const Day *day = &record->days[row];
    return is_sunless(day) && (row == first || !is_same_period(day, day - 1));
}

// A run goes on through missing days and polar night, until the sun is seen.
static SunlessRun run_from(const StationRecord *record, size_t first) {
    SunlessRun run = {.first = first, .end = first};
    for (; run.end < record->count && !(record->days[run.end].values[SUNSHINE] > 0); run.end++)
        if (counts_in_run(record, first, run.end))
            run.days += record->days[run.end].period.days;
    return run;
}

static double evidence_of_run(const StationRecord *record, const SunshineClimate *climate,
                              SunlessRun run) {
    double evidence = 0;
    for (size_t row = run.first; row < run.end; row++)
        if (counts_in_run(record, run.first, row))
            evidence += evidence_of(climate, &record->days[row]);
    return evidence;
}

static void report_run(Checking *checking, SunlessRun run) {
    StationRecord *record = checking->record;
    findings_add(checking->findings, finding_from(run.first, FINDING_STUCK, SUNSHINE, 0),
                 "sunshine is stuck at 0 for %d days from %s, which the climate or the other "
                 "instruments rule out, so it is taken as missing; check the recorder",
                 run.days, day_in_words(&record->days[run.first]).text);
    for (size_t row = run.first; row < run.end; row++) {
        if (!is_sunless(&record->days[row]))
            continue;
        if (row > run.first)
            findings_add_row(checking->findings, row, 0);
        record_make_missing(record, ONLY(SUNSHINE), row, row + 1);
    }
}

void check_dead_recorder(Checking *checking) {
    const StationRecord *record = checking->record;
    if (!(record->given & ONLY(SUNSHINE)))
        return;
    SunshineClimate climate = {
        .trusts_radiation = !findings_have(checking->findings, WRONG_SIZE, 0),
        .trusts_cloud = !findings_have(checking->findings, WRONG_SIZE, ONLY(CLOUD))};
    add_to_climate(&climate, record->days, record->count, 1);
    for (size_t row = 0; row < record->count; row++) {
        if (!is_sunless(&record->days[row]))
            continue;
        const SunlessRun run = run_from(record, row);
        row = run.end;
        if (run.days < SHORTEST_RUN)
            continue;
        SunshineClimate without_run = climate;
        add_to_climate(&without_run, record->days + run.first, run.end - run.first, -1);
        if (evidence_of_run(record, &without_run, run) > enough_evidence) {
            report_run(checking, run);
            climate = without_run;
        }
    }
}
