// Stage 2: finds a table's publisher, its site and the roles of its columns.
//
// Each column first gets a meaning, which is the role that it is a candidate for. That comes from
// its heading, its context (context.c), the options, and its first values (first_values.c,
// date_columns.c), in this order. Then one candidate is chosen for each role (rivals.c).
#include "reading/columns/identify.h"

#include "reading/columns/context.h"
#include "reading/columns/date_columns.h"
#include "reading/columns/first_values.h"
#include "reading/columns/rivals.h"
#include "reading/publishers/habits.h"
#include "reading/publishers/recognise.h"
#include "reading/tables/wide_table.h"

typedef enum { SAME_EXACTLY, SAME_IN_ANY_CASE, SAME_WORDS } Sameness;

static bool has_name(const CellTable *cells, int column, const char *wanted, Sameness sameness) {
    const char *name = cells->headings[column].name;
    if (sameness == SAME_EXACTLY)
        return strcmp(name, wanted) == 0;
    if (sameness == SAME_IN_ANY_CASE)
        return cells_is_named(cells, column, wanted);
    Folded folded, bare;
    fold(span_of(wanted), &folded);
    heading_fold_bare(span_of(name), &bare);
    return folded.length > 0 && span_equal(folded_span(&folded), folded_span(&bare));
}

static int find_column(const CellTable *cells, const char *wanted) {
    for (Sameness sameness = SAME_EXACTLY; sameness <= SAME_WORDS; sameness++)
        for (int i = 0; i < cells->width; i++)
            if (has_name(cells, i, wanted, sameness))
                return i;
    return NO_COLUMN;
}

// The user may know a column of an unfolded table by its name in the file.
static int find_named_column(const Schema *schema, const CellTable *cells, const char *wanted) {
    const int column = find_column(cells, wanted);
    if (column != NO_COLUMN || !schema->is_unfolded)
        return column;
    const int original = find_column(wide_table_original(cells), wanted);
    return original == NO_COLUMN ? NO_COLUMN : wide_table_column_from(cells, original);
}

static void read_heading(Schema *schema, const CellTable *cells, int index) {
    const Heading *heading = &cells->headings[index];
    const Publisher *publisher = schema->publisher;
    Column *column = &schema->columns[index];
    column->code = recognise_code(publisher, heading->name);
    if (column->code) {
        if (schema->site.has_sunshine)
            column->code = habits_code_with_sunshine(column->code);
        column->meaning = meaning_of(column->code->role, RANK_PUBLISHER);
        return;
    }
    column->meaning = publisher->has_own_words
                          ? heading_meaning(span_of(heading->name), span_of(heading->unit))
                          : NO_MEANING;
    // Anyone may add a variable or a position under its standard name to a publisher's file.
    const Role last = publisher->has_own_words ? ROLE_DAY : ROLE_LONGITUDE;
    for (Role role = 0; role <= last; role++) {
        if (cells_is_named(cells, index, role_name(role))) {
            column->meaning.role = role;
            column->meaning.rank = RANK_STANDARD;
        }
    }
}

static void apply_options(Schema *schema, const CellTable *cells, const ReadOptions *options) {
    for (Role role = 0; role < NO_ROLE; role++) {
        if (!options->columns[role][0])
            continue;
        const int named = find_named_column(schema, cells, options->columns[role]);
        if (named == NO_COLUMN || named >= schema->width)
            continue;
        Column *column = &schema->columns[named];
        schema->is_named[role] = true;
        if (column->meaning.role != role) { // What was known of it no longer holds.
            column->code = NULL;
            column->meaning.unit = NO_UNIT;
        }
        column->meaning.role = role;
        column->meaning.rank = RANK_OPTION;
        column->reason[0] = '\0';
    }
}

static bool is_tidy(const Schema *schema, const CellTable *cells) {
    bool has_variable = false, has_other_dates = false;
    const Meaning *day = NULL;
    for (int i = 0; i < schema->width; i++) {
        const Meaning *meaning = &schema->columns[i].meaning;
        if (role_is_weather(meaning->role) && cells_is_named(cells, i, role_name(meaning->role)))
            has_variable = true;
        if (cells_is_named(cells, i, "day"))
            day = meaning;
        else if (meaning->role == ROLE_DATE || meaning->role == ROLE_MONTH)
            has_other_dates = true;
    }
    if (publisher_is_known(schema->publisher) || !has_variable || !day)
        return false;
    return day->role == ROLE_DATE || !has_other_dates;
}

// Leaves out a column that the options do not want, or whose values belie its name.
static void leave_out_if_unfit(Schema *schema, int index, const ReadOptions *options) {
    const FirstValues *first = &schema->columns[index].first;
    const Role role = schema->columns[index].meaning.role;
    const Rank rank = schema->columns[index].meaning.rank;
    if (role != NO_ROLE && options->left_out[role]) {
        schema_leave_out(schema, index, "left out by the options");
        return;
    }
    const bool needs_numbers = role_is_variable(role) || role == ROLE_LONGITUDE;
    const bool is_sure = rank >= RANK_PUBLISHER || (rank == RANK_STANDARD && role_is_basic(role));
    if (!needs_numbers || is_sure)
        return;
    // One word throughout may be a code for a missing value, which the reading will ask about.
    if (first->holds == HOLDS_WORDS && (first->words_vary || schema->is_tidy))
        schema_leave_out(schema, index, "holds words, not numbers");
    else if (first->holds == HOLDS_DATES || (first->holds == HOLDS_CLOCKS && role != SUNSHINE))
        schema_leave_out(schema, index, "holds times, not numbers");
}

static void explain_the_rest(Schema *schema) {
    for (int i = 0; i < schema->width; i++) {
        const Column *column = &schema->columns[i];
        const bool is_understood =
            column->meaning.ideas & I_OTHER || publisher_is_known(schema->publisher);
        if (schema_forgives_text(schema, column->role))
            schema_explain(schema, i, "stray text counts as missing");
        else if (!column->reason[0])
            schema_explain(schema, i,
                           is_understood ? "is not one of the variables" : "its name is not known");
    }
}

static void give_roles(Schema *schema, const CellTable *cells, const ReadOptions *options) {
    for (int i = 0; i < schema->width; i++)
        read_heading(schema, cells, i);
    context_complete_meanings(schema, cells);
    apply_options(schema, cells, options);
    date_columns_weigh(schema, cells);
    schema->is_tidy = is_tidy(schema, cells);
    for (int i = 0; i < schema->width; i++)
        leave_out_if_unfit(schema, i, options);
    for (Role role = 0; role < NO_ROLE; role++)
        rivals_choose(schema, cells, role);
    schema->is_named_by_place =
        schema->publisher->has_grid_points && schema_has(schema, ROLE_LATITUDE) &&
        !schema_has(schema, ROLE_STATION) && isnan(schema->site.place.latitude);
    date_columns_settle(schema, cells, options);
    explain_the_rest(schema);
}

// Gives the schema the table's columns, with their first values and no roles.
static bool start_columns(Schema *schema, CellTable *cells, char first_station[FOLDED_SIZE],
                          Problem *why) {
    memory_free(schema->columns);
    schema->columns = memory_array((size_t)cells->width, sizeof *schema->columns);
    schema->width = schema->columns ? cells->width : 0;
    if (!schema->columns)
        return problem_no_memory(why);
    for (int i = 0; i < schema->width; i++) {
        schema->columns[i].role = NO_ROLE;
        schema->columns[i].scale = 1;
    }
    return first_values_read(schema, cells, first_station, why);
}

bool identify_columns(Schema *schema, CellTable **cells, const ReadOptions *options,
                      StationList *listed, Problem *why) {
    const CellTable *original = *cells;
    char first_station[FOLDED_SIZE] = "";
    for (Role role = 0; role < NO_ROLE; role++)
        schema->column_of[role] = NO_COLUMN;
    if (!start_columns(schema, *cells, first_station, why))
        return false;

    schema->publisher = original->publisher;
    if (!schema->publisher)
        schema->publisher = recognise_columns(original->headings, original->width, original->head,
                                              span_of(first_station));
    if (!schema->publisher ||
        !site_read(original->preamble, schema->publisher, &schema->site, listed))
        return problem_no_memory(why);

    if (!wide_table_unfold(cells, schema->publisher, why))
        return false;
    schema->is_unfolded = *cells != original;
    if (schema->is_unfolded && !start_columns(schema, *cells, first_station, why))
        return false;

    give_roles(schema, *cells, options);
    return true;
}
