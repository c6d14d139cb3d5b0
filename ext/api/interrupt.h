#ifndef SOLAR_API_INTERRUPT_H
#define SOLAR_API_INTERRUPT_H

#include "api/sqlite.h"
#include "base/interrupt.h"

// Tells of sqlite3_interrupt() on this connection, while one of its statements runs. It owns
// nothing. Asking resets sqlite3_errmsg(), so copy an error first.
Interrupt interrupt_of(sqlite3 *db);

#endif
