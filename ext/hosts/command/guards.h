// Refuses a command that would harm its own input. Paths are compared by the files that they lead
// to, so it does not matter how they are spelled.
#ifndef SOLAR_HOSTS_COMMAND_GUARDS_H
#define SOLAR_HOSTS_COMMAND_GUARDS_H

#include "hosts/command/arguments.h"

// The input must exist. No output may replace a file that is read, or be read by the next run.
bool guards_check(const Arguments *arguments, Message *why);

#endif
