// The one pointer through which every call to SQLite goes.
#include "api/sqlite.h"

const sqlite3_api_routines *_Atomic sqlite3_api;
