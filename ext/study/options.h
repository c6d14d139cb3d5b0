// The JSON options of the studies.
#ifndef SOLAR_STUDY_OPTIONS_H
#define SOLAR_STUDY_OPTIONS_H

#include "study/study.h"
#include "sun/units.h"

// The columns that a study reads: each Variable, and then these.
enum {
    COLUMN_DAY = VARIABLE_COUNT,
    COLUMN_LATITUDE,
    COLUMN_STATION,
    COLUMN_LONGITUDE,
    COLUMN_COUNT
};
enum { COLUMN_NAME_SIZE = 256 };

const char *column_name(int column);

// The periods over which solar_totals sums a series.
typedef enum { BY_YEAR, BY_MONTH, BY_MEAN_MONTH, BY_MEAN_YEAR } TotalsPeriod;
enum { TOTALS_PERIOD_COUNT = BY_MEAN_YEAR + 1 };
typedef uint64_t TotalsPeriods; // a set of them, made with ONLY()

// As the option "by" spells it.
const char *totals_period_name(TotalsPeriod period);

// The keys of solar_series' options, ending with NULL.
extern const char *const series_option_keys[];

typedef struct {
    char columns[COLUMN_COUNT][COLUMN_NAME_SIZE]; // the user's name for each; empty for the usual
    bool ignored[COLUMN_COUNT];
    double latitude, longitude, elevation; // NAN unless given
    Variables read;                        // those that are needed, and for solar_qc the others too
    Variables named;                       // by the user, or as the inputs of a named model
    const RadiationUnit *unit;
    TotalsPeriods by; // never empty
    StudyChoices choices;
    struct GivenFit *given_fit; // the memory of choices.fit
} StudyOptions;

// The text may be empty, and must outlast the options. Free them even if this fails.
bool study_options_read(Span text, StudyKind kind, StudyOptions *options, Message *why);
void study_options_free(StudyOptions *options);

#endif
