// Fits and options may come as JSONB, SQLite's binary JSON. The host turns that into text, since
// the format is its own.
#ifndef SOLAR_API_JSONB_H
#define SOLAR_API_JSONB_H

#include "api/sqlite.h"

// Like sqlite3_value_dup(), but a JSONB object is copied as JSON text. Any other blob stays one,
// and value_text() then says what is wrong with it. NULL when memory runs out.
sqlite3_value *jsonb_dup_as_text(sqlite3 *db, sqlite3_value *value);

#endif
