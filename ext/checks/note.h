// Words the findings that bear on a result, for that result's `note`.
#ifndef SOLAR_CHECKS_NOTE_H
#define SOLAR_CHECKS_NOTE_H

#include "checks/finding.h"

static inline void note_clear(Message *note) {
    note->text[0] = '\0';
}

// What goes before a further clause of a note.
static inline const char *note_joint(const Message *note) {
    return note->text[0] ? "; " : "";
}

// Appends what was found in radiation, latitude, day or these inputs, the gravest first. Returns
// whether there was anything.
bool note_append_findings(Message *note, const Findings *findings, Variables inputs);

#endif
