#include "base/memory.h"

#include "api/sqlite.h"

void *memory_resize(void *block, size_t bytes) {
    return sqlite3_realloc64(block, bytes);
}

void memory_free(void *block) {
    sqlite3_free(block);
}
