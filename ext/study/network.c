#include "study/network.h"

#include "base/memory.h"
#include "study/seasons.h"

bool site_of(const Study *study, Site *site) {
    const double earth_radius = 6371;
    const Day *day = study->record.days + study->record.count - 1; // rows without a day come first
    if (study->record.count == 0 || !day_is_placed(day) || isnan(study->longitude))
        return false;
    const double phi = to_radians(day->latitude), lambda = to_radians(study->longitude);
    *site = (Site){earth_radius * cos(phi) * cos(lambda), earth_radius * cos(phi) * sin(lambda),
                   earth_radius * sin(phi), day->latitude, day_value(day, ELEVATION)};
    return true;
}

static bool may_lend(const Study *study) {
    const FindingKinds doubts = ONLY(FINDING_UNIT) | ONLY(FINDING_SCALE) | ONLY(FINDING_LATITUDE) |
                                ONLY(FINDING_TOTALS) | ONLY(FINDING_SHIFT) |
                                ONLY(FINDING_TIME_STEP);
    return study->record.measured > 0 && !study_is_spoiled(study) &&
           !study_found(study, doubts, WORLD_INPUTS);
}

// The patterns whose errors are tracked: the inputs that a borrower most likely has.
static const Pattern tracked_patterns[] = {HAS_SUNSHINE, HAS_RANGE | HAS_RAIN, HAS_RANGE};

// Also keeps the submodels of those tracked patterns that the station has.
static bool learn_departures(Lender *lender, const Study *study, const DayTable *table,
                             Submodel *tracked) {
    enum { ENOUGH_DAYS = 1200 }; // more would only refine what is local
    RidgeSums *sums = memory_array(1, sizeof *sums);
    if (!sums)
        return false;
    adaptive_open(sums, table, table->columns[H0], lender->step);
    sums->inputs &= ~ONLY(TMEAN);
    Evidence evidence = {sums, .unit = ORDINARY_H0};
    PatternSums *totals =
        ridge_add(sums, table, table->columns[H0], 1 + study->record.measured / ENOUGH_DAYS)
            ? ridge_totals(sums, NO_FOLD, &evidence.count)
            : NULL;
    evidence.totals = totals;
    for (int i = 0; i < evidence.count && totals; i++)
        lender->inputs |= totals[i].pattern;
    for (Pattern pattern = lender->inputs; pattern > 0; pattern = (pattern - 1) & lender->inputs) {
        Posterior posterior;
        adaptive_solve(&evidence, pattern, NULL, &posterior);
        for (int i = 0; i < sums->terms.count; i++)
            lender->departures[pattern / 2].shifts[i] = (float)posterior.departure.shifts[i];
        lender->departures[pattern / 2].unknown = (float)posterior.departure.unknown;
        for (size_t i = 0; i < COUNT_OF(tracked_patterns); i++)
            if (pattern == tracked_patterns[i])
                tracked[i] = posterior.submodel;
    }
    ridge_free(sums);
    memory_free(sums);
    memory_free(totals);
    return totals != NULL;
}

static bool is_tracked(const Lender *lender, const Day *day) {
    return day_is_measured(day) && day->period.year != 0 && step_suits(lender->step, day) &&
           day->sun.extraterrestrial > 1;
}

static int8_t in_track_units(double value) {
    return (int8_t)((int)(clamp(value / TRACK_UNIT, -INT8_MAX, INT8_MAX) + 128.5) - 128);
}

static void track_days(Lender *lender, const DayTable *table, const Submodel *tracked) {
    Seasonal usual = {{0}};
    for (const Day *day = table->days; day < table->days + table->count; day++)
        if (is_tracked(lender, day))
            seasonal_add(&usual, day, day->clearness);
    (void)seasonal_finish(&usual, NO_NUMBER);
    double explained[COUNT_OF(tracked_patterns)];
    for (size_t i = 0; i < COUNT_OF(explained); i++)
        explained[i] = explained_share(tracked_patterns[i]);
    for (size_t at = 0; at < table->count; at++) {
        const Day *day = &table->days[at];
        if (!is_tracked(lender, day))
            continue;
        int8_t *tracks = lender->tracks[track_number(day) - lender->first].of;
        const double mean = seasonal_mean(&usual, day), sky = day->clearness - mean;
        tracks[TRACK_SKY] = in_track_units(sky);
        for (size_t i = 0; i < COUNT_OF(tracked_patterns); i++) {
            int8_t *track = &tracks[family_of(tracked_patterns[i])];
            if (*track == NOT_TRACKED &&
                has_all(pattern_of(day->valid) & lender->inputs, tracked_patterns[i]))
                *track = in_track_units(
                    plausible_clearness(day, submodel_clearness(&tracked[i], &table->factors[at])) -
                    mean - explained[i] * sky);
        }
    }
}

bool network_add(Network *network, const Study *study) {
    Lender head = {study->number, .step = usual_step(study->record.days, study->record.count),
                   .first = 0, .last = -1};
    if (!may_lend(study) || !site_of(study, &head.site))
        return true;
    for (const Day *day = study->record.days; day < study->record.days + study->record.count;
         day++) {
        if (!is_tracked(&head, day))
            continue;
        head.first = head.last < head.first ? track_number(day) : head.first;
        head.last = track_number(day);
    }
    const size_t track_bytes = (size_t)(head.last - head.first + 1) * sizeof(Tracked);
    Lender **lenders =
        memory_grow(network->lenders, &network->capacity, network->count + 1, sizeof(Lender *));
    network->lenders = lenders ? lenders : network->lenders;
    Lender *lender = lenders ? memory_resize(NULL, sizeof head + track_bytes) : NULL;
    if (!lender)
        return false;
    lenders[network->count++] = lender;
    *lender = head;
    memset(lender->tracks, NOT_TRACKED, track_bytes);
    Submodel tracked[COUNT_OF(tracked_patterns)] = {{0}};
    day_table_set(&network->table, study->record.days, study->record.count);
    if (!day_table_prepare(&network->table, model_called("world")) ||
        !learn_departures(lender, study, &network->table, tracked))
        return false;
    track_days(lender, &network->table, tracked);
    return true;
}

void network_free(Network *network) {
    for (size_t i = 0; i < network->count; i++)
        memory_free(network->lenders[i]);
    memory_free(network->lenders);
    day_table_free(&network->table);
}
