// A file that appears whole or not at all. It is written under a hidden name in the same folder,
// and gets its real name only when it is complete. Every message is a whole sentence.
#ifndef SOLAR_HOSTS_COMMAND_DRAFT_H
#define SOLAR_HOSTS_COMMAND_DRAFT_H

#include "text/buffer.h"

// Start from zeroes.
typedef struct {
    const char *path; // that it is to have
    Buffer hidden_path;
    int descriptor;
    bool is_open, exists, has_text;
} Draft;

// Chooses the hidden name. Two drafts of the same file get the same one.
bool draft_name(Draft *draft, const char *path, Message *why);

// These follow in turn. Close every draft before the first is published: a full disk may show only
// then.
bool draft_open(Draft *draft, Message *why);
bool draft_write(Draft *draft, Span text, Message *why);
bool draft_close(Draft *draft, Message *why);
bool draft_publish(Draft *draft, Message *why);

// Removes the draft, unless it was published.
void draft_free(Draft *draft);

// Appends the folder that a path lies in: "." if it names none.
void path_add_folder(Buffer *folder, const char *path);

#endif
