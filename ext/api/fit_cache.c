#include "api/fit_cache.h"

#include "base/memory.h"

const void *fit_cache_get(FitCache *cache, const FitReader *reader, Span text, Message *why) {
    for (int i = 0; i < FIT_CACHE_ENTRIES; i++) {
        const int at = (cache->last_used + i) % FIT_CACHE_ENTRIES;
        if (cache->entries[at].reader == reader && span_equal(cache->entries[at].text, text)) {
            cache->last_used = at;
            return cache->entries[at].parsed;
        }
    }
    char *block = memory_array(1, reader->size + text.length);
    if (!block) {
        message_no_memory(why);
        return NULL;
    }
    if (!reader->read(text, block, why)) {
        memory_free(block);
        return NULL;
    }
    const int at = cache->last_used = cache->oldest;
    cache->oldest = (at + 1) % FIT_CACHE_ENTRIES;
    memory_free(cache->entries[at].parsed);
    cache->entries[at].reader = reader;
    cache->entries[at].text =
        (Span){memcpy(block + reader->size, text.text, text.length), text.length};
    cache->entries[at].parsed = block;
    return block;
}

void fit_cache_free(FitCache *cache) {
    for (int i = 0; i < FIT_CACHE_ENTRIES; i++)
        memory_free(cache->entries[i].parsed);
}
