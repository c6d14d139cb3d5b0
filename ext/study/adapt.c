// The last step of a series. It works in K, in three stages:
//
//     1. `adaptive` estimates each open row that has inputs, one pattern of inputs at a time;
//     2. the station's climate is learned from those estimates and its measurements;
//     3. each row is corrected by the neighbours, and gets its value and its interval.
//
// Figures that are said to be set by judgement have no other source. `make world-accuracy` measures
// what they do.
#include "study/adapt.h"

#include "base/memory.h"
#include "study/climate.h"
#include "study/station_noise.h"

typedef struct {
    Series *series;
    const StationRecord *record;

    bool learns; // from the station's own measurements; the next three are set only if it does
    Coverage coverage;
    int32_t first_measured, last_measured; // the serials of those days

    RidgeSums sums;      // of the time step that is being estimated
    Posterior posterior; // of the pattern that is being estimated
    NoiseSample noise_samples[STEP_COUNT][FAMILY_COUNT];
    Climate climate;
    PendingRow rows[];
} Adapting;

// K and its noise, by the present posterior.
static KEstimate estimate_k(const Adapting *work, size_t row, Pattern pattern) {
    // `world` looks at the days around, so it is noisier by this share for a day that stands alone.
    // The share falls off with the length of the record. Set by judgement.
    const double extra_noise_when_alone = 0.2;
    const Submodel *submodel = &work->posterior.submodel;
    const Factors *factors = &work->series->table.factors[row];
    const double for_weather = world_noise_factor(work->sums.step, pattern, factors);
    const double for_short_record = 1 + extra_noise_when_alone / (double)work->record->count;
    const double clearness = submodel_clearness(submodel, factors);
    return (KEstimate){.clearness = plausible_clearness(&work->record->days[row], clearness),
                       .noise = submodel->noise * for_weather * for_short_record,
                       .pattern = pattern};
}

// Instruments and skies wander, so a calibration holds less well in the years beyond those that
// were measured. This is the variance in K that they add, as a random walk that levels off. Set by
// trial.
static double wandering_variance(const Adapting *work, const Day *day) {
    const double per_root_of_year = 0.012, most_years = 4;
    const int32_t days_before = work->first_measured - day->serial;
    const int32_t days_after = day->serial - work->last_measured;
    const double years = (days_before > days_after ? days_before : days_after) / 365.0;
    return square(per_root_of_year) * clamp(years, 0, most_years);
}

// Where the measurements do not speak for a day, the estimate rests on `world`.
static void add_caution(const Adapting *work, const Day *day, Estimate *row) {
    const bool is_calibrated = row->source == SOURCE_STATION;
    row->caution = CAUTION_NONE;
    row->caution_subject = NULL;
    if (is_calibrated && !coverage_lacks(&work->coverage, day))
        return;
    row->caution_subject = world_unseen(day);
    if (row->caution_subject)
        row->caution = CAUTION_UNSEEN;
    else if (is_calibrated)
        row->caution = CAUTION_SEASON;
}

// `bias` is the standard deviation of what is still unknown of the station's mean K.
static void estimate_row(Adapting *work, size_t i, Pattern pattern, double bias) {
    const double more_if_unseen = 1.5; // for weather beyond what `world` has seen; set by judgement
    const Posterior *posterior = &work->posterior;
    const Day *day = &work->record->days[i];
    Estimate *row = &work->series->rows[i];
    // Only the part of the calibration that came from the station's own measurements can wander.
    const double own_part = 1 - posterior->departure.unknown;
    const double wandering =
        row->source == SOURCE_STATION ? wandering_variance(work, day) * own_part : 0;
    const double of_coefficients =
        adaptive_variance(&work->sums, posterior, &work->series->table.factors[i]);
    KEstimate k = estimate_k(work, i, pattern);
    k.station_error = sqrt(of_coefficients + wandering);
    k.lasting_error = sqrt(square(bias) + wandering);
    add_caution(work, day, row);
    if (row->caution == CAUTION_UNSEEN)
        k.lasting_error *= more_if_unseen;
    work->rows[i].k = k;
}

// The first pattern of each family that has measured days gives the sample for that family.
static void sample_noise(Adapting *work, Pattern pattern) {
    NoiseSample *sample = &work->noise_samples[work->sums.step][family_of(pattern)];
    if (!work->learns || sample->count > 0)
        return;
    const size_t stride = 1 + (size_t)work->posterior.submodel.rows / NOISE_SAMPLE_SIZE;
    size_t met = 0;
    for (size_t i = 0; i < work->record->count && sample->count < NOISE_SAMPLE_SIZE; i++) {
        const Day *day = &work->record->days[i];
        if (!day_is_measured(day) || !has_all(pattern_of(day->valid), pattern) ||
            !step_suits(work->sums.step, day))
            continue;
        if (met % stride == 0) {
            sample->rows[sample->count] = i;
            sample->estimates[sample->count] = estimate_k(work, i, pattern);
            sample->count++;
        }
        met++;
    }
}

static ValueSource source_of(const Posterior *posterior, bool borrows) {
    if (posterior->weight > 0)
        return SOURCE_STATION;
    return borrows ? SOURCE_NETWORK : SOURCE_WORLD;
}

static void estimate_pattern(Adapting *work, const Evidence *evidence, Pattern pattern) {
    const TimeStep step = work->sums.step;
    Posterior *posterior = &work->posterior;
    Departure prior;
    const bool borrows = neighbours_departure(work->series->neighbours, step, pattern, &prior);
    adaptive_solve(evidence, pattern, borrows ? &prior : NULL, posterior);
    const ValueSource source = source_of(posterior, borrows);
    const Model *model = model_called(source == SOURCE_WORLD ? "world" : "adaptive");
    const double unknown = posterior->departure.unknown * (borrows ? prior.unknown : 1);
    const double bias = posterior->submodel.bias * sqrt(unknown);
    for (size_t i = 0; i < work->record->count; i++) {
        const Day *day = &work->record->days[i];
        if (work->rows[i].k.pattern != pattern || !step_suits(step, day))
            continue;
        work->series->rows[i].source = source;
        work->series->rows[i].model = model;
        if (!day_is_dark(day))
            estimate_row(work, i, pattern, bias);
    }
    sample_noise(work, pattern);
}

// Gives each open row of this step its pattern, if it has enough inputs. Lists those patterns with
// the commonest first, so that the noise is sampled with that one, and returns how many there are.
static size_t assign_patterns(Adapting *work, TimeStep step,
                              Pattern commonest_first[PATTERN_COUNT]) {
    Keyed order[PATTERN_COUNT]; // the key is minus the number of rows
    for (size_t pattern = 0; pattern < PATTERN_COUNT; pattern++)
        order[pattern] = (Keyed){0, pattern};
    for (size_t i = 0; i < work->record->count; i++) {
        const Day *day = &work->record->days[i];
        if (!series_is_open(work->series, i) || !step_suits(step, day))
            continue;
        const Pattern pattern = pattern_of(day->valid);
        if (pattern < WORLD_LEAST_PATTERN)
            continue;
        work->rows[i].k.pattern = pattern;
        order[pattern].key--;
    }
    sort_keyed(order, PATTERN_COUNT);
    size_t count = 0;
    for (; count < PATTERN_COUNT && order[count].key < 0; count++)
        commonest_first[count] = (Pattern)order[count].index;
    return count;
}

static StudyOutcome estimate_step(Adapting *work, TimeStep step) {
    const Study *study = work->series->study;
    Pattern patterns[PATTERN_COUNT];
    const size_t count = assign_patterns(work, step, patterns);
    if (count == 0)
        return STUDY_OK;
    const EvidenceChoices choices = {.step = step,
                                     .by_ratio = study->choices.objective == OBJECTIVE_RATIO,
                                     .ignores_measurements = !work->learns};
    Evidence evidence;
    if (!adaptive_gather(&work->series->table, choices, &work->sums, &evidence))
        return STUDY_NO_MEMORY;
    StudyOutcome outcome = STUDY_OK;
    for (size_t i = 0; i < count && outcome == STUDY_OK; i++) {
        estimate_pattern(work, &evidence, patterns[i]);
        if (interrupted(study->interrupt))
            outcome = STUDY_INTERRUPTED;
    }
    memory_free(evidence.totals);
    return outcome;
}

// The neighbours tell how a day departed from the usual, which takes a climate to depart from.
static void correct_by_neighbours(const Adapting *work, size_t row, KEstimate *k) {
    const Day *day = &work->record->days[row];
    const Borrowed sky = work->rows[row].sky;
    if (work->climate.is_known && sky.unknown < 1)
        neighbours_correct(work->series->neighbours, day, sky,
                           seasonal_mean(&work->climate.usual, day), k);
}

// The sample is corrected as the gaps will be, so that its errors are like theirs.
static double station_noise_factor(const Adapting *work, NoiseSample *sample) {
    for (size_t i = 0; i < sample->count; i++)
        correct_by_neighbours(work, sample->rows[i], &sample->estimates[i]);
    return noise_factor(sample, work->record->days);
}

static void finish_adaptive_rows(Adapting *work) {
    double factors[STEP_COUNT][FAMILY_COUNT];
    for (int step = 0; step < STEP_COUNT; step++)
        for (int family = 0; family < FAMILY_COUNT; family++)
            factors[step][family] = station_noise_factor(work, &work->noise_samples[step][family]);
    for (size_t i = 0; i < work->record->count; i++) {
        const Day *day = &work->record->days[i];
        KEstimate k = work->rows[i].k;
        if (k.pattern == 0)
            continue;
        correct_by_neighbours(work, i, &k);
        k.noise *= factors[step_of(day)][family_of(k.pattern)];
        estimate_set_from_k(&work->series->rows[i], day, &k);
    }
}

static void explain_no_input(const Adapting *work, Message *note) {
    message_set(note, "the station has no measured radiation, and no input to estimate it from");
    if (work->climate.is_known)
        message_append(note, ", so this is only the world's usual sky, and may be far off");
    if (work->record->given & ~ONLY(ELEVATION))
        message_append(
            note, "; it takes valid sunshine, tmax and tmin, cloud, humidity or precipitation");
}

// Polar night has no radiation, even where no climate is known.
static void fill_by_climate(Adapting *work) {
    Series *series = work->series;
    bool any_by_day = false;
    for (size_t i = 0; i < work->record->count; i++) {
        const Day *day = &work->record->days[i];
        if (!series_is_open(series, i))
            continue;
        any_by_day |= !day_is_dark(day);
        if (!work->climate.is_known && !day_is_dark(day))
            continue;
        KEstimate k =
            work->climate.is_known ? climate_estimate(&work->climate, day) : (KEstimate){0};
        correct_by_neighbours(work, i, &k);
        estimate_set_from_k(&series->rows[i], day, &k);
        series->rows[i].source = SOURCE_CLIMATE;
    }
    if (any_by_day && work->climate.days == 0 && !series->note.text[0])
        explain_no_input(work, &series->note);
}

static bool has_open_row(const Series *series) {
    for (size_t i = 0; i < series_count(series); i++)
        if (series_is_open(series, i))
            return true;
    return false;
}

static void finish_rows(Adapting *work) {
    const Series *series = work->series;
    const bool needs_climate = series->study->choices.kind == STUDY_SERIES && has_open_row(series);
    if (needs_climate || series->neighbours->concurrent.count > 0)
        climate_learn(&work->climate, series, work->rows, needs_climate);
    finish_adaptive_rows(work);
    if (needs_climate)
        fill_by_climate(work);
}

// Radiation that is mostly impossible, or in another unit, would only teach its fault.
static bool can_learn(const Study *study) {
    const StationRecord *record = &study->record;
    if (study->choices.fit || !choices_allow(&study->choices, model_called("adaptive")))
        return false;
    return record->measured > 0 && !record_is_spoiled(record) &&
           !record_has_wrong_unit(record, RADIATION);
}

static void note_what_is_measured(Adapting *work) {
    const Day *first = work->record->days, *last = first + work->record->count - 1;
    while (!day_is_measured(first))
        first++;
    while (!day_is_measured(last))
        last--;
    work->first_measured = first->serial;
    work->last_measured = last->serial;
    coverage_of(work->record, 0, &work->coverage);
}

static StudyOutcome estimate_days_and_months(Adapting *work) {
    work->learns = can_learn(work->series->study);
    if (work->learns)
        note_what_is_measured(work);
    const StudyOutcome outcome = estimate_step(work, STEP_DAY);
    return outcome == STUDY_OK ? estimate_step(work, STEP_MONTH) : outcome;
}

StudyOutcome adapt_fill(Series *series, const Network *network) {
    const Study *study = series->study;
    const bool has_model = choices_allow(&study->choices, model_called("adaptive")) ||
                           choices_allow(&study->choices, model_called("world"));
    if (!has_model && study->choices.kind != STUDY_SERIES)
        return STUDY_OK;
    if (!series->neighbours)
        series->neighbours = memory_resize(NULL, sizeof *series->neighbours);
    if (!series->neighbours)
        return STUDY_NO_MEMORY;
    neighbours_find(network, study, series->neighbours);

    Adapting *work = memory_array(1, sizeof *work + study->record.count * sizeof *work->rows);
    if (!work)
        return STUDY_NO_MEMORY;
    work->series = series;
    work->record = &study->record;
    const StudyOutcome outcome = has_model ? estimate_days_and_months(work) : STUDY_OK;
    if (outcome == STUDY_OK)
        finish_rows(work);
    memory_free(work);
    return outcome;
}
