// Moves `world` towards a station's measurements. Figures that are said to be set by judgement have
// no other source. `make world-accuracy` measures what they do.
#include "models/adaptive.h"

TimeStep usual_step(const Day *days, size_t count) {
    size_t rows[STEP_COUNT] = {0};
    for (size_t i = 0; i < count; i++)
        rows[step_of(&days[i])] += day_is_measured(&days[i]);
    return rows[STEP_MONTH] > rows[STEP_DAY] ? STEP_MONTH : STEP_DAY;
}

void adaptive_open(RidgeSums *sums, const DayTable *table, const double *scales, TimeStep step) {
    enum { ENOUGH_DAYS = 500 }; // to find a term's centre, which need not be exact
    sums->terms = *world_terms(step);
    sums->step = step;
    Variables needs[MOST_PRODUCTS] = {0};
    double weights[MOST_PRODUCTS] = {0};
    for (int term = 0; term < sums->terms.count; term++)
        needs[term] = product_inputs(sums->terms.items[term]);
    size_t to_skip = 0;
    for (size_t i = 0; i < table->count; i++) {
        const Day *day = &table->days[i];
        if (!(day->sun.extraterrestrial > 0) || !step_suits(step, day))
            continue;
        const bool has_new_input = day->valid & WORLD_INPUTS & ~sums->inputs;
        if (to_skip > 0 && !has_new_input) {
            to_skip--;
            continue;
        }
        to_skip = table->count / ENOUGH_DAYS;
        sums->inputs |= day->valid & WORLD_INPUTS;
        const double weight = square(scales[i]);
        for (int term = 1; term < sums->terms.count; term++) {
            if (!has_all(day->valid, needs[term]))
                continue;
            const double value = product_value(sums->terms.items[term], &table->factors[i]);
            sums->centres[term] += weight * value;
            sums->variances[term] += weight * square(value);
            weights[term] += weight;
        }
    }
    for (int term = 1; term < sums->terms.count; term++) {
        const double weight = weights[term] > 0 ? weights[term] : 1;
        sums->centres[term] /= weight;
        sums->variances[term] = sums->variances[term] / weight - square(sums->centres[term]);
    }
}

bool adaptive_gather(DayTable *table, EvidenceChoices choices, RidgeSums *sums,
                     Evidence *evidence) {
    if (!day_table_prepare(table, model_called("adaptive")))
        return false;
    DayTable unfolded = *table;
    unfolded.folds = NULL;
    const double *scales = table->columns[choices.by_ratio ? ONE : H0];
    *sums = (RidgeSums){0};
    adaptive_open(sums, table, scales, choices.step);
    sums->inputs &= ~choices.ignored_inputs;
    *evidence = (Evidence){.sums = sums, .by_ratio = choices.by_ratio};
    if (choices.ignores_measurements || ridge_add(sums, &unfolded, scales, choices.days_skipped))
        evidence->totals = ridge_totals(sums, NO_FOLD, &evidence->count);
    ridge_free(sums);
    return evidence->totals != NULL;
}

// The variance that a row counts with, which is more than its noise. Weather persists for days, and
// instruments wander for months, so rows are far from independent. Both figures were set by
// judgement, and training/model.py uses the same.
static double row_variance(TimeStep step, Pattern pattern) {
    const double for_weather = 3, for_instruments_per_day = 0.01;
    const double days = step == STEP_MONTH ? 30 : 1;
    return for_weather * square(world_noise(step, pattern)) + for_instruments_per_day / days;
}

// The prior's coefficients for the centred terms; 0 for those that the pattern lacks.
static void start_from(const RidgeSums *sums, Pattern pattern, const Departure *prior,
                       double *start) {
    double mean = 0;
    start[0] = 0;
    for (int i = 0; i < sums->terms.count; i++) {
        const double coefficient = world_coefficient(sums->step, pattern, i);
        mean += coefficient * sums->centres[i];
        start[i] = coefficient + (prior ? prior->shifts[i] : 0);
    }
    start[0] += mean;
}

static double rows_with_all_inputs(const Evidence *evidence, Pattern pattern) {
    int64_t rows = 0;
    for (int i = 0; i < evidence->count; i++)
        if (has_all(evidence->totals[i].pattern, pattern))
            rows += evidence->totals[i].rows;
    return (double)rows;
}

// About so many rows fix a station's level. Set by judgement.
static double enough_rows(TimeStep step) {
    return step == STEP_MONTH ? 6 : 50;
}

// Over many seasons, what persists for months averages out too. This is the share of row_variance()
// that is left in a record of so many rows. Set by judgement.
static double persistent_share(TimeStep step, double rows) {
    const double never_averaged = 0.08, averaged = 0.92;
    const double halved_at = 6 * enough_rows(step); // most of a year of days
    return never_averaged + averaged / (1 + rows / halved_at);
}

// Adds the days to the equations, and returns their weight in ordinary rows. A day that lacks some
// of the pattern's inputs still says how the station departs from `world`, if less exactly. Such
// days fade out as there come to be enough that have all the inputs.
static double add_evidence(const Evidence *evidence, Pattern pattern, const Departure *prior,
                           Posterior *posterior) {
    const double most_times_fewer = 200; // than the full rows; any fewer are not worth the work
    const RidgeSums *sums = evidence->sums;
    const double ordinary_weight = evidence->by_ratio ? 1 : square(ORDINARY_H0);
    const double full_rows = rows_with_all_inputs(evidence, pattern);
    const double enough = enough_rows(sums->step);
    const double persistent = persistent_share(sums->step, full_rows);
    double weight = 0;
    for (int i = 0; i < evidence->count; i++) {
        const PatternSums *days = &evidence->totals[i];
        const Pattern shared = days->pattern & pattern;
        if (shared < WORLD_LEAST_PATTERN || family_of(shared) != family_of(pattern))
            continue;
        const double share = shared == pattern ? 1 : enough / (enough + full_rows);
        if (share * (double)days->rows < full_rows / most_times_fewer)
            continue;
        double start[MOST_PRODUCTS];
        start_from(sums, shared, prior, start);
        const double variance = persistent * row_variance(sums->step, shared);
        ridge_collect(days, share / (variance * ordinary_weight), start, &posterior->equations);
        weight += share * days->cross[0] / ordinary_weight;
        posterior->submodel.rows += days->rows;
    }
    return weight;
}

// How far a coefficient may differ at a station. Every term that the trainer left free gets some
// room, which was set by judgement. The others get only enough to keep the equations solvable.
static double prior_spread(TimeStep step, Pattern pattern, int term) {
    const double least_if_free = 0.004, if_fixed = 1e-5;
    const double spread = world_spread(step, pattern, term);
    return spread > 0 ? fmax(spread, least_if_free) : if_fixed;
}

// Adds the prior. A slope that the measured days show over a narrow range, such as one season's,
// need not hold over the whole record, however many those days are. So it is held back as far as
// the record reaches beyond them: by having another mean, or a much wider spread.
static void add_prior(const RidgeSums *sums, Pattern pattern, double unknown,
                      Posterior *posterior) {
    const double safe_reach = 2; // times the variance of the measured days; set by judgement
    RidgeEquations *equations = &posterior->equations;
    const double weight = equations->rows[0][0];
    for (int i = 0; i < equations->count; i++) {
        double *row = equations->rows[i];
        const int term = equations->places[i];
        const double variance = unknown * square(prior_spread(sums->step, pattern, term));
        const double mean = i > 0 && weight > 0 ? row[0] / weight : 0;
        const double seen = i > 0 ? row[i] - weight * square(mean) : 0;
        const double beyond =
            weight * square(mean) + fmax(0, weight * sums->variances[term] - safe_reach * seen);
        posterior->measured_means[i] = mean;
        posterior->held_back[i] = variance * beyond / (beyond + seen + 1 / variance);
        row[i] += 1 / variance + beyond;
    }
}

// Further decimals would only lengthen the JSON.
static double to_8_decimals(double coefficient) {
    return round(coefficient * 1e8) / 1e8;
}

void adaptive_solve(const Evidence *evidence, Pattern pattern, const Departure *prior,
                    Posterior *posterior) {
    const RidgeSums *sums = evidence->sums;
    RidgeEquations *equations = &posterior->equations;
    Submodel *submodel = &posterior->submodel;
    ridge_open(sums, pattern, equations);
    *submodel = (Submodel){.noise = world_noise(sums->step, pattern),
                           .bias = world_bias(sums->step, pattern),
                           .terms = {.count = equations->count}};
    posterior->weight = add_evidence(evidence, pattern, prior, posterior);
    add_prior(sums, pattern, prior ? prior->unknown : 1, posterior);
    (void)ridge_solve(equations); // the prior keeps it from being singular

    const double evidence_to_prior =
        posterior->weight * square(submodel->bias) / row_variance(sums->step, pattern);
    posterior->departure = (Departure){.unknown = 1 / (1 + evidence_to_prior)};
    const double *solution = equations->rows[equations->count];
    for (int i = 0; i < equations->count; i++) {
        const int term = equations->places[i];
        const double shift = solution[i] + (prior ? prior->shifts[term] : 0);
        posterior->departure.shifts[term] = shift;
        submodel->terms.items[i] = sums->terms.items[term];
        submodel->coefficients[i] = world_coefficient(sums->step, pattern, term) + shift;
        submodel->coefficients[0] -= shift * sums->centres[term];
    }
    for (int i = 0; i < equations->count; i++)
        submodel->coefficients[i] = to_8_decimals(submodel->coefficients[i]);
}

// This is z'(LL')⁻¹z, for the day's centred terms z and the equations' Cholesky factor L, plus what
// was held back. Without evidence, L is diagonal.
double adaptive_variance(const RidgeSums *sums, const Posterior *posterior,
                         const Factors *factors) {
    const RidgeEquations *equations = &posterior->equations;
    double solved[MOST_PRODUCTS], variance = 0;
    for (int i = 0; i < equations->count; i++) {
        const double *row = equations->rows[i];
        double rest = product_value(posterior->submodel.terms.items[i], factors) -
                      sums->centres[equations->places[i]];
        variance += posterior->held_back[i] * square(rest - posterior->measured_means[i]);
        for (int k = 0, end = posterior->weight > 0 ? i : 0; k < end; k++)
            rest -= row[k] * solved[k];
        solved[i] = rest / row[i];
        variance += square(solved[i]);
    }
    return variance;
}

void adaptive_fit(const Evidence *evidence, Patterns wanted, Submodels *submodels) {
    const Pattern fullest = pattern_of(evidence->sums->inputs);
    submodels->step = evidence->sums->step;
    submodels->fitted = 0;
    for (Pattern pattern = WORLD_LEAST_PATTERN; pattern < PATTERN_COUNT; pattern++) {
        if (!(wanted & ONLY(pattern)) || !has_all(fullest, pattern))
            continue;
        Posterior posterior;
        adaptive_solve(evidence, pattern, NULL, &posterior);
        submodels->of[pattern] = posterior.submodel;
        submodels->fitted |= ONLY(pattern);
    }
}
