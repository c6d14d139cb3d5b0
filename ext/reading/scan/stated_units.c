// Takes a unit from the options; else from the file; else from the publisher. It also takes the
// height of the wind.
#include "reading/scan/stated_units.h"

#include "sun/evaporation.h"

// The unit that a row such as "T2M  Temperature (C)" gives to a column.
static bool find_in_preamble(Preamble preamble, const char *name, Quantity quantity, Unit *unit) {
    while (preamble.text.length > 0) {
        const Span line = preamble_row_uncommented(preamble_take_row(&preamble)).text;
        if (!span_starts_with(line, name))
            continue;
        const Span after = span_after(line, strlen(name));
        const bool describes_it = is_one_of(span_first(after), " \t:=") && span_has(after, '(');
        if (describes_it && heading_unit(after, span_of(""), quantity, unit))
            return true;
    }
    return false;
}

// Looks in the heading, the preamble, and the values themselves.
static bool find_in_file(const CellTable *cells, int index, const Column *column, Unit *unit) {
    const Heading *heading = &cells->headings[index];
    const Quantity quantity = role_quantity(column->role);
    if (unit_is_known(&column->meaning.unit)) {
        *unit = column->meaning.unit;
        return true;
    }
    // The last letters of a publisher's code are no unit.
    const bool is_bare_code = column->code && !strpbrk(heading->name, "([");
    const Span name = span_of(is_bare_code ? "" : heading->name);
    return heading_unit(name, span_of(heading->unit), quantity, unit) ||
           find_in_preamble(cells->preamble, heading->name, quantity, unit) ||
           unit_read(span_of(column->first.suffix), quantity, unit);
}

// What looks like a unit in the heading, by its / or %; NULL if nothing does.
static const char *find_strange_unit(const Heading *heading) {
    const char *bracket = strpbrk(heading->name, "([");
    if (bracket && strpbrk(bracket, "/%"))
        return bracket;
    return strpbrk(heading->unit, "/%") ? heading->unit : NULL;
}

// A unit that is stated, but that we do not know, must not be guessed from the values.
static void doubt_strange_unit(Schema *schema, const CellTable *cells, int index) {
    const char *strange = find_strange_unit(&cells->headings[index]);
    if (!strange)
        return;
    const Role role = schema->columns[index].role;
    Problem doubt;
    problem_set(&doubt, "has the unit %.*s, which is not one of ", SPAN_SHOWN(span_of(strange)));
    units_list(role_quantity(role), &doubt.words);
    problem_advise(&doubt, "; give ", advice_unit(role_name(role), "..."));
    problem_advise(&doubt, " if it is, or leave it out with ",
                   advice_column(role_name(role), NULL));
    schema_doubt(schema, cells, index, &doubt);
}

static void take_usual_units(Column *column) {
    if (!column->code || !column->code->unit)
        return;
    Span names = span_of(column->code->unit);
    for (int system = 0; system < UNIT_SYSTEMS; system++) {
        column->units[system] = column->units[0];
        (void)unit_read(list_take(&names, '|'), role_quantity(column->role),
                        &column->units[system]);
    }
}

static void take_unit(Schema *schema, const CellTable *cells, int index,
                      const ReadOptions *options) {
    Column *column = &schema->columns[index];
    take_usual_units(column);
    Unit unit = options->units[column->role];
    const bool is_given = unit_is_known(&unit);
    if (!is_given && !find_in_file(cells, index, column, &unit)) {
        if (unit_is_known(column->units))
            schema_explain(schema, index, "its usual unit");
        else
            doubt_strange_unit(schema, cells, index);
        return;
    }
    // A publisher's "mm" is still a month's total, or a rate per day, if its row says so.
    const Per usual = column->units[0].per;
    if (usual == PER_MONTH || (usual == PER_DAY && role_quantity(column->role) == QUANTITY_DEPTH))
        unit_set_per(&unit, usual);
    column->has_stated_unit = true;
    column_set_unit(column, &unit);
    schema_explain(schema, index, is_given ? "unit from the options" : "unit from the file");
}

// In m; NAN if nothing states it.
static double find_wind_height(const Schema *schema, const Column *column) {
    if (column->code && column->code->height > 0)
        return column->code->height;
    if (column->meaning.ideas & I_AT_2M)
        return STANDARD_WIND_HEIGHT;
    return column->meaning.ideas & I_AT_10M ? 10 : schema->site.wind_height;
}

static void take_wind_height(Schema *schema) {
    const int index = schema->column_of[WIND];
    Column *column = &schema->columns[index];
    const double height = find_wind_height(schema, column);
    if (isnan(height)) {
        if (column->meaning.rank != RANK_STANDARD)
            schema_explain(schema, index, "no height is stated, so it is left as it is");
    } else if (height != STANDARD_WIND_HEIGHT) {
        column->scale = wind_at_2m(1, height);
        schema_explain(schema, index, "taken from %g m to 2 m", height);
    }
}

void stated_units_take(Schema *schema, const CellTable *cells, const ReadOptions *options) {
    for (Variables left = schema->variables; left;) {
        const Variable variable = take_variable(&left);
        const int index = schema->column_of[variable];
        schema->columns[index].has_standard_name =
            cells_is_named(cells, index, variable_name(variable));
        take_unit(schema, cells, index, options);
    }
    if (schema_has(schema, WIND) && !schema_has(schema, ROLE_WIND_HEIGHT))
        take_wind_height(schema);
}
