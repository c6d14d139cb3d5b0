// Learns the quantiles of held-out errors, cell by cell, and looks a day's interval up in them.
#include "study/interval.h"

#include "base/memory.h"
#include "base/numeric.h"
#include "base/sort.h"

static const double days_per_cell = 100; // five of them lie beyond each end
static const double tail = 0.05;         // the share of errors beyond each end of a 90% interval

static void learn_season(IntervalTable *table, size_t season, const HeldOutDay *days,
                         Keyed *members, size_t count) {
    for (size_t i = 0; i < count; i++)
        members[i].key = days[members[i].index].estimate / days[members[i].index].extraterrestrial;
    sort_keyed(members, count);
    for (size_t level = 0; level < table->levels; level++) {
        const size_t first = count * level / table->levels,
                     size = count * (level + 1) / table->levels - first;
        Keyed *cell = members + first;
        table->level_ends[season][level] = cell[size - 1].key;
        for (size_t i = 0; i < size; i++) {
            const HeldOutDay *day = &days[cell[i].index];
            cell[i].key = (day->measured - day->estimate) / day->extraterrestrial;
        }
        sort_keyed(cell, size);
        table->errors[season][level] =
            (Interval){sorted_quantile(cell, size, tail), sorted_quantile(cell, size, 1 - tail)};
    }
}

bool interval_learn(IntervalTable *table, const HeldOutDay *days, size_t count) {
    Keyed *order = memory_array(count, sizeof *order);
    if (!order)
        return false;
    const double cells = floor((double)count / days_per_cell);
    table->seasons = (size_t)clamp(ceil(sqrt(cells)), 1, MOST_SEASONS);
    table->levels = (size_t)clamp(cells / (double)table->seasons, 1, MOST_LEVELS);
    for (size_t i = 0; i < count; i++)
        order[i] = (Keyed){days[i].extraterrestrial, i};
    sort_keyed(order, count);
    for (size_t season = 0; season < table->seasons; season++) {
        const size_t first = count * season / table->seasons,
                     end = count * (season + 1) / table->seasons;
        table->season_ends[season] = order[end - 1].key;
        learn_season(table, season, days, order + first, end - first);
    }
    memory_free(order);
    return true;
}

static size_t cell_holding(const double *ends, size_t count, double value) {
    size_t cell = 0;
    while (cell + 1 < count && value > ends[cell])
        cell++;
    return cell;
}

Interval interval_around(const IntervalTable *table, double extraterrestrial, double estimate) {
    const size_t season = cell_holding(table->season_ends, table->seasons, extraterrestrial);
    const size_t level = cell_holding(table->level_ends[season], table->levels,
                                      quotient(estimate, extraterrestrial));
    const Interval error = table->errors[season][level];
    return (Interval){clamp(estimate + error.low * extraterrestrial, 0, estimate),
                      clamp(estimate + error.high * extraterrestrial, estimate, extraterrestrial)};
}
