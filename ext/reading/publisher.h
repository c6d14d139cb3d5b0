// A publisher's format, as data: how to know it, and what its columns hold.
#ifndef SOLAR_READING_PUBLISHER_H
#define SOLAR_READING_PUBLISHER_H

#include "reading/heading.h"

typedef enum {
    NO_QUIRK,
    TRACE_IS_MINUS_ONE,
    MONTHS_RECORD,   // in a monthly file it is the extreme, not the mean of the days
    BLANK_IS_DRY,    // on a day that has a temperature
    BLANK_IS_DARK,   // while the sun is down
    DASHES_ARE_NONE, // -- is 0
} Quirk;

// Of two codes for one role, the first that a file has counts.
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): rows are written in this order
typedef struct {
    // Folded (see fold.h), with or without their brackets. A * at either end stands for anything.
    const char *names;
    Role role;
    // Unless the file states one. "F|C|C" has one for each unit system; after a "?", and for NULL,
    // the values choose.
    const char *unit;
    double height;  // of a wind vane, in m; 0 if it is not known
    double missing; // a code for a missing value, if not 0
    Quirk quirk;
} Code;

// Where in its interval a reading is stamped.
typedef enum { STAMP_UNSTATED, STAMP_END, STAMP_INSTANT, STAMP_START } Stamping;

// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): rows are written in this order
typedef struct {
    const char *name;
    const char *columns;      // all of these, folded, must be there; a|b stands for either
    const Code *codes;        // ends with NULL names
    const char *mark;         // text that must stand above the rows; "a|b"
    const char *station_like; // the first station: A for a capital, and ? for a capital or a digit
    double missing;           // a code for a missing value in every column, if not 0

    const char *short_mark; // text near the start of those of its files whose lines may stop short
    const char *notes;      // in the names of the files of notes that come with its data

    // For layouts that cannot be worked out: the first line that is not a comment holds the site.
    const char *start;     // of the file
    const char *site_line; // the names of that line's fields
    int headless_lines;    // the most above the data, besides comments, if there is no header

    const char *station_marks; // the station follows one of these, in the preamble; "a|b"
    const char *date_orders;   // if not all are possible
    Stamping stamping;
    bool is_utc;
    double zone;             // hours east of UTC of the local day, if not 0
    bool needs_all_readings; // a day with a gap has no value
    bool has_own_words;      // other columns are read by their words
    bool has_stations_above; // a row above the names gives each column's station
    bool has_day_numbers;    // dates are YYDDD or YYYYDDD
    bool has_unix_times;
    bool has_unstated_system;   // the decimals tell which of a code's units holds
    bool ends_days_at_midnight; // a day's row bears the next day's date
    bool has_grid_points;       // each position is a station
    bool has_flag_rows;         // some rows hold quality flags in place of values
    bool has_split_days;        // a day's values are spread over several rows
} Publisher;

#define CODES(...)                                                                                 \
    .codes = (const Code[]) {                                                                      \
        __VA_ARGS__, {                                                                             \
            NULL                                                                                   \
        }                                                                                          \
    }

extern const Publisher services[], products[]; // each ends with a NULL name

// The publisher whose layout must be known beforehand, from how the text starts; or NULL.
// `*skip` is the lines above a table that has no header.
const Publisher *publisher_of_start(Span text, int *skip);

// *found is NULL if none fits. False when memory runs out.
bool publisher_of_columns(const Heading *headings, int width, Span head, Span first_station,
                          const Publisher **found);

bool publisher_has_short_rows(Span text);
bool publisher_has_notes_in(const char *file_name);

// NULL if the column is not one of the publisher's codes.
const Code *publisher_code(const Publisher *publisher, const char *name);

#endif
