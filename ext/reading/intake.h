// Reads the row that a grid rests on, as its plan says. Every message is a whole sentence.
#ifndef SOLAR_READING_INTAKE_H
#define SOLAR_READING_INTAKE_H

#include "base/interrupt.h"
#include "reading/plan.h"

// What all the grids of a source share.
typedef struct {
    ReadOptions options;
    Roster stations;
    Roster given;  // positions from the option `stations`
    Roster listed; // positions that the source lists, in a preamble or a file of their own
    Interrupt interrupt;
    bool has_new_stations; // that the survey did not know, so no row is known to be the last
} Intake;

// One grid, and how it is understood.
typedef struct {
    Plan plan;
    Grid *grid; // while it is open
    const char *name;
    int number;
    int64_t row_count; // if the survey saw them all; else -1
    bool has_plan, is_passed_over;
    Preamble later;     // of a file that was joined to the first
    int64_t later_line; // where that starts; 0 if there is none
    int last_year;
    const Station *placed; // the station that these two are for
    Place over, under;     // positions that overrule the row's own, and that stand in for it
} Part;

// The name of a station that has only a position.
static inline void name_by_place(double latitude, double longitude, char name[FOLDED_SIZE]) {
    format_text(name, FOLDED_SIZE, isnan(longitude) ? "%g" : "%g, %g", latitude, longitude);
}

// *station is NULL for a row of flags, which is no record.
bool intake_station(Intake *intake, Part *part, Station **station, Message *why);
// As the row itself has it; and with what the options, the preamble and any lists say.
bool intake_own_place(const Part *part, Place *place, Message *why);
bool intake_place(Intake *intake, Part *part, const Station *station, Place *place, Message *why);
bool intake_moment(const Part *part, const DateStyle *style, Moment *moment, Message *why);

// Sets the row's period, time and zone.
bool intake_period(Part *part, Row *row, Message *why);

// Whether the row has a word such as "Total" where its date belongs.
bool intake_is_summary(const Part *part);

// A cell as it is written; NULL if no column has the role.
static inline bool intake_key(const Part *part, Role role, Cell *cell, Message *why) {
    cell->type = CELL_NULL;
    return !plan_has(&part->plan, role) ||
           part->grid->cell(part->grid, part->plan.column_of[role], true, cell, why);
}

// Puts the cell and its place in front of the rest of a sentence, and returns false.
bool intake_blame(const Part *part, Role role, const Cell *cell, Message *why);

// In the file's own unit; NAN if it is missing.
bool intake_cell_number(const Part *part, Role role, double *number, Message *why);
static inline bool intake_number(const Part *part, Role role, double *number, Message *why) {
    *number = NO_NUMBER;
    return !plan_has(&part->plan, role) || intake_cell_number(part, role, number, why);
}

// *is_record is false for a row that has neither a date nor a value.
bool intake_row(Intake *intake, Part *part, const Station *station, Row *row, bool *is_record,
                Message *why);

#endif
