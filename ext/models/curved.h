// The forms that are not linear in their coefficients: their values, and their true least-squares
// fits.
#ifndef SOLAR_MODELS_CURVED_H
#define SOLAR_MODELS_CURVED_H

#include "models/catalogue.h"
#include "models/objective.h"
#include "stats/regression.h"

// K at x, the model's one term. `gradient` gets its derivatives by the coefficients.
double curved_value(Shape shape, const double *coefficients, double x, double gradient[3]);

// The days that share a value of x. Temperatures come in tenths, so decades of them make only a
// few hundred points, and each step of a fit is that much cheaper.
typedef struct {
    double x;
    double weight;
    double clearness; // the weighted mean
} CurvePoint;

enum { RECENT_POINTS = 1024 };

// Start from zeroes.
typedef struct {
    CurvePoint *points;
    size_t count, capacity;
    int64_t rows;
    double scatter; // the sum of squares within the points
    double x_sum, clearness_sum;
    double y_sum, y_squares;        // of the fitted variable
    uint32_t recent[RECENT_POINTS]; // by a hash of x; a clash only makes a second point
} CurvePoints;

// False when memory runs out.
bool curved_add(CurvePoints *points, double x, const Day *day, Objective objective);

// Fits to the points of all the parts; false when memory runs out. With `nearby` coefficients to
// start from it stops sooner, good to about 1e-3 of a standard error.
bool curved_fit(Shape shape, const CurvePoints *const *parts, int part_count, const double *nearby,
                Regression *result);

#endif
