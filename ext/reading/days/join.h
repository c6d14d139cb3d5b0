// Turns the rows that wait with a station into its days.
#ifndef SOLAR_READING_DAYS_JOIN_H
#define SOLAR_READING_DAYS_JOIN_H

#include "reading/source.h"

// Empties station->waiting, and replaces `days`, which are then in order.
bool join_days(const Source *source, Station *station, Rows *days, Problem *why);

#endif
