// Finds the seasons that were not measured, and smooths values through the year. The figures were
// set by judgement.
#include "study/seasons.h"

enum {
    YEAR = DAYS_IN_LEAP_YEAR,
    REACH = 15,       // a measured day speaks for so many days on each side of it
    LONGEST_GAP = 100 // days; the seasons on each side of a shorter gap speak for it
};

// Sets whether each day of the year, from 0, has measured days near it. The polar night needs none.
static void find_covered_days(const StationRecord *record, Variables required, bool covered[YEAR]) {
    const double faintest_sun = 1; // H0 in MJ/m²
    // An even share of the measured days would be a twelfth, and a tenth of that is enough.
    enum { MOST_TIMES_FEWER = 120 };
    int measured[YEAR] = {0}, total = 0;
    bool dark[YEAR] = {false};
    for (const Day *day = record->days; day < record->days + record->count; day++) {
        if (!day_is_placed(day))
            continue;
        const int at = (int)period_middle(day->period) - 1;
        const bool counts = day_is_measured(day) && has_all(day->valid, required);
        measured[at] += counts;
        total += counts;
        dark[at] = day->sun.extraterrestrial < faintest_sun;
    }
    for (int at = 0; at < YEAR; at++) {
        int nearby = 0;
        for (int offset = -REACH; offset <= REACH; offset++)
            nearby += measured[(at + offset + YEAR) % YEAR];
        covered[at] = dark[at] || nearby > total / MOST_TIMES_FEWER;
    }
}

void coverage_of(const StationRecord *record, Variables required, Coverage *coverage) {
    bool covered[YEAR];
    find_covered_days(record, required, covered);
    *coverage = (Coverage){{false}};
    for (int last_covered = 0; last_covered < YEAR; last_covered++) {
        if (!covered[last_covered])
            continue;
        const int first = last_covered + 1;
        int length = 0;
        while (!covered[(first + length) % YEAR])
            length++;
        if (length + 2 * REACH <= LONGEST_GAP)
            continue;
        for (int i = 0; i < length; i++)
            coverage->unmeasured[(first + i) % YEAR + 1] = true;
    }
}

// Where a day lies among the nodes.
typedef struct {
    int before, after;
    double share; // of the way from one to the other
} Between;

static Between nodes_of(const Day *day) {
    const double place = (period_middle(day->period) - 1) * (SEASON_NODES / (double)YEAR);
    const int before = (int)place;
    return (Between){
        .before = before, .after = (before + 1) % SEASON_NODES, .share = place - before};
}

static double value_between(const double *values, Between at) {
    return values[at.before] + at.share * (values[at.after] - values[at.before]);
}

void seasonal_add(Seasonal *seasonal, const Day *day, double value) {
    const Between at = nodes_of(day);
    const double after = at.share * day->period.days, before = day->period.days - after;
    seasonal->weights[at.before] += before;
    seasonal->means[at.before] += before * value;
    seasonal->weights[at.after] += after;
    seasonal->means[at.after] += after * value;
}

typedef struct {
    double days, sum;
} DaySum;

// The mean of the days together with some made-up ones at another value.
static double drawn_towards(DaySum own, double value, double made_up_days) {
    return (own.sum + made_up_days * value) / (own.days + made_up_days);
}

// The sums of the nodes within a month and a half, which count the less the further they are.
static DaySum season_around(const Seasonal *sums, int node) {
    enum { NODES_EACH_SIDE = 3 };
    DaySum season = {0};
    for (int offset = -NODES_EACH_SIDE; offset <= NODES_EACH_SIDE; offset++) {
        const int other = (node + offset + SEASON_NODES) % SEASON_NODES;
        const double nearness = 1 - fabs((double)offset) / (NODES_EACH_SIDE + 1);
        season.days += nearness * sums->weights[other];
        season.sum += nearness * sums->means[other];
    }
    return season;
}

// Each node is drawn towards its season, that towards the year, and that towards the typical value.
// A season says much of its nodes, but a year says little of its seasons.
bool seasonal_finish(Seasonal *seasonal, double typical) {
    const double pull_of_season = 30, pull_of_year = 5, pull_of_typical = 5; // in made-up days
    const Seasonal sums = *seasonal;
    DaySum all = {0};
    for (int node = 0; node < SEASON_NODES; node++) {
        all.days += sums.weights[node];
        all.sum += sums.means[node];
    }
    const double year =
        isnan(typical) ? quotient(all.sum, all.days) : drawn_towards(all, typical, pull_of_typical);
    for (int node = 0; node < SEASON_NODES; node++) {
        const DaySum own = {.days = sums.weights[node], .sum = sums.means[node]};
        const DaySum around = season_around(&sums, node);
        const double season = drawn_towards(around, year, pull_of_year);
        seasonal->means[node] = drawn_towards(own, season, pull_of_season);
        seasonal->weights[node] = around.days;
    }
    return !isnan(year);
}

double seasonal_mean(const Seasonal *seasonal, const Day *day) {
    return value_between(seasonal->means, nodes_of(day));
}

double seasonal_weight(const Seasonal *seasonal, const Day *day) {
    return value_between(seasonal->weights, nodes_of(day));
}
