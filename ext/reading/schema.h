// How one table is understood: the role and unit of each column, how its rows are dated, and why.
// The stages fill it in, and solar_columns shows it.
#ifndef SOLAR_READING_SCHEMA_H
#define SOLAR_READING_SCHEMA_H

#include "reading/tables/cell_table.h"
#include "reading/words/moment.h"
#include "reading/words/site.h"

enum { REASON_SIZE = 400 };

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
    uint64_t last_word;          // its hash
    char suffix[UNIT_NAME_SIZE]; // of a number such as "2.8 h"
} FirstValues;

typedef struct {
    Role role;       // NO_ROLE if it is not used
    Meaning meaning; // the role that it is a candidate for
    FirstValues first;
    const Code *code;         // if its publisher has one for it
    Unit units[UNIT_SYSTEMS]; // alike, unless the publisher has several systems
    double scale;             // takes a wind to 2 m
    bool has_standard_name;
    bool has_stated_unit; // by the options or the file
    bool is_in_doubt;
    char reason[REASON_SIZE];
} Column;

typedef enum { ROWS_ARE_DAYS, ROWS_ARE_MONTHS, ROWS_ARE_READINGS } RowKind;

// Start from zeroes.
typedef struct {
    const Publisher *publisher;
    Site site;
    Column *columns;
    int width;
    int column_of[NO_ROLE];
    Variables variables;    // that have a column
    bool is_named[NO_ROLE]; // the options name a column for the role, and the table has it

    // A tidy table has `day` and a variable under their standard names. These are then taken as
    // they are, for solar_qc to judge, and a doubt about any other column only leaves it out.
    bool is_tidy;
    bool is_unfolded;       // see wide_table.h
    bool is_named_by_place; // each position is a station
    DateStyle dates;
    RowKind row_kind;
    double step;     // seconds from one reading to the next
    double clock;    // seconds east of UTC of stamps that state none; NAN if that is not known
    int unit_system; // unless a column gives it for each row
    bool ends_days_at_midnight;

    Problem problem;           // the first reason that it cannot be read, if there is one
    bool is_problem_of_column; // a column has that as its reason
} Schema;

// Gives the column its role.
void schema_assign(Schema *schema, int column, Role role);

// Each of these takes the rest of a sentence about the column. The first adds to its reason.
PRINTF_LIKE(3) void schema_explain(Schema *schema, int column, const char *format, ...);
PRINTF_LIKE(3) void schema_leave_out(Schema *schema, int column, const char *format, ...);

// Every doubt about a column comes through one of these two. The first stops the reading, unless
// the reading can do without the column. The second never does.
void schema_doubt(Schema *schema, const CellTable *cells, int column, const Problem *doubt);
void schema_leave_in_doubt(Schema *schema, int column, const Problem *doubt);

void schema_free(Schema *schema);

static inline bool schema_has(const Schema *schema, Role role) {
    return schema->column_of[role] != NO_COLUMN;
}

// The role must have a column.
static inline Column *schema_column(const Schema *schema, Role role) {
    return &schema->columns[schema->column_of[role]];
}

// No report on a tidy table fails for a column that the basic models do not need.
static inline bool schema_forgives_text(const Schema *schema, Role role) {
    return schema->is_tidy &&
           (role == ROLE_LONGITUDE || (role_is_variable(role) && !role_is_basic(role)));
}

static inline bool schema_takes_as_it_is(const Schema *schema, const Column *column) {
    return schema->is_tidy && column->has_standard_name;
}

// The column of the date, or of its finest part.
static inline int schema_date_column(const Schema *schema) {
    if (schema_has(schema, ROLE_DATE))
        return schema->column_of[ROLE_DATE];
    return schema->column_of[schema_has(schema, ROLE_DAY) ? ROLE_DAY : ROLE_MONTH];
}

static inline bool schema_is_dated(const Schema *schema) {
    return schema_date_column(schema) != NO_COLUMN;
}

// Whether a station's rows must all be read before any can be given.
static inline bool schema_rows_must_wait(const Schema *schema) {
    return schema->row_kind == ROWS_ARE_READINGS || schema->is_unfolded ||
           schema->publisher->has_split_days;
}

static inline void column_set_unit(Column *column, const Unit *unit) {
    for (int system = 0; system < UNIT_SYSTEMS; system++)
        column->units[system] = *unit;
}

static inline bool column_has_several_units(const Column *column) {
    return !unit_is(&column->units[0], column->units[1].name);
}

static inline bool column_has_quirk(const Column *column, Quirk quirk) {
    return column->code && column->code->quirk == quirk;
}

#endif
