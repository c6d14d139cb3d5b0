// Every allocation goes through these, so that the host's heap limit holds.
// api/memory.c supplies the first two from SQLite; the unit tests supply their own.
#ifndef SOLAR_BASE_MEMORY_H
#define SOLAR_BASE_MEMORY_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

// Like realloc: NULL when memory runs out, and the old block is then still valid.
void *memory_resize(void *block, size_t bytes);
void memory_free(void *block);

// Zeroed room for `count` items. An empty array still gets a block, so NULL always means failure.
static inline void *memory_array(size_t count, size_t item_size) {
    if (count > SIZE_MAX / item_size)
        return NULL;
    const size_t bytes = count ? count * item_size : 1;
    void *block = memory_resize(NULL, bytes);
    return block ? memset(block, 0, bytes) : NULL;
}

// The array, moved if need be so that it has room for `needed` items; NULL when memory runs out.
static inline void *memory_grow(void *items, size_t *capacity, size_t needed, size_t item_size) {
    if (items && needed <= *capacity)
        return items;
    if (needed > SIZE_MAX / 2 / item_size)
        return NULL;
    const size_t roomy = needed < 16 ? 16 : needed + needed / 2;
    void *grown = memory_resize(items, roomy * item_size);
    if (grown)
        *capacity = roomy;
    return grown;
}

#endif
