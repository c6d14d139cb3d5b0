// Finds the column that tells stations apart, where its name does not show it.
#ifndef SOLAR_READING_SCAN_HIDDEN_STATIONS_H
#define SOLAR_READING_SCAN_HIDDEN_STATIONS_H

#include "reading/scan/time_step.h"
#include "reading/source.h"

// Whether there is no column of stations, but there is one that is not understood.
bool hidden_stations_may_be(const Schema *schema, const ReadOptions *options);

// The stamps must be sorted. Any doubt is left in the schema.
bool hidden_stations_find(Source *source, SourceTable *table, const Stamps *stamps, Problem *why);

#endif
