// The words that mark a row as a total or a mean of the other rows.
#ifndef SOLAR_FILES_SUMMARY_H
#define SOLAR_FILES_SUMMARY_H

#include "text/span.h"

// Whether a row that starts with this cell is a summary, such as "Total:".
bool summary_starts_with(Span cell);

// Whether a row is a summary if it has this cell in place of a date, such as "Année".
bool summary_replaces_date(Span cell);

#endif
