// Makes a station's rows one to a date, from its first to its last, for solar_series.
#ifndef SOLAR_STUDY_CALENDAR_ROWS_H
#define SOLAR_STUDY_CALENDAR_ROWS_H

#include "study/study.h"

// Rows without a latitude or elevation take the station's. Duplicates become one row with the mean
// of their valid values. Absent days, or months, get empty rows. False when memory runs out.
bool calendar_rows_make(Study *study, Almanac *almanac);

#endif
