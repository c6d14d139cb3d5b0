#include "api/interrupt.h"

#include <stddef.h>

// sqlite3_is_interrupted() came only in 3.41, but every version's parser gives up after an
// interrupt. Blank SQL makes no statement, so the host's trace and authorizer see nothing.
static bool parser_gives_up(void *db) {
    sqlite3_stmt *none = NULL;
    return sqlite3_prepare_v2(db, " ", -1, &none, NULL) == SQLITE_INTERRUPT;
}

Interrupt interrupt_of(sqlite3 *db) {
    return (Interrupt){parser_gives_up, db};
}
