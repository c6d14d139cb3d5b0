// Boils each measuring station down to what it lends.
#include "study/network.h"

#include "base/memory.h"
#include "study/seasons.h"

bool site_of(const Study *study, Site *site) {
    const double earth_radius = 6371; // km, on average
    const StationRecord *record = &study->record;
    if (record->count == 0 || isnan(study->longitude))
        return false;
    const Day *day = &record->days[record->count - 1]; // since rows without a day come first
    if (!day_is_placed(day))
        return false;
    const double phi = to_radians(day->latitude), lambda = to_radians(study->longitude);
    *site = (Site){.x = earth_radius * cos(phi) * cos(lambda),
                   .y = earth_radius * cos(phi) * sin(lambda),
                   .z = earth_radius * sin(phi),
                   .latitude = day->latitude,
                   .elevation = day_value(day, ELEVATION)};
    return true;
}

static bool may_lend(const StationRecord *record) {
    const FindingKinds faults = ONLY(FINDING_UNIT) | ONLY(FINDING_SCALE) | ONLY(FINDING_LATITUDE) |
                                ONLY(FINDING_TOTALS) | ONLY(FINDING_SHIFT) |
                                ONLY(FINDING_TIME_STEP);
    return record->measured > 0 && !record_is_spoiled(record) &&
           !findings_have(&record->findings, faults, WORLD_INPUTS);
}

// The patterns whose slants are tracked, which are those that a borrower most likely has. Of two
// that share a track, a day takes the first that it has.
enum { SLANT_PATTERN_COUNT = 3 };
static const Pattern slant_patterns[SLANT_PATTERN_COUNT] = {HAS_SUNSHINE, HAS_RANGE | HAS_RAIN,
                                                            HAS_RANGE};

static void fit_pattern(Lender *lender, const Evidence *evidence, Pattern pattern,
                        Submodel slant_fits[SLANT_PATTERN_COUNT]) {
    Posterior posterior;
    adaptive_solve(evidence, pattern, NULL, &posterior);
    LentDeparture *lent = &lender->departures[departure_place(pattern)];
    for (int i = 0; i < evidence->sums->terms.count; i++)
        lent->shifts[i] = (float)posterior.departure.shifts[i];
    lent->unknown = (float)posterior.departure.unknown;
    for (size_t i = 0; i < SLANT_PATTERN_COUNT; i++)
        if (pattern == slant_patterns[i])
            slant_fits[i] = posterior.submodel;
}

// Fits `adaptive` for every pattern that the station's inputs allow, and keeps the fits of those
// that have a slant. False when memory runs out.
static bool learn_departures(Lender *lender, const StationRecord *record, DayTable *table,
                             Submodel slant_fits[SLANT_PATTERN_COUNT]) {
    enum { ENOUGH_DAYS = 1200 }; // more would only refine what is local; set by judgement
    const EvidenceChoices choices = {.step = lender->step,
                                     .ignored_inputs = ONLY(TMEAN),
                                     .days_skipped = record->measured / ENOUGH_DAYS};
    RidgeSums sums;
    Evidence evidence;
    if (!adaptive_gather(table, choices, &sums, &evidence))
        return false;
    for (int i = 0; i < evidence.count; i++)
        lender->inputs |= evidence.totals[i].pattern;
    for (Pattern pattern = 1; pattern <= lender->inputs; pattern++)
        if (has_all(lender->inputs, pattern))
            fit_pattern(lender, &evidence, pattern, slant_fits);
    memory_free(evidence.totals);
    return true;
}

static bool is_tracked(TimeStep step, const Day *day) {
    const double faintest_sun = 1; // H0 in MJ/m², below which K is mostly twilight
    return day_is_measured(day) && day->period.year != 0 && step_suits(step, day) &&
           day->sun.extraterrestrial > faintest_sun;
}

// The offset makes the number positive, so that the cast rounds it to the nearest.
static int8_t in_track_units(double value) {
    return (int8_t)((int)(clamp(value / TRACK_UNIT, -INT8_MAX, INT8_MAX) + 128.5) - 128);
}

static void track_days(Lender *lender, const DayTable *table,
                       const Submodel slant_fits[SLANT_PATTERN_COUNT]) {
    Seasonal seasonal = {0};
    for (const Day *day = table->days; day < table->days + table->count; day++)
        if (is_tracked(lender->step, day))
            seasonal_add(&seasonal, day, day->clearness);
    (void)seasonal_finish(&seasonal, NO_NUMBER);
    double explained[SLANT_PATTERN_COUNT];
    for (size_t i = 0; i < SLANT_PATTERN_COUNT; i++)
        explained[i] = explained_share(slant_patterns[i]);
    for (size_t row = 0; row < table->count; row++) {
        const Day *day = &table->days[row];
        if (!is_tracked(lender->step, day))
            continue;
        int8_t *tracks = lender->days[track_number(day) - lender->first].of;
        const double usual = seasonal_mean(&seasonal, day), sky = day->clearness - usual;
        const Pattern inputs = pattern_of(day->valid) & lender->inputs;
        tracks[TRACK_SKY] = in_track_units(sky);
        for (size_t i = 0; i < SLANT_PATTERN_COUNT; i++) {
            const Track track = slant_track(slant_patterns[i]);
            if (tracks[track] != NOT_TRACKED || !has_all(inputs, slant_patterns[i]))
                continue;
            const double estimate =
                plausible_clearness(day, submodel_clearness(&slant_fits[i], &table->factors[row]));
            tracks[track] = in_track_units(estimate - usual - explained[i] * sky);
        }
    }
}

// A lender with room for its days, none of which is tracked yet. NULL when memory runs out.
static Lender *new_lender(const Study *study, Site site) {
    const StationRecord *record = &study->record;
    const TimeStep step = usual_step(record->days, record->count);
    int64_t first = 0, last = -1;
    for (const Day *day = record->days; day < record->days + record->count; day++) {
        if (!is_tracked(step, day))
            continue;
        if (last < first)
            first = track_number(day);
        last = track_number(day);
    }
    const size_t track_bytes = (size_t)(last - first + 1) * sizeof(TrackedDay);
    Lender *lender = memory_resize(NULL, sizeof *lender + track_bytes);
    if (!lender)
        return NULL;
    *lender = (Lender){
        .station = study->number, .site = site, .step = step, .first = first, .last = last};
    memset(lender->days, NOT_TRACKED, track_bytes);
    return lender;
}

bool network_add(Network *network, const Study *study) {
    const StationRecord *record = &study->record;
    Site site;
    if (!may_lend(record) || !site_of(study, &site))
        return true;
    Lender **lenders =
        memory_grow(network->lenders, &network->capacity, network->count + 1, sizeof(Lender *));
    if (!lenders)
        return false;
    network->lenders = lenders;
    Lender *lender = new_lender(study, site);
    if (!lender)
        return false;
    lenders[network->count++] = lender;

    Submodel slant_fits[SLANT_PATTERN_COUNT] = {{0}};
    day_table_set(&network->table, record->days, record->count);
    if (!learn_departures(lender, record, &network->table, slant_fits))
        return false;
    track_days(lender, &network->table, slant_fits);
    return true;
}

void network_free(Network *network) {
    for (size_t i = 0; i < network->count; i++)
        memory_free(network->lenders[i]);
    memory_free(network->lenders);
    day_table_free(&network->table);
}
