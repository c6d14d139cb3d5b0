#include "models/diffuse.h"

#include "base/numeric.h"

// Erbs, Klein and Duffie tell short winter days from the rest by this sunset angle.
static const double erbs_season_angle = 81.4;

static double cubic(double k, double c0, double c1, double c2, double c3) {
    return c0 + k * (c1 + k * (c2 + k * c3));
}

static double within(double k, double low, double high, double share) {
    return k >= low && k <= high ? share : NO_NUMBER;
}

double diffuse_page(double k, double sunset_angle) {
    (void)sunset_angle;
    return 1 - 1.13 * k;
}

double diffuse_liu_jordan(double k, double sunset_angle) {
    (void)sunset_angle;
    return cubic(k, 1.390, -4.027, 5.531, -3.108);
}

double diffuse_modi_sukhatme(double k, double sunset_angle) {
    (void)sunset_angle;
    return within(k, 0.34, 0.73, 1.4112 - 1.6956 * k);
}

double diffuse_kenisarin(double k, double sunset_angle) {
    (void)sunset_angle;
    return within(k, 0.15, 0.8, cubic(k, 1.191, -1.783, 0.862, -0.324));
}

double diffuse_alnaser(double k, double sunset_angle) {
    (void)sunset_angle;
    return within(k, 0.42, 0.77, cubic(k, -1.897, 14.536, -26.828, 14.976));
}

double diffuse_erbs_monthly(double k, double sunset_angle) {
    return sunset_angle <= erbs_season_angle ? cubic(k, 1.391, -3.560, 4.189, -2.137)
                                             : cubic(k, 1.311, -3.022, 3.427, -1.821);
}

double diffuse_erbs_daily(double k, double sunset_angle) {
    if (sunset_angle <= erbs_season_angle)
        return k < 0.715 ? 1 + k * cubic(k, -0.2727, 2.4495, -11.9514, 9.3879) : 0.143;
    return k < 0.722 ? cubic(k, 1, 0.2832, -2.5557, 0.8448) : 0.175;
}

bool diffuse_needs_sunset_angle(DiffuseShare *share) {
    return share(0.5, 0) != share(0.5, 180); // every correlation covers K = 0.5
}

double diffuse_fraction(DiffuseShare *share, double clearness, double sunset_angle) {
    if (!(clearness >= 0 && clearness <= 1))
        return NO_NUMBER;
    return clamp(share(clearness, sunset_angle), 0, 1);
}

double diffuse_radiation(DiffuseShare *share, const Day *day) {
    if (!(day->valid & ONLY(RADIATION)))
        return NO_NUMBER;
    if (day_is_dark(day))
        return 0;
    return day->values[RADIATION] *
           diffuse_fraction(share, day->clearness, sun_day_sunset_angle(day->sun));
}
