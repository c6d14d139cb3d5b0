#include "models/adaptive.h"

TimeStep usual_step(const Day *days, size_t count) {
    size_t rows[2] = {0, 0};
    for (size_t i = 0; i < count; i++)
        rows[step_of(&days[i])] += day_is_measured(&days[i]);
    return rows[STEP_MONTH] > rows[STEP_DAY] ? STEP_MONTH : STEP_DAY;
}

void adaptive_open(RidgeSums *sums, const DayTable *table, const double *scales, TimeStep step) {
    enum { ENOUGH_DAYS = 500 };
    sums->terms = *world_terms(step);
    sums->step = step;
    Variables needs[MOST_PRODUCTS] = {0};
    double weights[MOST_PRODUCTS] = {0};
    for (int term = 0; term < sums->terms.count; term++)
        needs[term] = product_inputs(sums->terms.items[term]);
    for (size_t i = 0, wait = 0; i < table->count; i++) {
        const Day *day = &table->days[i];
        // A day with an input not yet met is never passed over.
        const bool is_new = day->valid & WORLD_INPUTS & ~sums->inputs;
        if (!(day->sun.extraterrestrial > 0) || !step_suits(step, day) || (wait-- > 0 && !is_new))
            continue;
        wait = table->count / ENOUGH_DAYS;
        sums->inputs |= day->valid & WORLD_INPUTS;
        for (int term = 1; term < sums->terms.count; term++) {
            if (!has_all(day->valid, needs[term]))
                continue;
            const double value = product_value(sums->terms.items[term], &table->factors[i]),
                         weight = square(scales[i]);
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

// The variance that a row counts with. Weather persists for days, and instruments wander for
// months.
static double row_variance(TimeStep step, Pattern pattern) {
    return 3 * square(world_noise(step, pattern)) + 0.01 / (step == STEP_MONTH ? 30 : 1);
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

// A day that lacks some of the pattern's inputs still says how the station departs from `world`,
// if less exactly. It counts only until there are enough days that have them all.
static double collect(const Evidence *evidence, Pattern pattern, const Departure *prior,
                      Posterior *posterior) {
    const RidgeSums *sums = evidence->sums;
    const double enough = sums->step == STEP_MONTH ? 6 : 50;
    double whole = 0, weight = 0;
    for (int i = 0; i < evidence->count; i++)
        whole +=
            has_all(evidence->totals[i].pattern, pattern) ? (double)evidence->totals[i].rows : 0;
    // Over many seasons, what persists for months averages out too.
    const double persistence = 0.08 + 0.92 / (1 + whole / (6 * enough));
    for (const PatternSums *days = evidence->totals; days < evidence->totals + evidence->count;
         days++) {
        const Pattern shared = days->pattern & pattern;
        const double share = shared == pattern ? 1 : enough / (enough + whole);
        if (shared < WORLD_LEAST_PATTERN || family_of(shared) != family_of(pattern) ||
            share * (double)days->rows < whole / 200) // too few to be worth the work
            continue;
        double start[MOST_PRODUCTS];
        start_from(sums, shared, prior, start);
        ridge_collect(
            days, share / (persistence * row_variance(sums->step, shared) * square(evidence->unit)),
            start, &posterior->equations);
        weight += share * days->cross[0] / square(evidence->unit);
        posterior->submodel.rows += days->rows;
    }
    return weight;
}

// Adds the prior. However many the measured days are, a slope that they show over a narrow range,
// such as one season's, need not hold over the record's whole range: it is held back as far as the
// rest outreach them.
static void add_prior(const RidgeSums *sums, Pattern pattern, double unknown,
                      Posterior *posterior) {
    const double least_spread = 0.004, fixed = 1e-5;
    RidgeEquations *equations = &posterior->equations;
    const double weight = equations->rows[0][0];
    for (int i = 0; i < equations->count; i++) {
        double *row = equations->rows[i];
        const double spread = world_spread(sums->step, pattern, equations->places[i]);
        const double variance = unknown * square(spread > 0 ? fmax(spread, least_spread) : fixed);
        const double mean = i > 0 && weight > 0 ? row[0] / weight : 0,
                     seen = i > 0 ? row[i] - weight * square(mean) : 0;
        const double outreach = weight * square(mean) +
                                fmax(0, weight * sums->variances[equations->places[i]] - 2 * seen);
        posterior->measured_means[i] = mean;
        posterior->held_back[i] = variance * outreach / (outreach + seen + 1 / variance);
        row[i] += 1 / variance + outreach;
    }
}

void adaptive_solve(const Evidence *evidence, Pattern pattern, const Departure *prior,
                    Posterior *posterior) {
    const RidgeSums *sums = evidence->sums;
    RidgeEquations *equations = &posterior->equations;
    Submodel *submodel = &posterior->submodel;
    ridge_open(sums, pattern, equations);
    *submodel = (Submodel){
        0, world_noise(sums->step, pattern), world_bias(sums->step, pattern), {equations->count}};
    posterior->weight = collect(evidence, pattern, prior, posterior);
    add_prior(sums, pattern, prior ? prior->unknown : 1, posterior);
    (void)ridge_solve(equations); // the prior keeps it from being singular

    posterior->departure = (Departure){
        {0},
        1 / (1 + posterior->weight * square(submodel->bias) / row_variance(sums->step, pattern))};
    for (int i = 0; i < equations->count; i++) {
        const int place = equations->places[i];
        const double shift =
            equations->rows[equations->count][i] + (prior ? prior->shifts[place] : 0);
        posterior->departure.shifts[place] = shift;
        submodel->terms.items[i] = sums->terms.items[place];
        submodel->coefficients[i] = world_coefficient(sums->step, pattern, place) + shift;
        submodel->coefficients[0] -= shift * sums->centres[place];
    }
    for (int i = 0; i < equations->count; i++) // further decimals would only lengthen the JSON
        submodel->coefficients[i] = round(submodel->coefficients[i] * 1e8) / 1e8;
}

// z'(LL')⁻¹z, for the day's centred terms z, and what was held back. Without evidence L is
// diagonal.
double adaptive_doubt(const RidgeSums *sums, const Posterior *posterior, const Factors *factors) {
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

void adaptive_fit(const Evidence *evidence, Patterns wanted, Submodels *submodels,
                  Regression *result) {
    const Pattern fullest = pattern_of(evidence->sums->inputs);
    for (Pattern pattern = WORLD_LEAST_PATTERN; pattern < PATTERN_COUNT; pattern++) {
        if (!(wanted & ONLY(pattern)) || !has_all(fullest, pattern))
            continue;
        Posterior posterior;
        adaptive_solve(evidence, pattern, NULL, &posterior);
        submodels->of[pattern] = posterior.submodel;
        submodels->fitted |= ONLY(pattern);
    }
    (void)regression_open(result, 0, !submodels->fitted);
}
