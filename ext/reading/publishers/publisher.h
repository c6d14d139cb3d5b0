// A publisher's format, as data: how to know it, what its columns hold, and its quirks. The rows
// are in services.c and products.c. A quirk that needs code is a function in the publisher's own
// file, which its row points to.
#ifndef SOLAR_READING_PUBLISHERS_PUBLISHER_H
#define SOLAR_READING_PUBLISHERS_PUBLISHER_H

#include "files/preamble.h"
#include "reading/samples.h"
#include "reading/words/heading.h"

enum { UNIT_SYSTEMS = 3 }; // the most that a publisher has

typedef enum {
    NO_QUIRK,
    TRACE_IS_MINUS_ONE,
    MONTHS_RECORD,   // in a monthly file it is the extreme, not the mean of the days
    BLANK_IS_DRY,    // on a day that has a temperature
    BLANK_IS_DARK,   // the publisher's is_dark() says when
    DASHES_ARE_NONE, // -- is 0
} Quirk;

// One column of a publisher. A row starts with the names, the role and the unit. Of two codes for
// one role, the first that a file has counts.
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): rows are written in this order
typedef struct {
    // Folded (see fold.h), with or without their brackets. A * at either end stands for anything.
    const char *names;
    Role role;
    // Unless the file states one. "F|C|C" has one for each unit system; NULL lets the values
    // choose.
    const char *unit;
    const char *possible_units; // "C|F": in place of `unit`, those that the values choose from
    unsigned telling_months;    // if not 0, a bit for each month whose values can tell those apart
    double height;              // of a wind vane, in m; 0 if it is not known
    double missing;             // a code for a missing value, if not 0
    Quirk quirk;
} Code;

// Where in its interval a reading is stamped.
typedef enum { STAMP_UNSTATED, STAMP_END, STAMP_INSTANT, STAMP_START } Stamping;

// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): the fields are grouped by their use
typedef struct {
    const char *name;
    const Code *codes; // ends with NULL names

    // How its files are known.
    const char *columns;      // all of these, folded, must be there; a|b stands for either
    const char *mark;         // text that must stand above the rows; "a|b"
    const char *station_like; // the first station: A for a capital, and ? for a capital or a digit
    const char *short_mark;   // text near the start of those of its files whose lines stop short
    const char *notes;        // in the names of the files of notes that come with its data

    // A file without a header is known by its start instead.
    const char *start;
    int headless_lines;                    // the most above the data, besides comments
    char headless_separator;               // of those lines, if there may be several
    bool (*is_site_line)(PreambleRow row); // if the start alone proves too little

    // What its preamble says.
    const char *site_line;     // the keys of the cells of the first line that is not a comment
    const char *station_marks; // the station follows one of these; "a|b"
    bool marks_english_only;   // the title also stands there in another script

    // Its times.
    const char *date_orders; // if not all are possible
    Stamping stamping;
    bool is_utc;
    double zone;          // hours east of UTC of the local day, if not 0
    bool has_day_numbers; // dates are YYDDD or YYYYDDD
    bool has_unix_times;
    bool ends_days_at_midnight; // a day's row bears the next day's date
    bool needs_all_readings;    // a day with a gap has no value

    // Its rows and columns.
    double missing;          // a code for a missing value in every column, if not 0
    bool has_own_words;      // other columns are read by their words
    bool has_stations_above; // a row above the names gives each column's station
    bool has_grid_points;    // each position is a station
    bool has_split_days;     // a day's values are spread over several rows
    // Whether a row holds quality flags. `values` has those of the table's `variables`.
    bool (*is_flag_row)(const Cell *station, Variables variables, const double *values);
    // Whether its sensor logs no light at this Unix time. The position may be NAN.
    bool (*is_dark)(double latitude, double longitude, double time);

    // Which of a code's units holds: by the number in a column, or else by the values.
    int unit_system_numbers[UNIT_SYSTEMS];
    int (*choose_unit_system)(const Samples *samples, const Heading *headings, bool has_latitude);
} Publisher;

// People's own sheets have a publisher with no name.
static inline bool publisher_is_known(const Publisher *publisher) {
    return publisher->name != NULL;
}

// clang-format off
#define CODES(...) .codes = (const Code[]){__VA_ARGS__, {NULL}}
// clang-format on

#endif
