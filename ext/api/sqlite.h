// SQLite, as a loadable extension sees it: every call goes through the host's table of routines.
#ifndef SOLAR_API_SQLITE_H
#define SOLAR_API_SQLITE_H

#include <sqlite3ext.h>

// The versions of SQLite that matter here, as sqlite3_libversion_number() gives them.
enum { OLDEST_SQLITE = 3031000, JSONB_SINCE = 3045000, RESULT_SUBTYPE_SINCE = 3045000 };

// Set once, by the first load. It is atomic because several threads may load at the same time.
extern const sqlite3_api_routines *_Atomic sqlite3_api;

#endif
