// The JSON options of solar_compare, solar_fill and solar_qc.
#ifndef SOLAR_STUDY_OPTIONS_H
#define SOLAR_STUDY_OPTIONS_H

#include "study/study.h"
#include "sun/units.h"

// The columns that a study reads: each Variable, and then these.
enum { COLUMN_DAY = VARIABLE_COUNT, COLUMN_LATITUDE, COLUMN_STATION, COLUMN_COUNT };
enum { COLUMN_NAME_SIZE = 256 };

const char *column_name(int column);

typedef struct {
    char columns[COLUMN_COUNT][COLUMN_NAME_SIZE]; // the user's name for each; empty for the usual
    bool ignored[COLUMN_COUNT];
    double latitude, elevation; // NAN unless given
    const RadiationUnit *unit;
    StudyChoices choices;
} StudyOptions;

// The text may be empty. `fits_models` admits the options that choose and fit models.
bool study_options_read(Span text, bool fits_models, StudyOptions *options, Message *why);

#endif
