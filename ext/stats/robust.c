// Finds a quantile without sorting all the values, by Hoare's selection.
#include "stats/robust.h"

static void swap(Keyed *a, Keyed *b) {
    const Keyed held = *a;
    *a = *b;
    *b = held;
}

// Parts two or more items in two, so that no key of the first part is above any of the second.
// Returns where the second part begins. Neither is empty.
static size_t partition(Keyed *items, size_t count) {
    const double pivot = items[(count - 1) / 2].key;
    for (size_t low = 0, high = count - 1;; low++, high--) {
        while (items[low].key < pivot)
            low++;
        while (items[high].key > pivot)
            high--;
        if (low >= high)
            return high + 1;
        swap(&items[low], &items[high]);
    }
}

// Puts at `place` the item that sorting would put there, with no smaller key after it.
static void select_at(Keyed *items, size_t count, size_t place) {
    enum { MOST_ROUNDS = 64 }; // an unlucky order is then sorted, so that none takes quadratic time
    size_t first = 0, end = count;
    for (int round = 0; round < MOST_ROUNDS && end - first > 1; round++) {
        const size_t middle = first + partition(items + first, end - first);
        if (place < middle)
            end = middle;
        else
            first = middle;
    }
    sort_keyed(items + first, end - first);
}

// sorted_quantile() reads only the one item on each side of the quantile's place.
double quantile_of(Keyed *items, size_t count, double share) {
    const size_t below = (size_t)quantile_place(count, share);
    select_at(items, count, below);
    if (below + 1 < count)
        select_at(items + below + 1, count - below - 1, 0);
    return sorted_quantile(items, count, share);
}
