// The numbers that stand for a missing value in files that do not declare them. How far each is
// trusted depends on what could be lost by mistaking a real value for it.
#ifndef SOLAR_FILES_MISSING_CODES_H
#define SOLAR_FILES_MISSING_CODES_H

#include "files/cell.h"

enum {
    // Many weather services write these two.
    MISSING_SHORT = -999,
    MISSING_LONG = -9999,
    // Campbell's loggers write these two.
    MISSING_OF_LOGGER = -6999,
    MISSING_OF_OTHER_LOGGER = -7999,
    // Files of crop models have this one. It is also a real longitude.
    MISSING_OF_CROP_MODELS = -99
};

// No weather has this value, but a longitude or an elevation could.
static const double missing_weather = -99.9;

// The codes of every file, unless the options give others.
static inline MissingCodes missing_codes_by_default(void) {
    return (MissingCodes){
        .numbers = {MISSING_SHORT, MISSING_LONG, MISSING_OF_LOGGER, MISSING_OF_OTHER_LOGGER},
        .number_count = 4};
}

// Whether the value is surely a code, in a column of weather or in one of another kind.
static inline bool missing_code_is_sure(double value, bool is_weather) {
    return value == MISSING_SHORT || value == MISSING_LONG ||
           (value == missing_weather && is_weather);
}

// Whether a value of the weather may be a code. Some of these could be real, as 9999 kJ/m² could.
static inline bool missing_code_is_likely(double value) {
    const bool is_all_nines = value == 999.9 || value == 9999 || value == 9999.9 || value == 99999;
    return is_all_nines || value <= MISSING_SHORT || value == MISSING_OF_CROP_MODELS ||
           value == missing_weather;
}

#endif
