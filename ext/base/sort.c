#include "base/sort.h"

#include <stdbool.h>

#include "base/numeric.h"

static bool before(Keyed a, Keyed b) {
    return a.key < b.key || (a.key == b.key && a.index < b.index);
}

// Puts the item into the heap at `hole`, or below it.
static void sink(Keyed *heap, size_t count, size_t hole, Keyed item) {
    for (size_t child; (child = 2 * hole + 1) < count; hole = child) {
        child += child + 1 < count && before(heap[child], heap[child + 1]);
        if (!before(item, heap[child]))
            break;
        heap[hole] = heap[child];
    }
    heap[hole] = item;
}

void sort_keyed(Keyed *items, size_t count) {
    size_t in_order = 1;
    while (in_order < count && !before(items[in_order], items[in_order - 1]))
        in_order++;
    if (in_order >= count)
        return;
    for (size_t i = count / 2; i-- > 0;)
        sink(items, count, i, items[i]);
    for (size_t last = count - 1; last > 0; last--) {
        const Keyed displaced = items[last];
        items[last] = items[0];
        sink(items, last, 0, displaced);
    }
}

double quantile_place(size_t count, double share) {
    return clamp(share * (double)(count + 1) - 1, 0, (double)(count - 1));
}

double sorted_quantile(const Keyed *items, size_t count, double share) {
    const double place = quantile_place(count, share);
    const size_t below = (size_t)place;
    const double step = below + 1 < count ? items[below + 1].key - items[below].key : 0;
    return items[below].key + (place - (double)below) * step;
}
