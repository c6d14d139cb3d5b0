// How one grid is understood: the role and unit of each column, and how its rows are dated.
#ifndef SOLAR_READING_PLAN_H
#define SOLAR_READING_PLAN_H

#include "reading/grid.h"
#include "reading/moment.h"
#include "reading/options.h"
#include "reading/preamble.h"

enum { NO_COLUMN = -1, UNIT_SYSTEMS = 3, REASON_SIZE = 400 };

typedef enum {
    HOLDS_NOTHING,
    HOLDS_NUMBERS,
    HOLDS_DATES,
    HOLDS_MONTHS,
    HOLDS_CLOCKS,
    HOLDS_WORDS
} Holds;

// What a column's first rows show.
typedef struct {
    Holds holds;
    double largest;
    bool words_vary;
    uint64_t word;               // the hash of the last
    char suffix[UNIT_NAME_SIZE]; // of a number such as "2.8 h"
} Glance;

typedef struct {
    Role role; // NO_ROLE if it is not used
    Meaning meaning;
    Glance glance;
    const Code *code;         // if its publisher has one for it
    Unit units[UNIT_SYSTEMS]; // alike, unless the publisher has several systems
    double scale;             // takes a wind to 2 m
    bool is_standard;         // it has the variable's own name
    bool is_stated;           // its unit is, by the options or the file
    bool is_in_doubt;
    char reason[REASON_SIZE];
} Column;

typedef enum { PACE_DAYS, PACE_MONTHS, PACE_READINGS } Pace;

// Start from zeroes.
typedef struct {
    const Publisher *publisher; // never NULL: people's own sheets have one with no name
    Preamble preamble;
    Column *columns;
    int width;
    int column_of[NO_ROLE];
    Variables variables; // that have a column

    // It has `day` and a variable under their standard names. These are then taken as they are, for
    // solar_qc to judge, and a doubt about any other column only leaves that column out.
    bool is_tidy;
    bool is_unfolded;
    bool is_named_by_place; // each position is a station
    unsigned named;         // a bit for each role whose column the options name, and it has
    DateStyle dates;
    Pace pace;
    double step;  // seconds from one reading to the next
    double clock; // seconds east of UTC of stamps that state none; NAN if that is not known
    int system;   // of units, unless a column gives it
    bool ends_days_at_midnight;

    Message problem; // the first reason that it cannot be read; empty if there is none
    bool is_blamed;  // a column has that as its reason
} Plan;

// Gives each column its role. *grid may be replaced by an unfolded one. A doubt is no failure, but
// is left in plan->problem.
bool plan_make(Plan *plan, Grid **grid, const ReadOptions *options, Roster *listed, Message *why);

// The steps of plan_make. The first notes what the first rows hold, and copies the first station.
bool plan_glance(Plan *plan, Grid *grid, char first_station[FOLDED_SIZE], Message *why);
void plan_read_context(Plan *plan, const Grid *grid);
void plan_weigh_dates(Plan *plan, const Grid *grid);
void plan_choose_column(Plan *plan, const Grid *grid, Role role);
void plan_settle_dates(Plan *plan, const Grid *grid, const ReadOptions *options);

// Each takes the rest of a sentence about the column.
PRINTF_LIKE(3) void plan_explain(Plan *plan, int column, const char *format, ...);
PRINTF_LIKE(3) void plan_leave(Plan *plan, int column, const char *format, ...);

// Stops the reading, or only leaves the column out if the reading can do without it.
PRINTF_LIKE(4) void plan_doubt(Plan *plan, const Grid *grid, int column, const char *format, ...);

static inline bool plan_has(const Plan *plan, Role role) {
    return plan->column_of[role] != NO_COLUMN;
}

// No report on a tidy table fails for a column that the basic models do not need.
static inline bool plan_forgives_text(const Plan *plan, Role role) {
    return plan->is_tidy &&
           (role == ROLE_LONGITUDE || (role_is_variable(role) && !(BASIC_VARIABLES & ONLY(role))));
}

// The column of the date, or of its finest part.
static inline int plan_date_column(const Plan *plan) {
    return plan->column_of[plan_has(plan, ROLE_DATE)  ? ROLE_DATE
                           : plan_has(plan, ROLE_DAY) ? ROLE_DAY
                                                      : ROLE_MONTH];
}

static inline bool plan_is_dated(const Plan *plan) {
    return plan_date_column(plan) != NO_COLUMN;
}

void plan_free(Plan *plan);

#endif
