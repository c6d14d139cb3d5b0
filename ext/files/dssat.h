// The layout of the weather files of the DSSAT crop models. It is known here, and not only among
// the publishers, because station_file reads these files too:
//     *WEATHER DATA : a comment
//     @DATE  SRAD  TMAX  TMIN
//     99360  3.85E-11.5-18.70  a remark
// Each rule that takes an Alignment is false for a file of any other layout.
#ifndef SOLAR_FILES_DSSAT_H
#define SOLAR_FILES_DSSAT_H

#include "files/alignment.h"

// Whether the line is a row of its names. That alone shows that the fields have fixed widths.
bool dssat_is_row_of_names(const Record *record);

// Whether this character, straight after a value, is its flag: 12.4E is an estimate.
bool dssat_is_flag(const Alignment *names, char c);

// Whether a word and all that follow it are not read. `next` is the first column still free.
bool dssat_ignores_word(const Alignment *names, const Record *record, Span word, int next);

// Whether the line is a comment, even if it would fit the columns.
bool dssat_is_comment(const Alignment *names, const Record *record);

// Whether a line that follows a stray one is the position of the next file, where files were
// joined.
bool dssat_is_joined_position(const Alignment *names, const Record *record);

#endif
