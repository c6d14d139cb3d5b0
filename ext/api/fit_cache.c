#include "api/fit_cache.h"

#include "base/memory.h"

static const void *find(FitCache *cache, const FitReader *reader, Span key) {
    for (int i = 0; i < FIT_CACHE_ENTRIES; i++) {
        const int at = (cache->last_used + i) % FIT_CACHE_ENTRIES;
        if (cache->entries[at].reader == reader && span_equal(cache->entries[at].key, key)) {
            cache->last_used = at;
            return cache->entries[at].parsed;
        }
    }
    return NULL;
}

// Takes over a block that has room for the key after its first `size` bytes.
static const void *keep(FitCache *cache, const FitReader *reader, Span key, char *block,
                        size_t size) {
    const int at = cache->last_used = cache->oldest;
    cache->oldest = (at + 1) % FIT_CACHE_ENTRIES;
    memory_free(cache->entries[at].parsed);
    cache->entries[at].reader = reader;
    cache->entries[at].key = (Span){memcpy(block + size, key.text, key.length), key.length};
    cache->entries[at].parsed = block;
    return block;
}

const void *fit_cache_get(FitCache *cache, const FitReader *reader, Span text, Message *why) {
    const void *known = find(cache, reader, text);
    if (known)
        return known;
    char *block = memory_array(1, reader->size + text.length);
    if (!block) {
        message_no_memory(why);
        return NULL;
    }
    if (!reader->read(text, block, why)) {
        memory_free(block);
        return NULL;
    }
    return keep(cache, reader, text, block, reader->size);
}

const char *fit_cache_find_text(FitCache *cache, Span blob) {
    return blob.length > 0 ? find(cache, NULL, blob) : NULL;
}

const char *fit_cache_keep_text(FitCache *cache, Span blob, Span text) {
    char *block = memory_array(1, text.length + 1 + blob.length);
    return block ? keep(cache, NULL, blob, memcpy(block, text.text, text.length), text.length + 1)
                 : NULL;
}

void fit_cache_free(FitCache *cache) {
    for (int i = 0; i < FIT_CACHE_ENTRIES; i++)
        memory_free(cache->entries[i].parsed);
}
