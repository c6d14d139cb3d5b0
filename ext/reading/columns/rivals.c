// Gives a role to its best candidate, unless another is as likely or the name is too unsure.
#include "reading/columns/rivals.h"

// A study rests on these two, so a doubt about them is never passed over.
static bool is_vital(Role role) {
    return role == RADIATION || role == SUNSHINE;
}

// Whether a column whose name has words that we do not know can be taken all the same. A unit
// makes a variable sure enough, but there are too many kinds of temperature.
static bool is_near_enough(const Column *column) {
    const Role role = column->meaning.role;
    if (!role_is_variable(role))
        return role >= ROLE_DATE && role <= ROLE_TIME;
    return role_quantity(role) != QUANTITY_TEMPERATURE && unit_is_known(&column->meaning.unit);
}

// Whether the other column is as likely as the best.
static bool are_rivals(const Schema *schema, const Column *best, const Column *other) {
    const Rank high = best->meaning.rank, low = other->meaning.rank;
    const Role role = best->meaning.role;
    if (high >= RANK_PUBLISHER)
        return false;
    if (high == RANK_STANDARD && (schema->is_tidy || !role_is_weather(role)))
        return false;
    if (role_is_weather(role) && other->first.holds == HOLDS_WORDS)
        return false;
    if (low == RANK_LOOSE && is_vital(role))
        return true;
    if (low == high)
        return high > RANK_LOOSE || is_near_enough(other);
    return high == RANK_STANDARD && low == RANK_WORDS;
}

static bool is_better(const Column *column, const Column *best) {
    if (column->meaning.rank == RANK_PUBLISHER && best->meaning.rank == RANK_PUBLISHER)
        return column->code < best->code; // The publisher's row lists its codes in that order.
    return column->meaning.rank > best->meaning.rank;
}

static int find_best(const Schema *schema, Role role) {
    int best = NO_COLUMN;
    for (int i = 0; i < schema->width; i++) {
        const Column *column = &schema->columns[i];
        if (column->meaning.role == role &&
            (best == NO_COLUMN || is_better(column, &schema->columns[best])))
            best = i;
    }
    return best;
}

// Explains the other candidates, and returns the first that rivals the best, or NO_COLUMN.
static int judge_others(Schema *schema, const CellTable *cells, int best) {
    const Role role = schema->columns[best].meaning.role;
    const char *name = cells->headings[best].name;
    int rival = NO_COLUMN;
    for (int i = 0; i < schema->width; i++) {
        if (i == best || schema->columns[i].meaning.role != role)
            continue;
        if (!are_rivals(schema, &schema->columns[best], &schema->columns[i])) {
            schema_leave_out(schema, i, "the %s is read from '%s'", role_name(role), name);
            continue;
        }
        schema_explain(schema, i, "could be the %s, as could '%s'", role_name(role), name);
        if (rival == NO_COLUMN)
            rival = i;
    }
    return rival;
}

static Advice advice_to_take(const CellTable *cells, int column, Role role) {
    return advice_column(role_option_name(role), cells->headings[column].name);
}

static void doubt_between(Schema *schema, const CellTable *cells, int best, int rival) {
    const Role role = schema->columns[best].meaning.role;
    Problem doubt;
    problem_set(&doubt, "could be the %s, and so could '%s'", role_name(role),
                cells->headings[rival].name);
    problem_advise(&doubt, "; choose with ", advice_to_take(cells, best, role));
    schema_doubt(schema, cells, best, &doubt);
}

static void doubt_name(Schema *schema, const CellTable *cells, int column) {
    const Role role = schema->columns[column].meaning.role;
    Problem doubt;
    if (is_vital(role) && schema->columns[column].first.holds != HOLDS_WORDS) {
        problem_set(&doubt, "may be the %s", role_option_name(role));
        problem_advise(&doubt, "; say so with ", advice_to_take(cells, column, role));
        problem_append(&doubt, ", or put null for the name to leave it out");
        schema_doubt(schema, cells, column, &doubt);
    } else {
        problem_set(&doubt, "is not surely the %s", role_option_name(role));
        problem_advise(&doubt, "; if it is, give ", advice_to_take(cells, column, role));
        schema_leave_in_doubt(schema, column, &doubt);
    }
}

static void explain_choice(Schema *schema, int index) {
    const Column *column = &schema->columns[index];
    const Rank rank = column->meaning.rank;
    if (rank == RANK_OPTION)
        schema_explain(schema, index, "named in the options");
    else if (rank == RANK_PUBLISHER)
        schema_explain(schema, index, "a column of %s", schema->publisher->name);
    else if (!column->reason[0])
        schema_explain(schema, index,
                       rank == RANK_STANDARD ? "the standard name" : "from its name");
}

void rivals_choose(Schema *schema, const CellTable *cells, Role role) {
    const int best = find_best(schema, role);
    if (best == NO_COLUMN)
        return;
    const int rival = judge_others(schema, cells, best);
    const Column *column = &schema->columns[best];
    // No value is read by the roles from the selector on, so their rivals do no harm.
    if (rival != NO_COLUMN && role < ROLE_SELECTOR) {
        doubt_between(schema, cells, best, rival);
    } else if (column->meaning.rank == RANK_LOOSE && !is_near_enough(column)) {
        doubt_name(schema, cells, best);
    } else {
        schema_assign(schema, best, role);
        explain_choice(schema, best);
    }
}
