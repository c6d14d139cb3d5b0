// Fits a user's formula. The figures of its search were set by judgement.
// tests/real/nist_nonlinear.sql tries them on NIST's sets.
//
// The search for start values draws the nonlinear parameters at scales taken from the data, solves
// exactly for those that enter linearly, and descends from the best few draws on a sample of rows.
#include "stats/nonlinear.h"

#include "base/memory.h"
#include "stats/formula_value.h"

enum {
    SAMPLE_ROWS = 256,      // on which the draws are judged
    MOST_FINALISTS = 16,    // the best draws, from which it descends on that sample
    FINALISTS_POLISHED = 3, // the best ends of those, from which it descends on all the rows
    ROWS_PER_POLL = 4096    // between two looks for an interrupt
};

// The most steps of a descent. The user's own start gets the most patience.
enum { STEPS_ON_SAMPLE = 200, STEPS_TO_POLISH = 2000, STEPS_FROM_GIVEN_START = 20000 };

// An end that converged is preferred to one that did not, unless it is worse by this factor.
static const double worth_of_converging = 1.001;

typedef struct {
    const FormulaData *data;
    size_t stride;     // 1 for all the rows
    Parameters linear; // solved exactly at every trial point
    Gram *gram;
    size_t rows_summed;
    bool stopped;
    NormalEquations equations; // of the linear part
    Solution solution;
} Work;

typedef struct {
    double point[MAX_PARAMETERS];
    double score; // the sum of squares
} Candidate;

typedef struct {
    double low, high;
} Range;

static const double *row_at(const FormulaData *data, size_t row) {
    return data->values + row * (size_t)data->columns;
}

static void sum_rows(Work *work, const double *parameters) {
    const FormulaData *data = work->data;
    const int count = data->formula->parameters;
    gram_clear(work->gram);
    for (size_t i = 0; i < data->rows; i += work->stride) {
        work->rows_summed++;
        if (!work->stopped && work->rows_summed % ROWS_PER_POLL == 0)
            work->stopped = interrupted(data->interrupt);
        if (work->stopped) // with no rows to sum, every descent is stuck at once
            return;
        const double *row = row_at(data, i);
        double slopes[MAX_PARAMETERS + 1];
        slopes[count] =
            row[data->columns - 1] - formula_value(data->formula, parameters, row, slopes);
        gram_add(work->gram, slopes, 1);
    }
}

static void linearise(void *context, const double *parameters, NormalEquations *equations) {
    Work *work = context;
    sum_rows(work, parameters);
    gram_open_equations(equations, work->data->formula->parameters);
    gram_collect(work->gram, NULL, equations);
}

// Sets the linear parameters to their best values, and returns the sum of squares there.
static double solve_linear_part(Work *work, double *parameters) {
    const int count = work->data->formula->parameters;
    int chosen[MAX_PARAMETERS + 1], terms = 0;
    double zeroed[MAX_PARAMETERS];
    for (int i = 0; i < count; i++) {
        zeroed[i] = work->linear >> i & 1 ? 0 : parameters[i];
        if (work->linear >> i & 1)
            chosen[terms++] = i;
    }
    chosen[terms] = count;
    NormalEquations *equations = &work->equations;
    Solution *solution = &work->solution;
    sum_rows(work, zeroed);
    gram_open_equations(equations, terms);
    gram_collect(work->gram, chosen, equations);
    if (!isfinite(equations->cross[cross_at(terms, terms)].high))
        return UNBOUNDED;
    if (!normal_solve(equations, solution))
        return isfinite(equations->noise[solution->dependent]) ? DBL_MAX : UNBOUNDED;
    for (int i = 0; i < terms; i++)
        parameters[chosen[i]] = solution->coefficients[i].high;
    return solution->sse;
}

static void improve(void *context, double *parameters) {
    (void)solve_linear_part(context, parameters);
}

static double descend(Work *work, const double *start, int most_steps, Regression *result) {
    const size_t rows = (work->data->rows + work->stride - 1) / work->stride;
    // However hard the problem, a fit ends within a bounded amount of work.
    const double most_node_values = 2e8, fewest_steps = 60;
    const double to_the_last_digit = 1e-22; // which leaves about 11 digits of the parameters right
    const double affordable = most_node_values / ((double)rows * work->data->formula->node_count);
    const NonlinearProblem problem = {.parameters = work->data->formula->parameters,
                                      .rows = (int64_t)rows,
                                      .data = work,
                                      .linearise = linearise,
                                      .improve = work->linear ? improve : NULL,
                                      .tolerance = to_the_last_digit,
                                      .most_steps =
                                          (int)clamp(affordable, fewest_steps, most_steps)};
    return marquardt_fit(&problem, start, result);
}

// The same draws every time (Knuth's 64-bit congruential generator), from 0 to 1.
static double draw(uint64_t *seed) {
    *seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return ldexp((double)(*seed >> 11), -53);
}

// A parameter may be a rate, an exponent, a place or a width along some x, or a level of y.
static double draw_parameter(const FormulaData *data, const Range *ranges, uint64_t *seed) {
    const Range x = ranges[(int)(draw(seed) * (data->columns - 1))];
    const Range y = ranges[data->columns - 1];
    const double width = x.high > x.low ? x.high - x.low : 1;
    const double sizes[] = {1,
                            1,
                            1 / width,
                            3 / width,
                            30 / width,
                            width / 3,
                            1 / fmax(width, fmax(x.high, -x.low)),
                            1 / square(width),
                            fmax(y.high, -y.low)};
    const size_t families = COUNT_OF(sizes) + 1, family = (size_t)(draw(seed) * (double)families);
    if (family == COUNT_OF(sizes))
        return x.low + draw(seed) * width;
    const double positive_share = 0.7; // as most formulas are written with their signs in them
    const double size = sizes[family] * pow(10, 2 * draw(seed) - 1); // within ten times either way
    return draw(seed) < positive_share ? size : -size;
}

static void measure_ranges(const FormulaData *data, Range *ranges) {
    for (int column = 0; column < data->columns; column++) {
        ranges[column] = (Range){UNBOUNDED, -UNBOUNDED};
        for (size_t i = 0; i < data->rows; i++) {
            ranges[column].low = fmin(ranges[column].low, row_at(data, i)[column]);
            ranges[column].high = fmax(ranges[column].high, row_at(data, i)[column]);
        }
    }
}

// Inserts into a list that is sorted by score and holds at most `most`; returns its new length.
static int rank_candidate(Candidate *list, int length, int most, const Candidate *candidate) {
    if (!isfinite(candidate->score) || (length == most && candidate->score >= list[most - 1].score))
        return length;
    int at = length < most ? length++ : most - 1;
    for (; at > 0 && list[at - 1].score > candidate->score; at--)
        list[at] = list[at - 1];
    list[at] = *candidate;
    return length;
}

static int draw_finalists(Work *work, Parameters given, Candidate *finalists) {
    const FormulaData *data = work->data;
    const int count = data->formula->parameters;
    const int drawn = count - __builtin_popcount(given | work->linear);
    // FOR_ONE is where a single parameter has to be drawn. More of them need more draws.
    enum { DRAWS_FOR_ONE = 100, MOST_DRAWS = 2000, FINALISTS_FOR_ONE = 4 };
    const int draws = drawn == 0 ? 1 : (int)fmin(MOST_DRAWS, DRAWS_FOR_ONE * drawn * drawn);
    const int most = drawn <= 1 ? FINALISTS_FOR_ONE : MOST_FINALISTS;
    Range ranges[MAX_PREDICTORS + 1] = {{0, 0}};
    measure_ranges(data, ranges);
    uint64_t seed = 1;
    int length = 0;
    for (int round = 0; round < draws && !work->stopped; round++) {
        Candidate candidate = {0};
        for (int i = 0; i < count; i++) {
            if (given >> i & 1)
                candidate.point[i] = data->start[i];
            else if (work->linear >> i & 1)
                candidate.point[i] = 1; // which is solved for next
            else
                candidate.point[i] = draw_parameter(data, ranges, &seed);
        }
        candidate.score = solve_linear_part(work, candidate.point);
        length = rank_candidate(finalists, length, most, &candidate);
    }
    return length;
}

// Replaces *best and its sum of squares if the search converges to something no worse.
static bool search(Work *work, Parameters given, Regression *best, double *best_sse) {
    const FormulaData *data = work->data;
    if (work->stopped)
        return false;
    work->linear = formula_linear_parameters(data->formula, ~given);
    work->stride = 1 + data->rows / SAMPLE_ROWS;
    Candidate finalists[MOST_FINALISTS], ends[FINALISTS_POLISHED];
    const int finalist_count = draw_finalists(work, given, finalists);
    const double tie_break = 1e-9;
    int end_count = 0;
    Regression attempt;
    for (int i = 0; i < finalist_count; i++) {
        Candidate end = {.score = descend(work, finalists[i].point, STEPS_ON_SAMPLE, &attempt)};
        memcpy(end.point, attempt.coefficients, (size_t)attempt.count * sizeof(double));
        // Among equally good ends, take one that converged, and then the earlier.
        end.score *= (attempt.status == FIT_OK ? 1 : worth_of_converging) + tie_break * i;
        end_count = rank_candidate(ends, end_count, FINALISTS_POLISHED, &end);
    }
    work->stride = 1;
    for (int i = 0; i < end_count; i++) {
        const double sse = descend(work, ends[i].point, STEPS_TO_POLISH, &attempt);
        const bool converged = attempt.status == FIT_OK;
        if (sse < *best_sse * (converged ? worth_of_converging : 1)) {
            *best = attempt;
            *best_sse = sse;
            if (converged)
                return true;
        }
    }
    return false;
}

static double total_squares(const FormulaData *data) {
    double mean = 0, squares = 0;
    for (size_t i = 0; i < data->rows; i++) { // Welford's update
        const double y = row_at(data, i)[data->columns - 1], step = y - mean;
        mean += step / (double)(i + 1);
        squares += step * (y - mean);
    }
    return squares;
}

bool nonlinear_fit(const FormulaData *data, Regression *result, bool *restarted) {
    const int count = data->formula->parameters;
    *restarted = false;
    if (!regression_open(result, (int64_t)data->rows, count))
        return true;
    Work *work = memory_array(1, sizeof *work);
    Gram *gram = work ? gram_new(count, GRAM_FINE) : NULL;
    if (!gram) {
        memory_free(work);
        return false;
    }
    work->data = data;
    work->stride = 1;
    work->gram = gram;
    Parameters given = 0;
    for (int i = 0; i < count; i++)
        given |= (Parameters)!isnan(data->start[i]) << i;
    double sse = UNBOUNDED;
    result->status = FIT_NOT_CONVERGED;
    if (__builtin_popcount(given) == count)
        sse = descend(work, data->start, STEPS_FROM_GIVEN_START, result);
    const bool is_found = result->status == FIT_OK || search(work, given, result, &sse);
    if (!is_found && given) {
        // The parameters that enter linearly need no start at all; failing that, none does.
        const Parameters nonlinear = given & ~formula_linear_parameters(data->formula, given);
        *restarted = search(work, nonlinear, result, &sse) || search(work, 0, result, &sse);
    }
    result->r2 = 1 - quotient(sse, total_squares(data));
    result->rmse = sqrt(sse / (double)data->rows);
    memory_free(gram);
    memory_free(work);
    return true;
}
