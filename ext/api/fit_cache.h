// The fits that a connection read last. SQLite's auxiliary data would keep only a constant
// argument, and a fit usually comes from a joined column.
#ifndef SOLAR_API_FIT_CACHE_H
#define SOLAR_API_FIT_CACHE_H

#include "text/format.h"
#include "text/span.h"

enum { FIT_CACHE_ENTRIES = 64 };

// Turns text into a struct of `size` bytes that owns no other memory.
typedef struct {
    size_t size;
    bool (*read)(Span text, void *parsed, Message *why);
} FitReader;

// A zeroed cache is empty.
typedef struct {
    struct {
        const FitReader *reader;
        Span key; // kept in the same block, after the struct
        void *parsed;
    } entries[FIT_CACHE_ENTRIES];
    int last_used;
    int oldest;
} FitCache;

// The parsed text, good until the next call; NULL if it cannot be read.
const void *fit_cache_get(FitCache *cache, const FitReader *reader, Span text, Message *why);

// A cache may instead keep the text of JSONB. Each gives text that is good until the next call;
// NULL if the blob is not there, or memory runs out.
const char *fit_cache_find_text(FitCache *cache, Span blob);
const char *fit_cache_keep_text(FitCache *cache, Span blob, Span text);

void fit_cache_free(FitCache *cache);

#endif
