// The forms that are not linear in their coefficients: their values, and their true least-squares
// fits.
#ifndef SOLAR_MODELS_NONLINEAR_FORMS_H
#define SOLAR_MODELS_NONLINEAR_FORMS_H

#include "models/day_table.h"
#include "stats/regression.h"

// Columns of the model's one term. The saturating shape takes a power of it, and so its logarithm.
typedef struct {
    const double *x;
    const double *log_x; // the exponential shape does not read it, and passes x again
} CurveInput;

// Gives K, not held to 0..1.
void nonlinear_form_values(Shape shape, const double *coefficients, CurveInput input, size_t count,
                           double *clearness);

enum { CURVE_BINS = 128 };

// Weighted sums over the days in a narrow range of x, with d = x less the middle of that range.
typedef struct {
    double weight, d, dd, k, kd;
} CurveBin;

// A fit takes many steps, and a comparison many fits. So they are made on two points for each bin,
// which have the same sums as its days and give coefficients within about 1e-4 of a standard error.
// A fit that will be reported is then finished on the days themselves.
typedef struct {
    Shape shape;
    const DayTable *table;
    CurveInput input; // this and the next are columns of the table
    const double *scales;
    double low, width; // of the first bin
    struct {
        CurveBin bins[CURVE_BINS];
        int64_t rows;
        double k_squares;
    } folds[MAX_FOLDS];
} CurveSums;

// The sums must start from zeroes, and the table must last as long as they do. `scales` turns K
// into the fitted variable.
void nonlinear_form_sum(CurveSums *sums, const Model *model, const DayTable *table,
                        const double *scales);

// Fits to all but the held-out fold, from `nearby` if that is not NULL, and gives the sum of
// squared errors. False when memory runs out.
bool nonlinear_form_fit(const CurveSums *sums, int held_out, const double *nearby,
                        Regression *result, double *sse);

#endif
