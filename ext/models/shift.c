#include "models/shift.h"

enum { CLEARNESS_SIGNAL, SUNSHINE_SIGNAL, CLOUD_SIGNAL, RANGE_SIGNAL, TMAX_SIGNAL, TMIN_SIGNAL };
enum { HUMIDITY_SIGNAL = TMIN_SIGNAL + 1, RAIN_SIGNAL, LEAST_PAIRS = 15, CHUNK = 256 };

// `least` is the correlation a day off that sound records hardly reach, at 246 real stations.
static const struct {
    Variable variable;
    Variables inputs;
    const char *name;
    double least;
} signals[SIGNALS] = {{RADIATION, ONLY(RADIATION), "radiation", 0.4},
                      {SUNSHINE, ONLY(SUNSHINE), "sunshine", 0.25},
                      {CLOUD, ONLY(CLOUD), "cloud", 0.25},
                      {TMAX, TEMPERATURE_RANGE, "the range from tmin to tmax", 0.22},
                      {TMAX, TEMPERATURE_RANGE, "tmax", 0.3},
                      {TMIN, TEMPERATURE_RANGE, "tmin", 0.3},
                      {HUMIDITY, ONLY(HUMIDITY), "humidity", 0.35},
                      {PRECIPITATION, ONLY(PRECIPITATION), "precipitation", 0.22}};

// Each rises as the sky clears. NAN if the day lacks it.
static ALWAYS_INLINE double signal_of(int signal, const Day *day) {
    if (signal < SKY_SIGNALS)
        return signal == CLEARNESS_SIGNAL ? day->clearness : day->sunshine_ratio;
    if (!has_all(day->valid, signals[signal].inputs))
        return NO_NUMBER;
    const double value = day->values[signals[signal].variable];
    return signal == RANGE_SIGNAL  ? day_temperature_range(day)
           : signal == TMAX_SIGNAL ? value
           : signal == RAIN_SIGNAL ? -sqrt(value)
                                   : -value;
}

static bool follows(Period period, Period before) {
    return period.year == before.year ? period.first_day == before.first_day + 1
                                      : period.first_day == 1 && before.first_day >= 365;
}

// sky[i] is the change up to days[i]. A day counts if it has that at all three lags.
static ALWAYS_INLINE void add_signal(LagSums *total, int signal, const Day *days, const double *sky,
                                     size_t count) {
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
        sums.products[0] += change * sky[i + 1];
        sums.products[1] += change * sky[i];
        sums.products[2] += change * sky[i - 1];
    }
    *total = sums;
}

static void add_chunk(Shifts *shifts, const Day *days, size_t count, Variables inputs) {
    Variables valid = 0;
    for (size_t i = 0; i < count; i++)
        valid |= days[i].valid;
    const int reference = valid & ONLY(RADIATION) ? CLEARNESS_SIGNAL : SUNSHINE_SIGNAL;
    double sky[CHUNK];
    for (size_t i = 1; i < count; i++)
        sky[i] =
            follows(days[i].period, days[i - 1].period) && days[i].latitude == days[i - 1].latitude
                ? signal_of(reference, &days[i]) - signal_of(reference, &days[i - 1])
                : NO_NUMBER;
#pragma GCC unroll 8
    for (int signal = SUNSHINE_SIGNAL; signal < SIGNALS; signal++)
        if (signal > reference && has_all(valid & inputs, signals[signal].inputs))
            add_signal(&shifts->against[reference][signal], signal, days, sky, count);
}

void shifts_add(Shifts *shifts, const Day *days, size_t count, Variables inputs) {
    for (size_t first = 0; first + 3 < count; first += CHUNK - 3)
        add_chunk(shifts, days + first, count - first < CHUNK ? count - first : CHUNK, inputs);
}

// Fisher's z of the correlation, in standard errors.
static double strength(const LagSums *sums, double correlation) {
    return atanh(clamp(correlation, -0.99, 0.99)) * sqrt(sums->pairs - 3);
}

enum { UNCLEAR = 2 };

// 1 if the signal is a day late, -1 if it is early, and 0 if it is on time.
static int lag_of(const LagSums *sums, double least) {
    const double scale = sqrt(sums->sky_squares * sums->squares);
    if (sums->pairs < LEAST_PAIRS || !(scale > 0))
        return UNCLEAR;
    const int lag = sums->products[2] > sums->products[0] ? 1 : -1;
    const double off = sums->products[1 + lag] / scale, on = sums->products[1] / scale;
    if (off > fmax(least, on + 0.15) && strength(sums, off) > 4.2 &&
        strength(sums, off) - strength(sums, on) > 4.2)
        return lag;
    return on > fmax(least, off) && strength(sums, on) > 4.2 ? 0 : UNCLEAR;
}

int shift_of_sunshine(const Shifts *shifts) {
    const int lag = lag_of(&shifts->against[CLEARNESS_SIGNAL][SUNSHINE_SIGNAL], 0.5);
    return lag == UNCLEAR ? 0 : lag;
}

static void report(int signal, int lag, const char *against, bool either, const char *when,
                   Findings *findings) {
    findings_add(findings, finding_in(FINDING_SHIFT, signals[signal].variable, lag),
                 "%s seems to be booked a day %s%s: it follows %s of the day %s%s; move it %s a "
                 "day, with %s() OVER (ORDER BY day)",
                 signals[signal].name, lag > 0 ? "late" : "early", when, against,
                 lag > 0 ? "before" : "after", either ? ", unless that is what was shifted" : "",
                 lag > 0 ? "back" : "on", lag > 0 ? "lead" : "lag");
}

static bool is_off(int lag) {
    return lag == 1 || lag == -1;
}

static bool is_only_end_off(const int lags[SIGNALS], int end, int other_end) {
    return is_off(lags[end]) && !is_off(lags[other_end]) &&
           (lags[other_end] == 0 || !is_off(lags[RANGE_SIGNAL]));
}

// The three signals of temperature count as one: the range, unless just one of its ends is off.
static void merge_temperatures(int lags[SIGNALS]) {
    const int kept = is_only_end_off(lags, TMAX_SIGNAL, TMIN_SIGNAL)   ? TMAX_SIGNAL
                     : is_only_end_off(lags, TMIN_SIGNAL, TMAX_SIGNAL) ? TMIN_SIGNAL
                                                                       : RANGE_SIGNAL;
    for (int signal = RANGE_SIGNAL; signal <= TMIN_SIGNAL; signal++)
        lags[signal] = signal == kept ? lags[signal] : UNCLEAR;
}

// False if nothing could be told against this reference.
static bool find_against(const Shifts *shifts, int reference, Variables inputs, const char *when,
                         Findings *findings) {
    int lags[SIGNALS], votes[UNCLEAR + 2] = {0}; // by lag, from -1
    for (int signal = 0; signal < SIGNALS; signal++)
        lags[signal] = has_all(inputs, signals[signal].inputs)
                           ? lag_of(&shifts->against[reference][signal], signals[signal].least)
                           : UNCLEAR;
    merge_temperatures(lags);
    for (int signal = 0; signal < SIGNALS; signal++)
        votes[lags[signal] + 1]++;
    // If all the others agree with each other, the odd one is the reference.
    for (int lag = -1; lag <= 1; lag += 2) {
        if (votes[lag + 1] >= 2 && votes[1] == 0 && votes[1 - lag] == 0) {
            report(reference, -lag, "the weather", false, when, findings);
            return true;
        }
    }
    for (int signal = 0; signal < SIGNALS; signal++)
        if (is_off(lags[signal]))
            report(signal, lags[signal],
                   reference == CLEARNESS_SIGNAL ? "the radiation" : "the sunshine", votes[1] == 0,
                   when, findings);
    return votes[UNCLEAR + 1] < SIGNALS;
}

void shift_find(const Shifts *shifts, Variables inputs, const char *when, Findings *findings) {
    if (!find_against(shifts, CLEARNESS_SIGNAL, inputs, when, findings))
        (void)find_against(shifts, SUNSHINE_SIGNAL, inputs, when, findings);
}
