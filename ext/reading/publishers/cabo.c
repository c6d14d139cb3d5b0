// Knows a CABO file by its site line, and its rows of quality flags.
#include "reading/publishers/cabo.h"

// The longitude, the latitude, the elevation, and Ångström's a and b.
enum { SITE_NUMBERS = 5 };

// Any file may start with a star, as CABO's comments do.
bool cabo_is_site_line(PreambleRow row) {
    row.separator = span_has(row.text, ',') ? ',' : SEPARATOR_SPACES;
    int count = 0;
    for (; row.text.length > 0; count++)
        if (preamble_take_cell(&row).type != CELL_REAL)
            return false;
    return count == SITE_NUMBERS;
}

// Flags come under the station -999, or as a day on which every value is 1, 2 or 3.
bool cabo_is_flag_row(const Cell *station, Variables variables, const double *values) {
    if (station->type == CELL_TEXT && span_first(station->text) == '-')
        return true;
    for (Variables left = variables; left;) {
        const double value = values[take_variable(&left)];
        if (value != 1 && value != 2 && value != 3)
            return false;
    }
    return has_all(variables, TEMPERATURE_RANGE);
}
