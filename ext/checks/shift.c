// Finds a variable whose changes from day to day follow the sky's a day late or early. lags.c makes
// the sums. The limits were set by judgement (see checks.c).
#include "checks/shift.h"

// The first three are the value of a finding.
typedef enum { LAG_EARLY = -1, LAG_NONE = 0, LAG_LATE = 1, LAG_UNCLEAR = 2 } Lag;

static const struct {
    const char *name;
    Variable variable;        // the one that the finding is about
    double least_correlation; // a day off, which sound records hardly reach at 246 real stations
} signals[SIGNAL_COUNT] = {[SIGNAL_CLEARNESS] = {"radiation", RADIATION, 0.4},
                           [SIGNAL_SUNSHINE] = {"sunshine", SUNSHINE, 0.25},
                           [SIGNAL_CLOUD] = {"cloud", CLOUD, 0.25},
                           [SIGNAL_RANGE] = {"the range from tmin to tmax", TMAX, 0.22},
                           [SIGNAL_TMAX] = {"tmax", TMAX, 0.3},
                           [SIGNAL_TMIN] = {"tmin", TMIN, 0.3},
                           [SIGNAL_HUMIDITY] = {"humidity", HUMIDITY, 0.35},
                           [SIGNAL_RAIN] = {"precipitation", PRECIPITATION, 0.22}};

static bool is_off(Lag lag) {
    return lag == LAG_LATE || lag == LAG_EARLY;
}

static Lag opposite(Lag lag) {
    return lag == LAG_LATE ? LAG_EARLY : LAG_LATE;
}

// Fisher's z of a correlation, in its standard errors of 1/√(pairs − 3).
static double sigmas_of(double correlation, double pairs) {
    const double nearly_perfect = 0.99; // z is infinite at 1
    return atanh(clamp(correlation, -nearly_perfect, nearly_perfect)) * sqrt(pairs - 3);
}

static Lag lag_of(const LagSums *sums, double least_correlation) {
    const double fewest_pairs = 15;
    const double least_gain = 0.15;   // in correlation, over that of the same day
    const double beyond_chance = 4.2; // standard errors, which chance reaches once in 75,000
    const double scale = sqrt(sums->sky_squares * sums->squares);
    if (sums->pairs < fewest_pairs || !(scale > 0))
        return LAG_UNCLEAR;
    const Lag lag = sums->if_late > sums->if_early ? LAG_LATE : LAG_EARLY;
    const double off = (lag == LAG_LATE ? sums->if_late : sums->if_early) / scale;
    const double on = sums->if_on_time / scale;
    const double off_sigmas = sigmas_of(off, sums->pairs), on_sigmas = sigmas_of(on, sums->pairs);
    if (off > fmax(least_correlation, on + least_gain) && off_sigmas > beyond_chance &&
        off_sigmas - on_sigmas > beyond_chance)
        return lag;
    if (on > fmax(least_correlation, off) && on_sigmas > beyond_chance)
        return LAG_NONE;
    return LAG_UNCLEAR;
}

static bool is_only_end_off(const Lag lags[SIGNAL_COUNT], Signal end, Signal other_end) {
    return is_off(lags[end]) && !is_off(lags[other_end]) &&
           (lags[other_end] == LAG_NONE || !is_off(lags[SIGNAL_RANGE]));
}

// The three signals of temperature count as one: the range, unless just one of its ends is off.
static void merge_temperatures(Lag lags[SIGNAL_COUNT]) {
    Signal kept = SIGNAL_RANGE;
    if (is_only_end_off(lags, SIGNAL_TMAX, SIGNAL_TMIN))
        kept = SIGNAL_TMAX;
    else if (is_only_end_off(lags, SIGNAL_TMIN, SIGNAL_TMAX))
        kept = SIGNAL_TMIN;
    for (Signal signal = SIGNAL_RANGE; signal <= SIGNAL_TMIN; signal++)
        if (signal != kept)
            lags[signal] = LAG_UNCLEAR;
}

static int count_with(const Lag lags[SIGNAL_COUNT], Lag lag) {
    int count = 0;
    for (Signal signal = 0; signal < SIGNAL_COUNT; signal++)
        count += lags[signal] == lag;
    return count;
}

// The days that are searched for a shift.
typedef struct {
    const Lags *sums;
    Variables inputs;
    const char *when; // follows "seems to be booked a day late" in the sentence
    Findings *findings;
} Search;

static void report(const Search *search, Signal signal, Lag lag, const char *against,
                   bool may_be_the_other) {
    const bool late = lag == LAG_LATE;
    findings_add(search->findings, finding_in(FINDING_SHIFT, signals[signal].variable, lag),
                 "%s seems to be booked a day %s%s: it follows %s of the day %s%s; move it %s a "
                 "day, with %s() OVER (ORDER BY day)",
                 signals[signal].name, late ? "late" : "early", search->when, against,
                 late ? "before" : "after",
                 may_be_the_other ? ", unless that is what was shifted" : "", late ? "back" : "on",
                 late ? "lead" : "lag");
}

// False if no signal could be told to be either on time or off, against this one of the sky.
static bool search_against(const Search *search, Signal sky) {
    Lag lags[SIGNAL_COUNT];
    for (Signal signal = 0; signal < SIGNAL_COUNT; signal++)
        lags[signal] =
            has_all(search->inputs, signal_inputs(signal))
                ? lag_of(&search->sums->against[sky][signal], signals[signal].least_correlation)
                : LAG_UNCLEAR;
    merge_temperatures(lags);
    const int clear = SIGNAL_COUNT - count_with(lags, LAG_UNCLEAR);

    // If several signals are all off in the same way, it is the sky's own that was shifted.
    const Lag shared_lag = count_with(lags, LAG_LATE) > 0 ? LAG_LATE : LAG_EARLY;
    if (clear >= 2 && count_with(lags, shared_lag) == clear) {
        report(search, sky, opposite(shared_lag), "the weather", false);
        return true;
    }
    const char *against = sky == SIGNAL_CLEARNESS ? "the radiation" : "the sunshine";
    for (Signal signal = 0; signal < SIGNAL_COUNT; signal++)
        if (is_off(lags[signal]))
            report(search, signal, lags[signal], against, count_with(lags, LAG_NONE) == 0);
    return clear > 0;
}

static void search_for_shifts(const Search *search) {
    if (!search_against(search, SIGNAL_CLEARNESS))
        (void)search_against(search, SIGNAL_SUNSHINE);
}

// An input in another unit is left out, since those of its values that are possible are no fair
// sample of it.
void check_shift(Checking *checking) {
    const Search search = {.sums = &checking->summary->lags,
                           .inputs = checking->variables & ~findings_inputs(checking->findings),
                           .when = "",
                           .findings = checking->findings};
    search_for_shifts(&search);
}

// Four months are enough to show a shift in the sunshine, and date it closely enough.
enum { BLOCK_DAYS = 120 };

static Lag sunshine_lag_in_block(const Day *days) {
    const double least_correlation = 0.5; // more than usual, as a long record has many blocks
    Lags sums = {0};
    lags_add(&sums, days, BLOCK_DAYS, ONLY(SUNSHINE));
    return lag_of(&sums.against[SIGNAL_CLEARNESS][SIGNAL_SUNSHINE], least_correlation);
}

// Finds the first run of blocks in which the sunshine is off in one way. False if there is none.
static bool find_shifted_rows(const StationRecord *record, size_t *first, size_t *end) {
    for (*first = 0; *first + BLOCK_DAYS <= record->count; *first += BLOCK_DAYS) {
        const Lag lag = sunshine_lag_in_block(record->days + *first);
        if (!is_off(lag))
            continue;
        *end = *first + BLOCK_DAYS;
        while (*end + BLOCK_DAYS <= record->count &&
               sunshine_lag_in_block(record->days + *end) == lag)
            *end += BLOCK_DAYS;
        return true;
    }
    return false;
}

void check_shift_of_a_period(Checking *checking) {
    const StationRecord *record = checking->record;
    size_t first = 0, end = 0;
    if (!has_all(record->given, ONLY(RADIATION) | ONLY(SUNSHINE)) ||
        !find_shifted_rows(record, &first, &end))
        return;
    const Period from = record->days[first].period, to = record->days[end - 1].period;
    Message when;
    message_set(&when, " from about %s %d to %s %d", calendar_month_name(from.month), from.year,
                calendar_month_name(to.month), to.year);
    Lags sums = {0};
    const Search search = {.sums = &sums,
                           .inputs = WEATHER & ~findings_inputs(checking->findings),
                           .when = when.text,
                           .findings = checking->findings};
    lags_add(&sums, record->days + first, end - first, search.inputs);
    search_for_shifts(&search);
}
