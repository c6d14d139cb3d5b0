// Descends to a minimum of the sum of squares, a step at a time within a trust region.
#include "stats/marquardt.h"

#include <string.h>

// Below this share of the sum of squares, rounding hides whether a step has helped.
static const double unmeasurable_gain = 1e-12;

// A move of less than this share of the point is lost in the rounding of its sums.
static const double unmeasurable_move = 1e-13;

// A step counts as reaching the edge of the trust region within this share of its radius. This and
// the figures of try_step() follow Moré's method.
static const double edge_slack = 0.1;

typedef struct {
    const NonlinearProblem *problem;
    int count;
    double point[MAX_PARAMETERS];
    double scales[MAX_PARAMETERS];
    double radius; // of the trust region, in scaled parameters
    double sse;
    bool solvable;
    NormalEquations here;
    Solution full_step; // Gauss-Newton's
    // Room for one trial at a time. These are large, and a host's thread may have a small stack.
    NormalEquations there;
    Solution trial_step;
} Search;

typedef struct {
    double change[MAX_PARAMETERS];
    double length;
    double promised; // the fall in the sum of squares, if the model were linear
    bool full;
} Step;

static double diagonal(const NormalEquations *equations, int i) {
    return equations->cross[cross_at(i, i)].high;
}

static double scaled_length(const Search *search, const double *vector) {
    double sum = 0;
    for (int i = 0; i < search->count; i++)
        sum += square(search->scales[i] * vector[i]);
    return sqrt(sum);
}

static void copy_equations(NormalEquations *to, const NormalEquations *from) {
    to->terms = from->terms;
    memcpy(to->cross, from->cross, (size_t)cross_at(from->terms + 1, 0) * sizeof(Wide));
    memcpy(to->noise, from->noise, sizeof to->noise);
}

// The sum of squares at a point; infinite where the model or a derivative is not finite.
static double evaluate(const Search *search, const double *point, NormalEquations *equations) {
    const double near_overflow = 1e290; // double-double products need the room above it
    search->problem->linearise(search->problem->data, point, equations);
    for (int i = 0; i <= search->count; i++)
        if (!(diagonal(equations, i) < near_overflow))
            return UNBOUNDED;
    return diagonal(equations, search->count) + search->problem->fixed_sse;
}

static void arrive(Search *search, const double *point, double sse,
                   const NormalEquations *equations) {
    copy_equations(&search->here, equations);
    search->sse = sse;
    for (int i = 0; i < search->count; i++) {
        search->point[i] = point[i];
        search->scales[i] = fmax(search->scales[i], sqrt(diagonal(equations, i)));
    }
    search->solvable = normal_solve(&search->here, &search->full_step);
}

static Step step_from(const Search *search, const Solution *solution, double damping) {
    Step step = {.full = damping == 0};
    for (int i = 0; i < search->count; i++)
        step.change[i] = solution->coefficients[i].high;
    step.length = scaled_length(search, step.change);
    step.promised = solution->explained + damping * square(step.length);
    return step;
}

static bool solve_damped(Search *search, double damping, Solution *solution) {
    NormalEquations *damped = &search->there;
    copy_equations(damped, &search->here);
    for (int i = 0; i < search->count; i++) {
        // A parameter that has never had an effect stays where it is.
        const double added = search->scales[i] > 0 ? damping * square(search->scales[i]) : 1;
        damped->cross[cross_at(i, i)] = wide_add(damped->cross[cross_at(i, i)], wide(added));
    }
    return normal_solve(damped, solution);
}

// Finds the damping whose step just reaches the edge of the region: Newton's method on
// 1/length (Hebden), kept within a bracket.
static Step damped_step(Search *search) {
    enum { MOST_ROUNDS = 16 };
    const double least_share_of_bracket = 1e-3;
    double gradient = 0;
    for (int i = 0; i < search->count; i++)
        if (search->scales[i] > 0)
            gradient +=
                square(search->here.cross[cross_at(search->count, i)].high / search->scales[i]);
    double low = 0, high = sqrt(gradient) / search->radius, damping = 0;
    Step step = {.full = false};
    for (int round = 0; round < MOST_ROUNDS && high > 0; round++) {
        if (!(damping > low && damping < high))
            damping = fmax(least_share_of_bracket * high, sqrt(low * high));
        Solution *solution = &search->trial_step;
        if (!solve_damped(search, damping, solution)) {
            low = damping;
            continue;
        }
        step = step_from(search, solution, damping);
        const double excess = step.length / search->radius - 1;
        if (fabs(excess) <= edge_slack)
            break;
        if (excess > 0)
            low = damping;
        else
            high = damping;
        Wide direction[MAX_PARAMETERS];
        for (int i = 0; i < search->count; i++)
            direction[i] = wide(square(search->scales[i]) * step.change[i] / step.length);
        damping += excess / normal_variance(solution, direction);
    }
    return step;
}

static Step choose_step(Search *search) {
    if (search->solvable) {
        const Step full = step_from(search, &search->full_step, 0);
        if (full.length <= (1 + edge_slack) * search->radius)
            return full;
    }
    return damped_step(search);
}

// Moves if the step helps, and resizes the region by how well its promise was kept.
static void try_step(Search *search, const Step *step) {
    const NonlinearProblem *problem = search->problem;
    double trial[MAX_PARAMETERS];
    for (int i = 0; i < search->count; i++)
        trial[i] = search->point[i] + step->change[i];
    if (problem->improve)
        problem->improve(problem->data, trial);
    const double sse = evaluate(search, trial, &search->there);
    double kept = (search->sse - sse) / step->promised;
    Solution *next = &search->trial_step;
    if (step->full && step->promised < unmeasurable_gain * search->sse && isfinite(sse))
        kept = normal_solve(&search->there, next) && next->explained < step->promised ? 1 : 0;
    // How much of its promise the step kept, and what becomes of the radius.
    const double well = 0.75, poorly = 0.25, barely = 1e-4, far_worse = -10;
    const double growth = 2, shrinkage = 0.5, collapse = 0.1;
    if (!(kept >= poorly))
        search->radius =
            (kept > far_worse ? shrinkage : collapse) * fmin(search->radius, step->length);
    else if (kept >= well || step->full)
        search->radius = growth * step->length;
    if (kept > barely)
        arrive(search, trial, sse, &search->there);
}

// Whether the full step would gain less than `share` of the sum of squares, or move the point by
// less than `precision` of itself, as it does in the end when the fit is exact.
static bool is_settled(const Search *search, double share, double precision) {
    if (!search->solvable)
        return false;
    if (search->full_step.explained <= share * search->sse)
        return true;
    double moved = 0, size = 0;
    for (int i = 0; i < search->count; i++) {
        moved += diagonal(&search->here, i) * square(search->full_step.coefficients[i].high);
        size += diagonal(&search->here, i) * square(search->point[i]);
    }
    return moved <= square(precision) * size;
}

// Whether the region has shrunk until a step in it is below the precision of a double.
static bool is_stuck(const Search *search, const Step *step) {
    const double least_gain = 1e-17, least_move = 1e-16;
    return !step->full && !(step->promised > least_gain * search->sse &&
                            step->length > least_move * scaled_length(search, search->point));
}

// Rounding may stop a descent just short of its tolerance. It has still converged if it is near.
static FitStatus status_when_stuck(const Search *search) {
    const double small_gain = 1e-10, small_move = 1e-9;
    if (!search->solvable)
        return FIT_SINGULAR;
    return is_settled(search, small_gain, small_move) ? FIT_OK : FIT_NOT_CONVERGED;
}

static FitStatus descend(Search *search) {
    search->radius = scaled_length(search, search->point);
    if (search->radius == 0)
        search->radius = sqrt(search->sse);
    for (int steps = 0; steps < search->problem->most_steps; steps++) {
        if (is_settled(search, search->problem->tolerance, unmeasurable_move))
            return FIT_OK;
        const Step step = choose_step(search);
        if (is_stuck(search, &step))
            return status_when_stuck(search);
        try_step(search, &step);
    }
    return is_settled(search, unmeasurable_gain, unmeasurable_move) ? FIT_OK : FIT_NOT_CONVERGED;
}

double marquardt_fit(const NonlinearProblem *problem, const double *start, Regression *result) {
    if (!regression_open(result, problem->rows, problem->parameters))
        return UNBOUNDED;
    Search search;
    memset(&search, 0, offsetof(Search, here)); // to zero the rest would cost more than a small fit
    search.problem = problem;
    search.count = problem->parameters;
    const double sse = evaluate(&search, start, &search.there);
    if (isinf(sse)) {
        result->status = FIT_NOT_CONVERGED;
        return UNBOUNDED;
    }
    arrive(&search, start, sse, &search.there);
    result->status = descend(&search);
    result->dependent = search.full_step.dependent;
    memcpy(result->coefficients, search.point, (size_t)search.count * sizeof(double));
    if (result->status != FIT_OK)
        return search.sse;
    // The last step is too small to need checking, and it is free.
    const double final_sse = fmax(0, search.sse - search.full_step.explained);
    for (int i = 0; i < search.count; i++) {
        result->coefficients[i] += search.full_step.coefficients[i].high;
        result->std_errors[i] = sqrt(regression_scatter(result, final_sse) *
                                     normal_term_variance(&search.full_step, i));
    }
    return final_sse;
}
