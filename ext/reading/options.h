// The options of solar_read and solar_columns.
#ifndef SOLAR_READING_OPTIONS_H
#define SOLAR_READING_OPTIONS_H

#include "files/file_options.h"
#include "files/units.h"
#include "reading/role.h"
#include "reading/row.h"
#include "text/stamp.h"

enum { SOURCE_SIZE = 4096 };

// A number that is not given is NAN, and a text is empty.
typedef struct {
    FileOptions file;
    Place place;
    double default_latitude; // for rows that have none
    char station[OPTION_SIZE];
    char stations[SOURCE_SIZE];
    char columns[NO_ROLE][OPTION_SIZE];
    bool left_out[NO_ROLE];
    Unit units[VARIABLE_COUNT];
    DateOrder date_order;
    double utc_offset; // seconds east of UTC, of stamps that state none
} ReadOptions;

extern const char *const read_option_keys[]; // ends with NULL

// Sets every option to what it is when it is not given.
void read_options_start(ReadOptions *options);

// `text` may be empty. `why` is a whole sentence.
bool read_options_parse(Span text, ReadOptions *options, Problem *why);

// As the option `date_order` has it.
const char *date_order_name(DateOrder order);

#endif
