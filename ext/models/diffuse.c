// The published coefficients of the diffuse correlations, and their use.
#include "models/diffuse.h"

// clang-format off
// Page (1961).
const DiffuseCorrelation diffuse_page = {.low = 0, .high = 1, .curves = {{{1, -1.13}}}};
// Klein's (1977) fit to the curve of Liu and Jordan (1960).
const DiffuseCorrelation diffuse_liu_jordan = {.low = 0, .high = 1, .curves = {{{1.390, -4.027, 5.531, -3.108}}}};
// These three as Hejase and Assi (2013) quote them.
const DiffuseCorrelation diffuse_modi_sukhatme = {.low = 0.34, .high = 0.73, .curves = {{{1.4112, -1.6956}}}};
const DiffuseCorrelation diffuse_kenisarin = {.low = 0.15, .high = 0.8, .curves = {{{1.191, -1.783, 0.862, -0.324}}}};
const DiffuseCorrelation diffuse_alnaser = {.low = 0.42, .high = 0.77, .curves = {{{-1.897, 14.536, -26.828, 14.976}}}};

// Erbs, Klein and Duffie (1982), who tell short winter days from the rest by this sunset angle;
// Duffie and Beckman, equations 2.12.1 and 2.11.1.
static const double season_angle = 81.4;
const DiffuseCorrelation diffuse_erbs_monthly = {.low = 0, .high = 1, .curves = {
    {{1.391, -3.560, 4.189, -2.137}},
    {{1.311, -3.022, 3.427, -1.821}}}};
const DiffuseCorrelation diffuse_erbs_daily = {.low = 0, .high = 1, .curves = {
    {{1, -0.2727, 2.4495, -11.9514, 9.3879}, .clear_from = 0.715, .clear_share = 0.143},
    {{1, 0.2832, -2.5557, 0.8448}, .clear_from = 0.722, .clear_share = 0.175}}};
// clang-format on

const DiffuseCorrelation *diffuse_usual(Period period) {
    return period_is_month(period) ? &diffuse_erbs_monthly : &diffuse_erbs_daily;
}

double diffuse_fraction(const DiffuseCorrelation *correlation, double clearness,
                        double sunset_angle) {
    if (!(clearness >= correlation->low && clearness <= correlation->high))
        return NO_NUMBER;
    const DiffuseCurve *curve =
        &correlation->curves[diffuse_is_seasonal(correlation) && sunset_angle > season_angle];
    return curve->clear_from > 0 && clearness >= curve->clear_from
               ? curve->clear_share
               : clamp(polynomial(curve->coefficients, DIFFUSE_TERMS, clearness), 0, 1);
}

double diffuse_radiation(const DiffuseCorrelation *correlation, const Day *day) {
    if (!(day->valid & ONLY(RADIATION)))
        return NO_NUMBER;
    if (day_is_dark(day))
        return 0;
    if (!day_is_measured(day))
        return day->values[RADIATION]; // twilight has no beam
    return day->values[RADIATION] *
           diffuse_fraction(correlation, day->clearness, sun_day_sunset_angle(day->sun));
}

static void append_curve(const DiffuseCurve *curve, Message *formula) {
    static const char *const powers[DIFFUSE_TERMS] = {"", "·K", "·K²", "·K³", "·K⁴"};
    for (int i = 0; i < DIFFUSE_TERMS && curve->coefficients[i] != 0; i++) {
        const double value = curve->coefficients[i];
        const char *minus = i == 0 ? "−" : " − ", *plus = i == 0 ? "" : " + ";
        message_append(formula, "%s%g%s", value < 0 ? minus : plus, fabs(value), powers[i]);
    }
    if (curve->clear_from > 0)
        message_append(formula, ", and %g from K = %g", curve->clear_share, curve->clear_from);
}

void diffuse_write_formula(const DiffuseCorrelation *correlation, Message *formula) {
    message_set(formula, "%s", "");
    if (diffuse_is_seasonal(correlation)) {
        message_append(formula, "ωs ≤ %g°: ", season_angle);
        append_curve(&correlation->curves[0], formula);
        message_append(formula, "; else ");
    }
    append_curve(&correlation->curves[diffuse_is_seasonal(correlation)], formula);
}
