#include "reading/plan_units.h"

#include "reading/fields.h"
#include "sun/evaporation.h"

static const char *publishers_unit(const Column *column) {
    return column->code && column->code->unit && column->code->unit[0] != '?' ? column->code->unit
                                                                              : NULL;
}

// The unit that a line such as "T2M  Temperature (C)" gives to a column.
static bool preamble_unit(Span text, const char *name, Quantity quantity, Unit *unit) {
    while (text.length > 0) {
        const Span line = without_comment_mark(take_line(&text));
        const Span after =
            span_starts_with(line, name) ? span_after(line, strlen(name)) : span_of("");
        if (after.length > 0 && after.text[0] && strchr(" \t:=", after.text[0]) &&
            span_find(after, "(") && heading_unit(after, span_of(""), quantity, unit))
            return true;
    }
    return false;
}

// A unit that is stated, but that we do not know, must not be guessed from the values.
static void refuse_strange_unit(Plan *plan, const Grid *grid, int index) {
    const Heading *heading = &grid->headings[index];
    const Role role = plan->columns[index].role;
    const char *bracket = strpbrk(heading->name, "([");
    const char *text = bracket && strpbrk(bracket, "/%") ? bracket
                       : strpbrk(heading->unit, "/%")    ? heading->unit
                                                         : NULL;
    Message known = {"", false};
    units_list(role_quantity(role), &known);
    if (text)
        plan_doubt(plan, grid, index,
                   "has the unit %.*s, which is not one of %s; give {\"units\":{\"%s\":\"...\"}} "
                   "if it is, or leave it out with {\"columns\":{\"%s\":null}}",
                   SPAN_SHOWN(span_of(text)), known.text, role_name(role), role_name(role));
}

static void take_stated_unit(Plan *plan, const Grid *grid, int index, const ReadOptions *options) {
    Column *column = &plan->columns[index];
    const Heading *heading = &grid->headings[index];
    const Quantity quantity = role_quantity(column->role);
    Span listed = span_of(publishers_unit(column) ? publishers_unit(column) : "");
    for (int system = 0; system < UNIT_SYSTEMS; system++)
        if (!unit_read(list_take(&listed, '|'), quantity, &column->units[system]) && system > 0)
            column->units[system] = column->units[0];

    Unit unit = options->units[column->role];
    const bool is_given = unit_is_known(&unit);
    if (!is_given)
        unit = column->meaning.unit;
    if (!unit_is_known(&unit) &&
        !heading_unit(column->code && !strpbrk(heading->name, "([") ? span_of("")
                                                                    : span_of(heading->name),
                      span_of(heading->unit), quantity, &unit) &&
        !preamble_unit(grid->preamble, heading->name, quantity, &unit) &&
        !unit_read(span_of(column->glance.suffix), quantity, &unit)) {
        if (unit_is_known(column->units))
            plan_explain(plan, index, "its usual unit");
        else
            refuse_strange_unit(plan, grid, index);
        return;
    }
    if (column->units[0].per == PER_MONTH ||
        (column->units[0].per == PER_DAY && quantity == QUANTITY_DEPTH))
        unit_set_per(&unit, column->units[0].per);
    column->is_stated = true;
    set_unit(column, &unit);
    plan_explain(plan, index, is_given ? "unit from the options" : "unit from the file");
}

static void take_height(Plan *plan) {
    const int index = plan->column_of[WIND];
    Column *column = &plan->columns[index];
    const Ideas ideas = column->meaning.ideas;
    const double height = column->code && column->code->height > 0 ? column->code->height
                          : ideas & (I_AT_2M | I_AT_10M)           ? (ideas & I_AT_2M ? 2 : 10)
                                                                   : plan->preamble.wind_height;
    if (!isnan(height) && height != 2) {
        column->scale = wind_at_2m(1, height);
        plan_explain(plan, index, "taken from %g m to 2 m", height);
    } else if (isnan(height) && column->meaning.rank != RANK_STANDARD) {
        plan_explain(plan, index, "no height is stated, so it is left as it is");
    }
}

void plan_take_stated_units(Plan *plan, const Grid *grid, const ReadOptions *options,
                            Evidence *evidence) {
    for (Variables left = plan->variables; left;) {
        const Variable variable = take_variable(&left);
        const int index = plan->column_of[variable];
        Column *column = &plan->columns[index];
        column->is_standard =
            span_matches(span_trim(span_of(grid->headings[index].name)), variable_name(variable));
        take_stated_unit(plan, grid, index, options);
        if (!plan_has(plan, (Role)variable))
            continue;
        const bool is_unknown = !unit_is_known(column->units) && !is_taken_as_it_is(plan, column) &&
                                variable != ELEVATION;
        const bool shows_system = plan->publisher->has_unstated_system && variable != ELEVATION;
        *(is_unknown || shows_system ? &evidence->wanted : &evidence->glanced) |= ONLY(variable);
    }
    if (plan_has(plan, WIND) && !plan_has(plan, ROLE_WIND_HEIGHT))
        take_height(plan);
}
