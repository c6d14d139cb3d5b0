// Least-squares fits of any y on any x, and their predictions.
//     SELECT predict(linfit(radiation, sunshine), 8.5) FROM observations;
#include "api/call.h"
#include "api/groups.h"
#include "api/interrupt.h"
#include "base/memory.h"
#include "models/curve_fit.h"
#include "stats/formula_value.h"

typedef enum { THROUGH_ORIGIN, WITH_INTERCEPT } LineKind;

// Takes all the remaining arguments as predictors, and returns how many there are.
static ALWAYS_INLINE int take_predictors(Call *call, double *x) {
    const int count = call->left > 0 ? call->left : 1;
    if (count > MAX_PREDICTORS) {
        call_fail(call, "%d predictors are more than the limit of %d", count, MAX_PREDICTORS);
        return 0;
    }
    x[0] = take_number(call, "x");
    for (int i = 1; i < count; i++) {
        const int number = i + 1;
        const char name[] = {'x', (char)('0' + (number < 10 ? number : number / 10)),
                             (char)(number < 10 ? 0 : '0' + number % 10), 0};
        x[i] = take_number(call, name);
    }
    return count;
}

// Takes (y, x, ...) into a row that holds the predictors and then y; returns how many predictors.
static ALWAYS_INLINE int take_row(Call *call, double row[MAX_PREDICTORS + 1]) {
    const double y = take_number(call, "y");
    const int predictors = take_predictors(call, row);
    row[predictors] = y;
    return predictors;
}

typedef struct {
    LinearSums *sums;
    Skipped skipped;
} LineState;

static void line_change(sqlite3_context *context, int argc, sqlite3_value **argv, int weight) {
    Call call = call_open(context, argc, argv);
    double row[MAX_PREDICTORS + 1];
    const int predictors = take_row(&call, row);
    LineState *state = call_state(&call, sizeof *state);
    if (!state)
        return;
    if (!state->sums)
        state->sums = linear_new(predictors);
    if (!state->sums)
        call_no_memory(&call);
    else if (call.missing)
        state->skipped.missing += weight;
    else
        linear_add(state->sums, row, weight);
}

static void line_step(sqlite3_context *context, int argc, sqlite3_value **argv) {
    line_change(context, argc, argv, 1);
}

static void line_inverse(sqlite3_context *context, int argc, sqlite3_value **argv) {
    line_change(context, argc, argv, -1);
}

static void line_value(sqlite3_context *context) {
    Call call = call_open(context, 0, NULL);
    const LineState *state = call_final_state(&call);
    if (!state || !state->sums || state->sums->rows + state->skipped.missing == 0)
        return;
    Buffer out = {0};
    curve_write_linear(&out, state->sums, call.function->variant == WITH_INTERCEPT, state->skipped);
    give_json(&call, &out);
}

static void line_final(sqlite3_context *context) {
    line_value(context);
    LineState *state = sqlite3_aggregate_context(context, 0);
    if (state)
        memory_free(state->sums);
}

typedef struct {
    PolynomialSums sums;
    Skipped skipped;
} PolynomialState;

static void polynomial_step(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const double y = take_number(&call, "y");
    const double x = take_number(&call, "x");
    const double degree = take_bounded(&call, "degree", 1, MAX_DEGREE);
    PolynomialState *state = call_state(&call, sizeof *state);
    if (!state)
        return;
    if (degree != floor(degree))
        call_fail(&call, "degree %g is not a whole number from 1 to %d", degree, MAX_DEGREE);
    else if (state->sums.degree != 0 && state->sums.degree != degree)
        call_fail(&call, "degree changes from %d to %g within one group; add it to GROUP BY",
                  state->sums.degree, degree);
    if (call.failed)
        return;
    state->sums.degree = (int)degree;
    if (call.missing)
        state->skipped.missing++;
    else
        polynomial_add(&state->sums, x, y);
}

static void polynomial_final(sqlite3_context *context) {
    Call call = call_open(context, 0, NULL);
    const PolynomialState *state = call_final_state(&call);
    if (!state || state->sums.degree == 0)
        return;
    Buffer out = {0};
    curve_write_polynomial(&out, &state->sums, state->skipped);
    give_json(&call, &out);
}

typedef struct {
    Buffer setting;
    Formula *formula;
    FormulaData data;
    double *values;
    size_t capacity; // in rows
    Skipped skipped;
} FormulaState;

static void open_formula(Call *call, FormulaState *state) {
    Formula *formula = state->formula = memory_array(1, sizeof *formula);
    const int passed = call->left - 1;
    Message why;
    if (!formula)
        call_no_memory(call);
    else if (!curve_read_formula(buffer_span(&state->setting), formula, state->data.start, &why))
        call_report(call, &why);
    else if (passed > 0 && passed != (formula->predictors ? formula->predictors : 1))
        call_fail(call, "the formula's last predictor is x%d, but the call passes %d after y",
                  formula->predictors, passed);
    else
        state->data.formula = formula;
}

static void formula_step(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    FormulaState *state = call_state(&call, sizeof *state);
    if (!state)
        return;
    if (take_setting(&call, "formula", &state->setting))
        open_formula(&call, state);
    double row[MAX_PREDICTORS + 1];
    const size_t columns = (size_t)take_row(&call, row) + 1;
    if (call.failed) {
        state->data.formula = NULL; // SQLite still asks for a result: do no work for it
    } else if (call.missing) {
        state->skipped.missing++;
    } else if (!formula_allows(state->formula, row)) {
        state->skipped.undefined++;
    } else {
        double *values = memory_grow(state->values, &state->capacity, state->data.rows + 1,
                                     columns * sizeof *row);
        if (!values) {
            call_no_memory(&call);
            return;
        }
        memcpy(values + state->data.rows++ * columns, row, columns * sizeof *row);
        state->data.values = state->values = values;
        state->data.columns = (int)columns;
    }
}

static void formula_final(sqlite3_context *context) {
    Call call = call_open(context, 0, NULL);
    FormulaState *state = call_final_state(&call);
    if (!state)
        return;
    if (state->data.formula) {
        Buffer out = {0};
        state->data.interrupt = interrupt_of(sqlite3_context_db_handle(context));
        curve_write_formula(&out, &state->data, state->skipped);
        if (interrupted(state->data.interrupt)) {
            buffer_free(&out);
            call_fail(&call, "interrupted");
            sqlite3_result_error_code(context, SQLITE_INTERRUPT);
        } else {
            give_json(&call, &out);
        }
    }
    buffer_free(&state->setting);
    memory_free(state->formula);
    memory_free(state->values);
}

static bool read_curve(Span text, void *curve, Message *why) {
    return curve_read(text, curve, why);
}

static void sql_predict(sqlite3_context *context, int argc, sqlite3_value **argv) {
    static const FitReader reader = {sizeof(Curve), read_curve};
    Call call = call_open(context, argc, argv);
    const Curve *curve = take_fit(&call, "fit", &reader);
    double x[MAX_PREDICTORS];
    const int predictors = take_predictors(&call, x);
    if (call.failed || !curve || !curve->usable)
        return;
    if (predictors != curve->predictors)
        call_fail(&call, "the fit has %d predictor%s, but got %d", curve->predictors,
                  curve->predictors == 1 ? "" : "s", predictors);
    else if (!call.missing)
        give_number(&call, curve_value(curve, x));
}

#define THREE_POINTS " FROM (VALUES (1, 2.1), (2, 3.9), (3, 8.2))"
#define LINE_CALLBACKS                                                                             \
    .gives_json = true, .step = line_step, .final = line_final, .inverse = line_inverse,           \
    .value = line_value

static const Function functions[] = {
    {"linfit", "y, x [, x2, ...]", "Fits y = c0 + c1·x + ..., with up to 30 predictors.",
     "SELECT linfit(column2, column1)" THREE_POINTS, 2, ANY_NUMBER, WITH_INTERCEPT, LINE_CALLBACKS},
    {"linfit_origin", "y, x [, x2, ...]", "Fits y = c1·x + ..., through the origin.",
     "SELECT linfit_origin(column2, column1)" THREE_POINTS, 2, ANY_NUMBER, THROUGH_ORIGIN,
     LINE_CALLBACKS},
    {"polyfit", "y, x, degree", "Fits a polynomial of degree 1 to 10.",
     "SELECT polyfit(column2, column1, 2)" THREE_POINTS, 3, 3, .gives_json = true,
     .step = polynomial_step, .final = polynomial_final},
    {"nlfit", "formula, y, x [, x2, ...]", "Fits any formula by nonlinear least squares.",
     "SELECT nlfit('a*exp(b*x)', column2, column1)" THREE_POINTS, 3, ANY_NUMBER, .gives_json = true,
     .step = formula_step, .final = formula_final},
    {"predict", "fit, x [, x2, ...]", "The value of a linfit, linfit_origin, polyfit or nlfit.",
     "SELECT predict(linfit(column2, column1), 4)" THREE_POINTS, 2, ANY_NUMBER,
     .scalar = sql_predict},
};

const FunctionGroup curve_functions = {functions, COUNT_OF(functions)};
