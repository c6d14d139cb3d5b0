// Linear least squares from exact running sums.
#include "stats/linear.h"

#include "base/memory.h"

// A predictor also adds nothing if the others explain it to within the rounding of its own values.
static const double rounding_noise = 4 * DBL_EPSILON * DBL_EPSILON;

static int sum_count(int columns) {
    return columns + cross_at(columns, 0);
}

LinearSums *linear_new(int predictors) {
    const size_t sums = (size_t)sum_count(predictors + 1);
    LinearSums *linear = memory_array(1, sizeof(LinearSums) + sums * sizeof(ExactSum));
    if (linear)
        linear->columns = predictors + 1;
    return linear;
}

static ALWAYS_INLINE void add_row(ExactSum *sums, const double *row, int columns, int weight) {
    ExactFactor factors[MAX_PREDICTORS + 1];
    ExactSum *product = sums + columns;
    for (int i = 0; i < columns; i++) {
        factors[i] = exact_factor(row[i]);
        const ExactFactor weighted = weight > 0 ? factors[i] : exact_negate(factors[i]);
        exact_add(&sums[i], &weighted);
        for (int j = 0; j <= i; j++)
            exact_add_product(product++, &weighted, &factors[j]);
    }
}

void linear_add(LinearSums *linear, const double *row, int weight) {
    const int columns = linear->columns;
    if (columns == 2 && weight > 0) // a straight line, the usual case, compiled by itself
        add_row(linear->sums, row, 2, 1);
    else
        add_row(linear->sums, row, columns, weight);
    linear->rows += weight;
    linear->uncarried++;
    if (linear->uncarried == EXACT_ADDS_PER_CARRY) {
        for (int i = 0; i < sum_count(columns); i++)
            exact_carry(&linear->sums[i]);
        linear->uncarried = 0;
    }
}

Scaled linear_sum(const LinearSums *linear, int column) {
    return exact_value(&linear->sums[column]);
}

Scaled linear_cross(const LinearSums *linear, int i, int j, bool centred) {
    const ExactSum *products = &linear->sums[linear->columns + cross_at(i, j)];
    if (!centred)
        return exact_value(products);
    Scaled cross = exact_comoment(linear->rows, products, &linear->sums[i], &linear->sums[j]);
    cross.fraction = wide_divide(cross.fraction, wide((double)linear->rows));
    return cross;
}

// Each column is measured in a unit of 2^units[i], which brings its sum of squares near 1.
static void set_up(const LinearSums *linear, bool centred, NormalEquations *equations, int *units) {
    equations->terms = linear->columns - 1;
    for (int i = 0; i < linear->columns; i++) {
        const Scaled raw = linear_cross(linear, i, i, false);
        units[i] = raw.exponent / 2;
        for (int j = 0; j <= i; j++)
            equations->cross[cross_at(i, j)] =
                scaled_in_units(linear_cross(linear, i, j, centred), units[i] + units[j]);
        const double squares = equations->cross[cross_at(i, i)].high;
        equations->noise[i] = i == equations->terms
                                  ? RESIDUAL_NOISE * squares
                                  : fmax(ARITHMETIC_NOISE * squares,
                                         rounding_noise * scaled_in_units(raw, 2 * units[i]).high);
    }
}

static void add_intercept(const LinearSums *linear, const Solution *solution, const int *units,
                          double scatter, Regression *result) {
    const int y = solution->terms;
    const double rows = (double)linear->rows;
    Wide means[MAX_PREDICTORS + 1] = {{0, 0}};
    for (int i = 0; i <= y; i++)
        means[i] = wide_divide(scaled_in_units(linear_sum(linear, i), units[i]), wide(rows));
    Wide intercept = means[y];
    for (int i = 0; i < y; i++)
        intercept = wide_subtract(intercept, wide_multiply(means[i], solution->coefficients[i]));
    // What is left of a line through the origin is rounding, not an intercept of 1e-32.
    const bool cancelled = fabs(intercept.high) < RESIDUAL_NOISE * fabs(means[y].high);
    result->coefficients[0] = cancelled ? 0 : ldexp(intercept.high, units[y]);
    result->std_errors[0] =
        ldexp(sqrt(scatter * (1 / rows + normal_variance(solution, means))), units[y]);
}

void linear_fit(const LinearSums *linear, bool intercept, Regression *result) {
    const int y = linear->columns - 1;
    const int first = intercept ? 1 : 0;
    if (!regression_open(result, linear->rows, first + y))
        return;
    NormalEquations equations;
    Solution solution;
    int units[MAX_PREDICTORS + 1] = {0};
    set_up(linear, intercept, &equations, units);
    if (!regression_solve(result, &equations, &solution)) {
        result->dependent += first;
        return;
    }
    const double scatter = regression_scatter(result, solution.sse);
    if (intercept)
        add_intercept(linear, &solution, units, scatter, result);
    for (int i = 0; i < y; i++) {
        const double error = sqrt(scatter * normal_term_variance(&solution, i));
        result->coefficients[first + i] = ldexp(solution.coefficients[i].high, units[y] - units[i]);
        result->std_errors[first + i] = ldexp(error, units[y] - units[i]);
    }
    result->r2 = quotient(solution.explained, solution.explained + solution.sse);
    result->rmse = ldexp(sqrt(solution.sse / (double)linear->rows), units[y]);
}
