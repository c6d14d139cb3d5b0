#include "study/seasons.h"

void coverage_of(const Day *days, size_t count, Variables required, Coverage *coverage) {
    enum { YEAR = DAYS_IN_LEAP_YEAR, REACH = 15, LONGEST_BRIDGED = 100 - 2 * REACH };
    int measured[YEAR] = {0}, total = 0;
    bool dark[YEAR] = {false}, covered[YEAR];
    for (const Day *day = days; day < days + count; day++) {
        if (!day_is_placed(day))
            continue;
        const int at = (int)period_middle(day->period) - 1,
                  counts = day_is_measured(day) && has_all(day->valid, required);
        measured[at] += counts;
        total += counts;
        dark[at] = day->sun.extraterrestrial < 1;
    }
    for (int at = 0; at < YEAR; at++) {
        int near = 0;
        for (int offset = -REACH; offset <= REACH; offset++)
            near += measured[(at + offset + YEAR) % YEAR];
        covered[at] = dark[at] || near > total / 120; // a tenth of an even share
    }
    *coverage = (Coverage){{false}};
    for (int start = 0; start < YEAR; start++) {
        int length = 0;
        while (covered[start] && !covered[(start + 1 + length) % YEAR])
            length++;
        for (int i = 0; i < length && length > LONGEST_BRIDGED; i++)
            coverage->unmeasured[(start + 1 + i) % YEAR + 1] = true;
    }
}

typedef struct {
    int before, after; // nodes
    double share;      // of the way from one to the other
} Between;

static Between nodes_of(const Day *day) {
    const double place = (period_middle(day->period) - 1) * (CLIMATE_NODES / 366.0);
    return (Between){(int)place, ((int)place + 1) % CLIMATE_NODES, place - (int)place};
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

bool seasonal_finish(Seasonal *seasonal, double typical) {
    const double pull_of_year = 5, pull_of_season = 30; // in days
    const Seasonal sums = *seasonal;
    double weight = 0, sum = 0;
    for (int node = 0; node < CLIMATE_NODES; node++)
        weight += sums.weights[node], sum += sums.means[node];
    const double year = isnan(typical) ? quotient(sum, weight)
                                       : (sum + pull_of_year * typical) / (weight + pull_of_year);
    for (int node = 0; node < CLIMATE_NODES; node++) {
        double near_weight = 0, near_sum = 0;
        for (int offset = -3; offset <= 3; offset++) {
            const int other = (node + offset + CLIMATE_NODES) % CLIMATE_NODES;
            near_weight += (1 - fabs((double)offset) / 4) * sums.weights[other];
            near_sum += (1 - fabs((double)offset) / 4) * sums.means[other];
        }
        const double season = (near_sum + pull_of_year * year) / (near_weight + pull_of_year);
        seasonal->means[node] =
            (sums.means[node] + pull_of_season * season) / (sums.weights[node] + pull_of_season);
        seasonal->weights[node] = near_weight;
    }
    return !isnan(year);
}

double seasonal_mean(const Seasonal *seasonal, const Day *day) {
    return value_between(seasonal->means, nodes_of(day));
}

double seasonal_weight(const Seasonal *seasonal, const Day *day) {
    return value_between(seasonal->weights, nodes_of(day));
}
