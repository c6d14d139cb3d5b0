// Scales the noise of `world` to a station's own errors. The two figures were set by judgement.
#include "study/station_noise.h"

#include "stats/robust.h"

// A few days say little, so this many made-up ones with a factor of 1 are counted beside them.
static const double made_up_days = 20;
// The fit has seen the sample's days, so their errors are too small. It is as if the errors of up
// to this many days had been fitted away, and they are added back.
static const double days_fitted_away = 8;

// The error, as a multiple of how far the interval reaches on its side.
static double relative_error(const KEstimate *k, const Day *day) {
    const Interval noise = k_noise_interval(k, day);
    const double error = day->clearness - k->clearness;
    return error / (error < 0 ? noise.low : noise.high);
}

double noise_factor(const NoiseSample *sample, const Day *days) {
    const double coverage = 0.9;
    if (sample->count == 0)
        return 1;
    Keyed errors[NOISE_SAMPLE_SIZE];
    for (size_t i = 0; i < sample->count; i++)
        errors[i] = (Keyed){relative_error(&sample->estimates[i], &days[sample->rows[i]]), i};
    const double own_factor = quantile_of(errors, sample->count, coverage);
    const double count = (double)sample->count, all_days = count + made_up_days;
    const double own_weight = count + days_fitted_away * count / all_days;
    return sqrt((own_weight * square(own_factor) + made_up_days) / all_days);
}
