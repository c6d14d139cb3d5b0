// The allocator for tests of the plain C, which run without SQLite.
#include "base/memory.h"

#include <stdlib.h>

void *memory_resize(void *block, size_t bytes) {
    return realloc(block, bytes);
}

void memory_free(void *block) {
    free(block);
}
