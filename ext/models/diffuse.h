// Correlations for the diffuse share of a day's radiation. Their sources are in the catalogue.
#ifndef SOLAR_MODELS_DIFFUSE_H
#define SOLAR_MODELS_DIFFUSE_H

#include "models/day.h"

enum { DIFFUSE_TERMS = 5 };

typedef struct {
    double coefficients[DIFFUSE_TERMS]; // of a polynomial in K, from the constant up
    double clear_from, clear_share;     // from this K on, the share is constant; 0 for never
} DiffuseCurve;

typedef struct {
    double low, high;       // of K: beyond these it gives no answer
    DiffuseCurve curves[2]; // the second, if there is one, is for long days
} DiffuseCorrelation;

extern const DiffuseCorrelation diffuse_page, diffuse_liu_jordan, diffuse_modi_sukhatme,
    diffuse_kenisarin, diffuse_alnaser, diffuse_erbs_monthly, diffuse_erbs_daily;

// Whether it needs the sunset angle.
static inline bool diffuse_is_seasonal(const DiffuseCorrelation *correlation) {
    return correlation->curves[1].coefficients[0] != 0;
}

// Erbs's, for a day or for a month.
const DiffuseCorrelation *diffuse_usual(Period period);

// The share, held to 0..1, at a sunset angle in degrees; NAN outside the correlation's range.
double diffuse_fraction(const DiffuseCorrelation *correlation, double clearness,
                        double sunset_angle);

// In MJ/m²; NAN without valid radiation.
double diffuse_radiation(const DiffuseCorrelation *correlation, const Day *day);

void diffuse_write_formula(const DiffuseCorrelation *correlation, Message *formula);

#endif
