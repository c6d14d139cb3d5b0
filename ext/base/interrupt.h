// How long work learns that the user has asked it to stop. api/interrupt.h makes one for a
// connection; a zeroed one never stops anything.
#ifndef SOLAR_BASE_INTERRUPT_H
#define SOLAR_BASE_INTERRUPT_H

#include <stdbool.h>

typedef struct {
    bool (*asked)(void *host);
    void *host;
} Interrupt;

// Once true, it stays true. It costs under a microsecond: ask between steps, not on every row.
static inline bool interrupted(Interrupt interrupt) {
    return interrupt.asked && interrupt.asked(interrupt.host);
}

#endif
