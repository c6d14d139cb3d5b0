// What the command needs from its process: standard error, signals and the home folder. Text is
// UTF-8 on every system.
#ifndef SOLAR_HOSTS_COMMAND_PROCESS_H
#define SOLAR_HOSTS_COMMAND_PROCESS_H

#include "text/buffer.h"

// Writes to standard error.
void process_say(const char *text);
bool process_has_terminal(void);

// Appends the user's home folder; false if none is known.
bool process_add_home_folder(Buffer *path);

int process_number(void);

// Between these two, Ctrl-C or a request to end calls `stop` in place of ending the process, so
// that the command can remove its drafts. A second such signal does end it. Only one thread of a
// process may use them.
void process_catch_signals(void (*stop)(void *state), void *state);
void process_release_signals(void);

#endif
