// How the command's host is to open a database that it may only read.
#ifndef SOLAR_API_COMMAND_DATABASE_H
#define SOLAR_API_COMMAND_DATABASE_H

#include "text/buffer.h"

// Whether the file starts as a SQLite database does.
bool database_is_at(const char *path);

// Appends the URI. `why` is a whole sentence.
bool database_choose_uri(const char *path, Buffer *uri, Message *why);

#endif
