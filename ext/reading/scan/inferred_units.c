// Chooses among the units that a column's values allow, with the help of the rest of the file.
#include "reading/scan/inferred_units.h"

#include "reading/scan/possible_units.h"

// The units that values alone may point to; the standard one is first.
static const char *const usual_units[] = {
    [QUANTITY_ENERGY] = "MJ/m2|kWh/m2|W/m2|Wh/m2|kJ/m2|J/cm2|J/m2|langley",
    [QUANTITY_DURATION] = "h|min|s|0.1 h",
    [QUANTITY_TEMPERATURE] = "C|F|K|0.1 C",
    [QUANTITY_HUMIDITY] = "%|fraction",
    [QUANTITY_CLOUD] = "oktas|tenths|%|fraction",
    [QUANTITY_HEIGHT] = "m",
    [QUANTITY_DEPTH] = "mm|in",
    [QUANTITY_SPEED] = "m/s|km/h|mph|knots",
};
static const char units_of_power[] = "W/m2|kW/m2";

enum { MOST_CHOICES = 20 }; // each usual unit, and the same per month

typedef struct {
    Unit units[MOST_CHOICES];
    int count;
} Choices;

// What every step here works on.
typedef struct {
    Schema *schema;
    const CellTable *cells;
    const Samples *samples;
} Inference;

// What the rest of the file says about whose units it has.
typedef struct {
    bool is_metric, is_american;
} Custom;

static Custom custom_of(const Schema *schema) {
    const bool has_own_day_first =
        schema->dates.order == ORDER_DMY && !publisher_is_known(schema->publisher);
    Custom custom = {.is_metric = schema->is_tidy || has_own_day_first,
                     .is_american = schema->dates.order == ORDER_MDY};
    for (int i = 0; i < schema->width; i++) {
        const Column *column = &schema->columns[i];
        if (column->role == NO_ROLE)
            continue;
        custom.is_metric |= column->units[0].is_metric || column->meaning.ideas & I_FOREIGN;
        custom.is_american |= column->units[0].is_american;
    }
    return custom;
}

// The temperatures of one file have one unit, so each rules out what it can for the others.
static Variables sharing_a_unit(const Schema *schema, Variable variable) {
    Variables alike = ONLY(variable);
    if (role_quantity((Role)variable) != QUANTITY_TEMPERATURE)
        return alike;
    for (Variables left = schema->variables; left;) {
        const Variable other = take_variable(&left);
        if (role_quantity((Role)other) == QUANTITY_TEMPERATURE &&
            !schema_column(schema, (Role)other)->has_stated_unit)
            alike |= ONLY(other);
    }
    return alike;
}

static void add_if_possible(const Inference *self, Variable variable, const Unit *unit,
                            Choices *choices) {
    for (Variables left = sharing_a_unit(self->schema, variable); left;) {
        const Variable other = take_variable(&left);
        if (self->samples->of[other].count > 0 &&
            !unit_is_possible(self->samples, self->schema, other, unit))
            return;
    }
    choices->units[choices->count++] = *unit;
}

static const char *candidate_units(const Schema *schema, const Column *column) {
    if (column->code && column->code->possible_units)
        return column->code->possible_units;
    if (schema->row_kind == ROWS_ARE_READINGS && column->meaning.ideas & I_POWER)
        return units_of_power;
    return usual_units[role_quantity(column->role)];
}

// A month's sunshine is given in hours; and an hour's Wh are the same numbers as its W.
static bool is_needless(const Schema *schema, Quantity quantity, const Unit *unit) {
    if (schema->row_kind == ROWS_ARE_MONTHS)
        return quantity == QUANTITY_DURATION && !unit_is(unit, "h");
    return schema->row_kind == ROWS_ARE_READINGS && schema->step == SECONDS_PER_HOUR &&
           unit_is(unit, "Wh/m2");
}

static void list_possible(const Inference *self, Variable variable, Choices *choices) {
    const Schema *schema = self->schema;
    const Column *column = schema_column(schema, (Role)variable);
    const Quantity quantity = role_quantity((Role)variable);
    const bool may_be_totals = schema->row_kind == ROWS_ARE_MONTHS && !column->code &&
                               (quantity == QUANTITY_ENERGY || quantity == QUANTITY_DURATION);
    for (Span names = span_of(candidate_units(schema, column)); names.length > 0;) {
        Unit unit = NO_UNIT;
        if (!unit_read(list_take(&names, '|'), quantity, &unit) ||
            is_needless(schema, quantity, &unit))
            continue;
        add_if_possible(self, variable, &unit, choices);
        if (may_be_totals && unit.per == PER_ROW) {
            unit_set_per(&unit, PER_MONTH);
            add_if_possible(self, variable, &unit, choices);
        }
    }
}

// Another column's unit that this one would share: tmin with tmax, and diffuse with radiation.
static const Unit *find_sibling_unit(const Schema *schema, Variable variable) {
    if (variable == RADIATION)
        return NULL;
    for (Variables left = schema->variables & ~ONLY(variable); left;) {
        const Role other = (Role)take_variable(&left);
        const Column *column = schema_column(schema, other);
        if (role_quantity(other) == role_quantity((Role)variable) && unit_is_known(column->units) &&
            (column->has_stated_unit || variable == DIFFUSE))
            return column->units;
    }
    return NULL;
}

static Unit standard_unit(Variable variable) {
    Unit unit = NO_UNIT;
    (void)unit_read(span_of(variable_info(variable)->unit), role_quantity((Role)variable), &unit);
    return unit;
}

static void doubt_unit(const Inference *self, Variable variable, const Choices *choices) {
    const ValueSample *sample = &self->samples->of[variable];
    Problem doubt;
    problem_set(&doubt, "has no unit, and its values, from %.4g to %.4g, %s", sample_lowest(sample),
                sample_highest(sample), choices->count > 0 ? "could be in " : "suit none");
    for (int i = 0; i < choices->count; i++) {
        if (i > 0)
            problem_append(&doubt, i + 1 < choices->count ? ", " : " or ");
        problem_append(&doubt, "%s", choices->units[i].name);
    }
    Unit likeliest = choices->count > 0 ? choices->units[0] : standard_unit(variable);
    if (variable == PRECIPITATION && choices->count == 2 && custom_of(self->schema).is_american)
        likeliest = choices->units[1];
    problem_advise(&doubt, "; give it as ", advice_unit(variable_name(variable), likeliest.name));
    schema_doubt(self->schema, self->cells, self->schema->column_of[variable], &doubt);
}

// A name such as tmax suggests the standard unit, unless its publisher uses it for others too.
static bool name_suggests_unit(const Column *column, const Samples *samples) {
    const unsigned telling_months = column->code ? column->code->telling_months : 0;
    return column->has_standard_name && (!telling_months || samples->months & telling_months);
}

// The one of several possible units that goes with the rest of the file; NULL if none does.
static const Unit *find_customary(const Inference *self, const Column *column,
                                  const Choices *choices) {
    const Unit *first = &choices->units[0], *second = &choices->units[1];
    const Quantity quantity = role_quantity(column->role);
    const Custom custom = custom_of(self->schema);
    if (quantity == QUANTITY_CLOUD)
        return column->has_standard_name && unit_is(first, "oktas") ? first : NULL;
    if (choices->count != 2 || !first->is_metric || !second->is_american)
        return NULL;
    if (custom.is_american) {
        const bool is_inches =
            quantity == QUANTITY_DEPTH && publisher_is_known(self->schema->publisher);
        return is_inches ? second : NULL;
    }
    // Values that could be °C stay below 52, and no inhabited place stays below 52 °F all year.
    const bool has_summer =
        quantity == QUANTITY_TEMPERATURE && samples_have_all_seasons(self->samples);
    return custom.is_metric || has_summer || name_suggests_unit(column, self->samples) ? first
                                                                                       : NULL;
}

static void choose_by_values(const Inference *self, Variable variable) {
    const int index = self->schema->column_of[variable];
    Column *column = &self->schema->columns[index];
    Choices choices = {.count = 0};
    if (variable != DIFFUSE) // Its values vary too much with the climate to show a unit.
        list_possible(self, variable, &choices);
    if (choices.count == 1) {
        column_set_unit(column, &choices.units[0]);
        schema_explain(self->schema, index, "its values are possible only in %s",
                       column->units[0].name);
        return;
    }
    const Unit *customary = choices.count > 1 ? find_customary(self, column, &choices) : NULL;
    if (!customary) {
        doubt_unit(self, variable, &choices);
        return;
    }
    column_set_unit(column, customary);
    schema_explain(self->schema, index,
                   "of the units that its values allow, only %s goes with the rest of the file",
                   customary->name);
}

// Any unit will do for a column that is empty, or all zeros.
static bool is_blank(const ValueSample *sample) {
    return sample->count == 0 || (sample_peak(sample) == 0 && sample_lowest(sample) == 0);
}

static bool can_share(const Inference *self, Variable variable, const Unit *unit) {
    if (variable == DIFFUSE)
        return true;
    if (schema_takes_as_it_is(self->schema, schema_column(self->schema, (Role)variable)))
        return false;
    return is_blank(&self->samples->of[variable]) ||
           unit_is_possible(self->samples, self->schema, variable, unit);
}

static void choose_unit(const Inference *self, Variable variable) {
    Schema *schema = self->schema;
    Column *column = schema_column(schema, (Role)variable);
    const Unit *sibling = find_sibling_unit(schema, variable);
    const bool is_as_it_is = schema_takes_as_it_is(schema, column);
    if (sibling && can_share(self, variable, sibling)) {
        column_set_unit(column, sibling);
        schema_explain(schema, schema->column_of[variable], "the unit of the columns like it");
    } else if (is_as_it_is || is_blank(&self->samples->of[variable]) || variable == ELEVATION) {
        Unit standard = standard_unit(variable);
        standard.is_metric = is_as_it_is; // A unit that is only assumed says nothing of the file.
        column_set_unit(column, &standard);
    } else {
        choose_by_values(self, variable);
    }
}

// A month's rain is a total unless it says otherwise. Sunshine and radiation show which they are.
static void find_monthly_totals(const Inference *self, Variable variable) {
    Schema *schema = self->schema;
    Column *column = schema_column(schema, (Role)variable);
    const ValueSample *sample = &self->samples->of[variable];
    const Unit *unit = &column->units[schema->unit_system];
    if (unit->per != PER_ROW || !role_is_summed((Role)variable) ||
        schema_takes_as_it_is(schema, column) || sample->count == 0)
        return;
    const bool is_rain = variable == PRECIPITATION;
    const bool is_total = is_rain
                              ? !(column->meaning.ideas & I_DAILY)
                              : exceeds_any_day(variable, unit_convert(unit, sample_peak(sample)));
    if (!is_total)
        return;
    for (int system = 0; system < UNIT_SYSTEMS; system++)
        unit_set_per(&column->units[system], PER_MONTH);
    schema_explain(schema, schema->column_of[variable],
                   is_rain ? "taken as monthly totals"
                           : "its values are possible only as monthly totals");
}

// A spreadsheet keeps 65% as 0.65, and no air is as dry as 1% throughout.
static void find_fractions(const Inference *self, Variable variable) {
    Column *column = schema_column(self->schema, (Role)variable);
    const ValueSample *sample = &self->samples->of[variable];
    Unit fraction;
    if (!column->has_stated_unit || !unit_is(column->units, "%") || sample->decimals == 0 ||
        sample_highest(sample) > 1)
        return;
    if (unit_read(span_of("fraction"), role_quantity((Role)variable), &fraction)) {
        column_set_unit(column, &fraction);
        schema_explain(self->schema, self->schema->column_of[variable],
                       "but its values are fractions");
    }
}

static void settle_unit(const Inference *self, Variable variable) {
    Schema *schema = self->schema;
    const int index = schema->column_of[variable];
    const Unit *unit = schema->columns[index].units;
    find_fractions(self, variable);
    if (!unit_is_known(unit) && !schema->columns[index].is_in_doubt)
        choose_unit(self, variable);
    if (schema->row_kind == ROWS_ARE_MONTHS && unit_is_known(unit)) {
        find_monthly_totals(self, variable);
    } else if (unit->per == PER_MONTH) {
        Problem doubt;
        problem_set(&doubt, "is in %s, but the rows are not months", unit->name);
        problem_advise(&doubt, "; give its unit with ",
                       advice_unit(variable_name(variable), "..."));
        schema_doubt(schema, self->cells, index, &doubt);
    }
}

static void choose_unit_system(const Inference *self) {
    Schema *schema = self->schema;
    schema->unit_system = schema->publisher->choose_unit_system(
        self->samples, self->cells->headings, schema_has(schema, ROLE_LATITUDE));
    for (Variables left = schema->variables; left;) {
        const int index = schema->column_of[take_variable(&left)];
        if (column_has_several_units(&schema->columns[index]))
            schema_explain(schema, index, "the decimals of the values tell which");
    }
}

Variables inferred_units_wanted(const Schema *schema) {
    const Variables weather = schema->variables & ~ONLY(ELEVATION);
    if (schema->publisher->choose_unit_system)
        return weather;
    Variables wanted = 0;
    for (Variables left = weather; left;) {
        const Variable variable = take_variable(&left);
        const Column *column = schema_column(schema, (Role)variable);
        if (!unit_is_known(column->units) && !schema_takes_as_it_is(schema, column))
            wanted |= ONLY(variable);
    }
    return wanted;
}

void inferred_units_settle(Schema *schema, const CellTable *cells, const Samples *samples) {
    const Inference inference = {.schema = schema, .cells = cells, .samples = samples};
    if (schema->publisher->choose_unit_system)
        choose_unit_system(&inference);
    // Temperatures come first, since they show best whose units the file has.
    const Variables temperatures = TEMPERATURE_RANGE | ONLY(TMEAN);
    for (Variables left = schema->variables & temperatures; left;)
        settle_unit(&inference, take_variable(&left));
    for (Variables left = schema->variables & ~temperatures; left;)
        settle_unit(&inference, take_variable(&left));
}
