// What a key in a preamble can state about the station.
#ifndef SOLAR_READING_WORDS_FACT_H
#define SOLAR_READING_WORDS_FACT_H

typedef enum {
    FACT_NONE,
    FACT_STATION,
    FACT_LATITUDE,
    FACT_LONGITUDE,
    FACT_ELEVATION,
    FACT_CLOCK,
    FACT_CLOCK_SECONDS,
    FACT_ZONE,
    FACT_WIND_HEIGHT,
    FACT_MISSING,
    FACT_HAS_SUNSHINE
} Fact;

#endif
