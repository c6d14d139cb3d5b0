// Chooses among the columns that could have one role, or says that it cannot.
#include "reading/plan.h"

// Whether a column whose name has words that we do not know can be taken all the same.
static bool is_near_enough(const Column *column) {
    const Role role = column->meaning.role;
    return role_is_variable(role)
               ? role_quantity(role) != QUANTITY_TEMPERATURE && unit_is_known(&column->meaning.unit)
               : role >= ROLE_DATE && role <= ROLE_TIME;
}

// Whether the second column is as likely as the first, which has the higher rank.
static bool are_rivals(const Plan *plan, const Column *best, const Column *other) {
    const Rank high = best->meaning.rank, low = other->meaning.rank;
    const Role role = best->meaning.role;
    if (high >= RANK_PUBLISHER ||
        (high == RANK_STANDARD && (plan->is_tidy || !role_is_weather(role))) ||
        (other->glance.holds == HOLDS_WORDS && role_is_weather(role)))
        return false;
    return (low == high && (high > RANK_LOOSE || is_near_enough(other))) ||
           (high == RANK_STANDARD && low == RANK_WORDS) ||
           (low == RANK_LOOSE && (role == RADIATION || role == SUNSHINE));
}

static void explain_choice(Plan *plan, int index) {
    const Column *column = &plan->columns[index];
    if (column->meaning.rank == RANK_OPTION)
        plan_explain(plan, index, "named in the options");
    else if (column->meaning.rank == RANK_PUBLISHER)
        plan_explain(plan, index, "a column of %s", plan->publisher->name);
    else if (!column->reason[0])
        plan_explain(plan, index,
                     column->meaning.rank == RANK_STANDARD ? "the standard name" : "from its name");
}

void plan_choose_column(Plan *plan, const Grid *grid, Role role) {
    int best = NO_COLUMN, rival = NO_COLUMN;
    for (int i = 0; i < plan->width; i++) {
        const Column *column = &plan->columns[i],
                     *chosen = &plan->columns[best == NO_COLUMN ? i : best];
        if (column->meaning.role == role &&
            (best == NO_COLUMN || column->meaning.rank > chosen->meaning.rank ||
             (column->meaning.rank == RANK_PUBLISHER && chosen->meaning.rank == RANK_PUBLISHER &&
              column->code < chosen->code)))
            best = i;
    }
    if (best == NO_COLUMN)
        return;
    const char *name = grid->headings[best].name,
               *key = role_name(role == ROLE_DATE ? ROLE_DAY : role);
    for (int i = plan->width - 1; i >= 0; i--)
        if (i != best && plan->columns[i].meaning.role == role) {
            rival = are_rivals(plan, &plan->columns[best], &plan->columns[i]) ? i : rival;
            if (rival == i)
                plan_explain(plan, i, "could be the %s, as could '%s'", role_name(role), name);
            else
                plan_leave(plan, i, "the %s is read from '%s'", role_name(role), name);
        }
    Column *column = &plan->columns[best];
    if (rival != NO_COLUMN && role < ROLE_SELECTOR) {
        plan_doubt(plan, grid, best,
                   "could be the %s, and so could '%s'; choose with {\"columns\":{\"%s\":\"%s\"}}",
                   role_name(role), grid->headings[rival].name, key, escaped(name).text);
    } else if (column->meaning.rank == RANK_LOOSE && !is_near_enough(column)) {
        if ((role == RADIATION || role == SUNSHINE) && column->glance.holds != HOLDS_WORDS)
            plan_doubt(plan, grid, best,
                       "may be the %s; say so with {\"columns\":{\"%s\":\"%s\"}}, or put null for "
                       "the name to leave it out",
                       key, key, escaped(name).text);
        else
            plan_leave(plan, best,
                       "is not surely the %s; if it is, give {\"columns\":{\"%s\":\"%s\"}}", key,
                       key, escaped(name).text);
    } else {
        column->role = role;
        plan->column_of[role] = best;
        plan->variables |= role_is_variable(role) ? ONLY(role) : 0;
        explain_choice(plan, best);
    }
}
