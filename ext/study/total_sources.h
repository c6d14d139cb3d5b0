// Where the days of a total came from, and what therefore puts it in doubt.
#ifndef SOLAR_STUDY_TOTAL_SOURCES_H
#define SOLAR_STUDY_TOTAL_SOURCES_H

#include "study/totals.h"

// The rows of a period that have the same source, model and caution.
typedef struct {
    const Estimate *example; // the first of them
    int rows, days;
    double radiation, margin; // summed over the rows; the margin is half of a row's interval
} TotalSource;

// Start from zeroes.
typedef struct {
    TotalSource *items; // in the order in which they first come
    size_t count, capacity;
} TotalSources;

// False when memory runs out. Free them even then.
bool total_sources_find(TotalSources *sources, const Series *series, const Total *total);
void total_sources_free(TotalSources *sources);

// As a JSON array, with an object for each.
void total_sources_write(const TotalSources *sources, Buffer *json);

// Appends what the reader should know of the total, if there is anything.
void total_write_note(const Total *total, const TotalSources *sources, const Series *series,
                      Message *note);

#endif
