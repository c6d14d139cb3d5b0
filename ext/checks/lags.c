// Sums the products of each variable's daily changes with the sky's, at three lags.
#include "checks/lags.h"

// The days are taken a chunk at a time. One change needs four days for its three lags, so chunks
// overlap by three.
enum { CHUNK = 256, OVERLAP = 3 };

// NAN if the day lacks it.
static ALWAYS_INLINE double signal_of(Signal signal, const Day *day) {
    if (signal == SIGNAL_CLEARNESS)
        return day->clearness;
    if (signal == SIGNAL_SUNSHINE)
        return day->sunshine_ratio;
    if (!has_all(day->valid, signal_inputs(signal)))
        return NO_NUMBER;
    switch (signal) {
    case SIGNAL_CLOUD:
        return -day->values[CLOUD];
    case SIGNAL_RANGE:
        return day_temperature_range(day);
    case SIGNAL_TMAX:
        return day->values[TMAX];
    case SIGNAL_TMIN:
        return -day->values[TMIN];
    case SIGNAL_HUMIDITY:
        return -day->values[HUMIDITY];
    default: // the root keeps one downpour from outweighing all the other days
        return -sqrt(day->values[PRECIPITATION]);
    }
}

static bool is_next_day(const Day *day, const Day *before) {
    if (day->latitude != before->latitude)
        return false;
    if (day->period.year == before->period.year)
        return day->period.first_day == before->period.first_day + 1;
    return day->period.first_day == 1 && before->period.first_day >= 365;
}

// sky[i] is the sky's change up to days[i]. A day counts only if that is known at all three lags.
static ALWAYS_INLINE void add_signal(LagSums *total, Signal signal, const Day *days,
                                     const double *sky, size_t count) {
    LagSums sums = *total;
    double before = signal_of(signal, &days[1]);
    for (size_t i = 2; i + 1 < count; i++) {
        const double value = signal_of(signal, &days[i]), change = value - before;
        before = value;
        if (isnan(change + sky[i - 1] + sky[i] + sky[i + 1]))
            continue;
        sums.pairs++;
        sums.sky_squares += sky[i] * sky[i];
        sums.squares += change * change;
        sums.if_early += change * sky[i + 1];
        sums.if_on_time += change * sky[i];
        sums.if_late += change * sky[i - 1];
    }
    *total = sums;
}

static void add_chunk(Lags *lags, const Day *days, size_t count, Variables inputs) {
    Variables valid = 0;
    for (size_t i = 0; i < count; i++)
        valid |= days[i].valid;
    const Signal sky_signal = valid & ONLY(RADIATION) ? SIGNAL_CLEARNESS : SIGNAL_SUNSHINE;
    double sky[CHUNK];
    for (size_t i = 1; i < count; i++)
        sky[i] = is_next_day(&days[i], &days[i - 1])
                     ? signal_of(sky_signal, &days[i]) - signal_of(sky_signal, &days[i - 1])
                     : NO_NUMBER;
#pragma GCC unroll 8
    for (Signal signal = SIGNAL_SUNSHINE; signal < SIGNAL_COUNT; signal++)
        if (signal > sky_signal && has_all(valid & inputs, signal_inputs(signal)))
            add_signal(&lags->against[sky_signal][signal], signal, days, sky, count);
}

void lags_add(Lags *lags, const Day *days, size_t count, Variables inputs) {
    for (size_t first = 0; first + OVERLAP < count; first += CHUNK - OVERLAP)
        add_chunk(lags, days + first, count - first < CHUNK ? count - first : CHUNK, inputs);
}
