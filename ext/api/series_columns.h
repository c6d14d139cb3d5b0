// Gives the columns of a row of solar_fill or solar_series.
#ifndef SOLAR_API_SERIES_COLUMNS_H
#define SOLAR_API_SERIES_COLUMNS_H

#include "api/series_cursor.h"

// clang-format off
typedef enum {
    SERIES_STATION, SERIES_DAY, SERIES_RADIATION, SERIES_LOW, SERIES_HIGH, SERIES_SOURCE, SERIES_MODEL, SERIES_NOTE,
    SERIES_CLEAR_SKY, SERIES_DIFFUSE, SERIES_ET0,
    SERIES_LATITUDE, SERIES_LONGITUDE, SERIES_ELEVATION, SERIES_ERROR, SERIES_LASTING_ERROR, SERIES_CAUTION
} SeriesColumn;
// clang-format on

// `state` is a SeriesCursor.
void fill_column(Call *call, const void *state, int column);
void series_column(Call *call, const void *state, int column);

#endif
