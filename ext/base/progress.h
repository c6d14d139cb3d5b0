// How long work says how far it has come. A zeroed one tells nobody.
#ifndef SOLAR_BASE_PROGRESS_H
#define SOLAR_BASE_PROGRESS_H

#include <stddef.h>

typedef struct {
    // It is called often, and many times with the same figures. `stations` is 0 for a stage that
    // does not go station by station.
    void (*show)(void *host, const char *stage, size_t stations_done, size_t stations);
    void *host;
} Progress;

#endif
