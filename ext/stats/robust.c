// Finds a quantile of values that are not yet in order.
#include "stats/robust.h"

double quantile_of(Keyed *items, size_t count, double share) {
    sort_keyed(items, count);
    return sorted_quantile(items, count, share);
}
