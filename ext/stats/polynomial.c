// Fits a polynomial from running sums, about an origin and in units that follow the data.
#include "stats/polynomial.h"

// The value's place on the axis. *growth is the number of doublings of the unit that it took.
static Wide place_on(PolynomialAxis *axis, double value, int *growth) {
    const Wide half = wide_sum(value / 2, -axis->origin / 2); // the whole might overflow
    *growth = 0;
    if (half.high == 0)
        return half;
    int unit;
    (void)frexp(half.high, &unit);
    if (!axis->varies)
        axis->unit = unit + 1;
    axis->varies = true;
    if (unit + 1 > axis->unit)
        *growth = unit + 1 - axis->unit;
    axis->unit += *growth;
    return wide_scale(half, 1 - axis->unit);
}

static void shrink_sums(PolynomialSums *sums, int x_growth, int y_growth) {
    for (int k = 0; k <= 2 * sums->degree; k++)
        sums->x_powers[k] = wide_scale(sums->x_powers[k], -k * x_growth);
    for (int k = 0; k <= sums->degree; k++)
        sums->y_by_x_powers[k] = wide_scale(sums->y_by_x_powers[k], -k * x_growth - y_growth);
    sums->y_squares = wide_scale(sums->y_squares, -2 * y_growth);
}

void polynomial_add(PolynomialSums *sums, double x, double y) {
    sums->rows++;
    if (sums->rows == 1) {
        sums->x.origin = x;
        sums->y.origin = y;
    }
    sums->largest_x = fmax(sums->largest_x, fabs(x));
    int x_growth, y_growth;
    const Wide u = place_on(&sums->x, x, &x_growth);
    const Wide v = place_on(&sums->y, y, &y_growth);
    if (x_growth || y_growth)
        shrink_sums(sums, x_growth, y_growth);
    Wide power = wide(1);
    for (int k = 0; k <= 2 * sums->degree; k++, power = wide_multiply(power, u)) {
        sums->x_powers[k] = wide_add(sums->x_powers[k], power);
        if (k <= sums->degree)
            sums->y_by_x_powers[k] = wide_add(sums->y_by_x_powers[k], wide_multiply(power, v));
    }
    sums->y_squares = wide_add(sums->y_squares, wide_multiply(v, v));
}

static void set_up(const PolynomialSums *sums, NormalEquations *equations) {
    const int terms = sums->degree + 1;
    equations->terms = terms;
    for (int i = 0; i < terms; i++) {
        for (int j = 0; j <= i; j++)
            equations->cross[cross_at(i, j)] = sums->x_powers[i + j];
        equations->cross[cross_at(terms, i)] = sums->y_by_x_powers[i];
        equations->noise[i] = ARITHMETIC_NOISE * equations->cross[cross_at(i, i)].high;
    }
    equations->cross[cross_at(terms, terms)] = sums->y_squares;
    equations->noise[terms] = RESIDUAL_NOISE * sums->y_squares.high;
}

// By the binomial theorem, how much of each fitted power of (x - origin) falls to x^power.
static void expansion_weights(const PolynomialSums *sums, int power, Wide *weights) {
    const Wide shift = wide(ldexp(-sums->x.origin, -sums->x.unit));
    Wide shift_power = wide(1);
    double binomial = 1;
    for (int k = power; k <= sums->degree; k++) {
        weights[k] = wide_multiply(shift_power, wide(binomial));
        shift_power = wide_multiply(shift_power, shift);
        binomial = binomial * (k + 1) / (k + 1 - power);
    }
}

void polynomial_fit(const PolynomialSums *sums, Regression *result) {
    const int terms = sums->degree + 1;
    if (!regression_open(result, sums->rows, terms))
        return;
    NormalEquations equations;
    Solution solution;
    set_up(sums, &equations);
    if (!regression_solve(result, &equations, &solution))
        return;
    const double scatter = regression_scatter(result, solution.sse);
    for (int power = 0; power < terms; power++) {
        Wide weights[MAX_DEGREE + 1] = {{0, 0}};
        expansion_weights(sums, power, weights);
        Wide value = wide(0);
        for (int k = power; k < terms; k++)
            value = wide_add(value, wide_multiply(weights[k], solution.coefficients[k]));
        const int unit = sums->y.unit - power * sums->x.unit;
        result->coefficients[power] =
            wide_add(wide_scale(value, unit), wide(power == 0 ? sums->y.origin : 0)).high;
        result->std_errors[power] =
            ldexp(sqrt(scatter * normal_variance(&solution, weights)), unit);
    }
    const Wide y_sum = sums->y_by_x_powers[0];
    const Wide mean_part = wide_divide(wide_multiply(y_sum, y_sum), sums->x_powers[0]);
    result->r2 = 1 - quotient(solution.sse, wide_subtract(sums->y_squares, mean_part).high);
    result->rmse = ldexp(sqrt(solution.sse / (double)sums->rows), sums->y.unit);
}

double polynomial_rounding_error(const PolynomialSums *sums, const Regression *fit) {
    double size = 0;
    for (int k = fit->count - 1; k >= 0; k--)
        size = size * sums->largest_x + fabs(fit->coefficients[k]);
    return size * DBL_EPSILON;
}
