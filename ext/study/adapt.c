#include "study/adapt.h"

#include "base/memory.h"
#include "study/climate.h"

enum { MOST_CHECKS = 600 };

// Measured days, estimated as if they were gaps, to show how noisy this station is.
typedef struct {
    bool made;
    size_t count;
    size_t rows[MOST_CHECKS];
    Belief beliefs[MOST_CHECKS];
} Checks;

typedef struct {
    Series *series;
    const Study *study;
    const DayTable *table;
    const Model *adaptive, *world;
    bool learns; // from the station's own measurements
    Coverage coverage;
    int32_t first_measured, last_measured; // serials
    RidgeSums sums;
    Posterior posterior;
    Checks checks[2][FAMILY_COUNT]; // by step
    Climatology climate;
    RowBelief rows[];
} Adapting;

static Belief belief_at(const Adapting *work, size_t row, Pattern pattern) {
    const Submodel *submodel = &work->posterior.submodel;
    const Factors *factors = &work->table->factors[row];
    const double alone =
        1 + 0.2 / (double)work->study->record.count; // a day with no others around says less
    return (Belief){
        plausible_clearness(&work->study->record.days[row], submodel_clearness(submodel, factors)),
        submodel->noise * world_unrest(work->sums.step, pattern, factors) * alone,
        .pattern = pattern};
}

// The variance of the K that an instrument, or a sky, wanders through in the years beyond those
// measured.
static double wandering(const Adapting *work, const Day *day) {
    const int32_t before = work->first_measured - day->serial,
                  after = day->serial - work->last_measured;
    return square(0.012) * clamp((before > after ? before : after) / 365.0, 0, 4);
}

static void make_checks(Adapting *work, Pattern pattern) {
    Checks *checks = &work->checks[work->sums.step][family_of(pattern)];
    const size_t stride = 1 + (size_t)work->posterior.submodel.rows / MOST_CHECKS;
    for (size_t i = 0, met = 0; i < work->study->record.count && !checks->made && work->learns &&
                                checks->count < MOST_CHECKS;
         i++) {
        const Day *day = &work->study->record.days[i];
        if (!day_is_measured(day) || !has_all(pattern_of(day->valid), pattern) ||
            !step_suits(work->sums.step, day) || met++ % stride != 0)
            continue;
        checks->rows[checks->count] = i;
        checks->beliefs[checks->count++] = belief_at(work, i, pattern);
    }
    checks->made = checks->count > 0;
}

static void estimate_pattern(Adapting *work, const Evidence *evidence, Pattern pattern) {
    const Posterior *posterior = &work->posterior;
    Departure prior;
    const bool borrows =
        neighbours_departure(work->series->neighbours, work->sums.step, pattern, &prior);
    adaptive_solve(evidence, pattern, borrows ? &prior : NULL, &work->posterior);
    const ValueSource source = posterior->weight > 0 ? SOURCE_STATION
                               : borrows             ? SOURCE_NETWORK
                                                     : SOURCE_WORLD;
    const double lasting = posterior->submodel.bias *
                           sqrt(posterior->departure.unknown * (borrows ? prior.unknown : 1));
    for (size_t i = 0; i < work->study->record.count; i++) {
        const Day *day = &work->study->record.days[i];
        Belief *belief = &work->rows[i].belief;
        Estimate *row = &work->series->rows[i];
        if (belief->pattern != pattern || !step_suits(work->sums.step, day))
            continue;
        row->source = source;
        row->model = source == SOURCE_WORLD ? work->world : work->adaptive;
        if (day_is_dark(day))
            continue;
        const double wandered = source == SOURCE_STATION
                                    ? wandering(work, day) * (1 - posterior->departure.unknown)
                                    : 0;
        *belief = belief_at(work, i, pattern);
        belief->doubt =
            sqrt(adaptive_doubt(&work->sums, posterior, &work->table->factors[i]) + wandered);
        belief->lasting = sqrt(square(lasting) + wandered);
        const bool unmeasured = source != SOURCE_STATION || coverage_lacks(&work->coverage, day);
        row->caution_subject = unmeasured ? world_unseen(day) : NULL;
        row->caution = row->caution_subject                     ? CAUTION_UNSEEN
                       : unmeasured && source == SOURCE_STATION ? CAUTION_SEASON
                                                                : CAUTION_NONE;
        belief->lasting *= row->caution_subject ? 1.5 : 1;
    }
    make_checks(work, pattern);
}

static StudyOutcome estimate_step(Adapting *work, TimeStep step) {
    const Study *study = work->study;
    Keyed order[PATTERN_COUNT]; // the commonest first, as the checks are made with that
    for (size_t i = 0; i < PATTERN_COUNT; i++)
        order[i] = (Keyed){0, i};
    for (size_t i = 0; i < study->record.count; i++) {
        const Pattern pattern = pattern_of(study->record.days[i].valid);
        if (series_is_open(work->series, i) && step_suits(step, &study->record.days[i]) &&
            pattern >= WORLD_LEAST_PATTERN)
            order[work->rows[i].belief.pattern = pattern].key--;
    }
    sort_keyed(order, PATTERN_COUNT);
    if (order[0].key == 0)
        return STUDY_OK;
    if (!day_table_prepare(&work->series->trial.table, work->world))
        return STUDY_NO_MEMORY;
    work->sums = (RidgeSums){.step = step};
    const bool by_ratio = study->choices.objective == OBJECTIVE_RATIO;
    const double *scales = work->table->columns[by_ratio ? ONE : H0];
    adaptive_open(&work->sums, work->table, scales, step);
    Evidence evidence = {&work->sums, .unit = by_ratio ? 1 : ORDINARY_H0};
    PatternSums *totals = !work->learns || ridge_add(&work->sums, work->table, scales, 1)
                              ? ridge_totals(&work->sums, NO_FOLD, &evidence.count)
                              : NULL;
    ridge_free(&work->sums);
    evidence.totals = totals;
    StudyOutcome outcome = totals ? STUDY_OK : STUDY_NO_MEMORY;
    for (size_t i = 0; i < PATTERN_COUNT && order[i].key < 0 && outcome == STUDY_OK; i++) {
        estimate_pattern(work, &evidence, (Pattern)order[i].index);
        outcome = interrupted(study->interrupt) ? STUDY_INTERRUPTED : STUDY_OK;
    }
    memory_free(totals);
    return outcome;
}

static void correct(const Adapting *work, size_t row, Belief *belief) {
    const Day *day = &work->study->record.days[row];
    if (work->rows[row].sky.unknown < 1)
        neighbours_correct(work->series->neighbours, day, work->rows[row].sky,
                           seasonal_mean(&work->climate.usual, day), belief);
}

// By how much the noise must grow for its intervals to hold 90% of the checks. A few say little.
static double noise_scale(const Adapting *work, const Checks *checks) {
    const double count = (double)checks->count, made_up = 20, fitted_away = 8;
    Keyed misses[MOST_CHECKS];
    for (size_t i = 0; i < checks->count; i++) {
        const Day *day = &work->study->record.days[checks->rows[i]];
        Belief belief = checks->beliefs[i];
        correct(work, checks->rows[i], &belief);
        const Interval noise = belief_noise_interval(&belief, day);
        const double error = day->clearness - belief.clearness;
        misses[i] = (Keyed){error / (error < 0 ? noise.low : noise.high), i};
    }
    sort_keyed(misses, checks->count);
    const double shown = checks->count ? sorted_quantile(misses, checks->count, 0.9) : 0;
    return sqrt(((count + fitted_away * count / (count + made_up)) * square(shown) + made_up) /
                (count + made_up));
}

static void explain_no_input(const Study *study, bool has_climate, Message *note) {
    message_set(note, "the station has no measured radiation, and no input to estimate it from");
    if (has_climate)
        message_append(note, ", so this is only the world's usual sky, and may be far off");
    if (study->record.given & ~ONLY(ELEVATION))
        message_append(
            note, "; it takes valid sunshine, tmax and tmin, cloud, humidity or precipitation");
}

static void finish_rows(Adapting *work) {
    const Study *study = work->study;
    bool any_open = false, any_open_by_day = false;
    for (size_t i = 0; i < study->record.count && study->choices.kind == STUDY_SERIES; i++) {
        any_open |= series_is_open(work->series, i);
        any_open_by_day |= series_is_open(work->series, i) && !day_is_dark(&study->record.days[i]);
    }
    const bool has_climate = (any_open || work->series->neighbours->concurrent.count > 0) &&
                             climate_learn(&work->climate, work->series, work->rows, any_open);
    double scales[2][FAMILY_COUNT];
    for (size_t i = 0; i < study->record.count && !has_climate; i++)
        work->rows[i].sky = (Borrowed){0, 1};
    for (int i = 0; i < 2 * FAMILY_COUNT; i++)
        scales[i % 2][i / 2] = noise_scale(work, &work->checks[i % 2][i / 2]);
    for (size_t i = 0; i < study->record.count; i++) {
        const Day *day = &study->record.days[i];
        Belief belief = work->rows[i].belief;
        if (any_open && series_is_open(work->series, i) && (has_climate || day_is_dark(day))) {
            belief = has_climate ? climate_belief(&work->climate, day) : belief;
            work->series->rows[i].source = SOURCE_CLIMATE;
        } else if (belief.pattern == 0) {
            continue;
        }
        correct(work, i, &belief);
        belief.noise *= belief.pattern ? scales[step_of(day)][family_of(belief.pattern)] : 1;
        estimate_from_belief(&work->series->rows[i], day, &belief);
    }
    if (any_open_by_day && work->climate.days == 0 && !work->series->note.text[0])
        explain_no_input(study, has_climate, &work->series->note);
}

static void note_what_is_measured(Adapting *work) {
    const Day *first = work->study->record.days, *last = first + work->study->record.count - 1;
    coverage_of(first, work->study->record.count, 0, &work->coverage);
    while (!day_is_measured(first))
        first++;
    while (!day_is_measured(last))
        last--;
    work->first_measured = first->serial;
    work->last_measured = last->serial;
}

StudyOutcome adapt_fill(Series *series, const Network *network) {
    const Study *study = series->study;
    const StudyChoices *choices = &study->choices;
    const Model *adaptive = model_called("adaptive"), *world = model_called("world");
    const bool estimates = choices_allow(choices, adaptive) || choices_allow(choices, world);
    if (!estimates && choices->kind != STUDY_SERIES)
        return STUDY_OK;
    if (!series->neighbours)
        series->neighbours = memory_resize(NULL, sizeof *series->neighbours);
    Adapting *work = series->neighbours
                         ? memory_array(1, sizeof *work + study->record.count * sizeof *work->rows)
                         : NULL;
    if (!work)
        return STUDY_NO_MEMORY;
    work->series = series, work->study = study, work->table = &series->trial.table;
    work->adaptive = adaptive, work->world = world;
    // Radiation in another unit would only teach that unit.
    work->learns = choices_allow(choices, adaptive) && !choices->fit &&
                   study->record.measured > 0 && !study_is_spoiled(study) &&
                   !study_doubts_unit(study, RADIATION);
    if (work->learns)
        note_what_is_measured(work);
    series->trial.table.folds = NULL;
    neighbours_find(network, study, series->neighbours);
    StudyOutcome outcome = estimates ? estimate_step(work, STEP_DAY) : STUDY_OK;
    if (outcome == STUDY_OK && estimates)
        outcome = estimate_step(work, STEP_MONTH);
    if (outcome == STUDY_OK)
        finish_rows(work);
    memory_free(work);
    return outcome;
}
