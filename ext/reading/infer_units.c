// The units that nothing states, from the values.
#include "reading/plan_units.h"

enum { MOST_CHOICES = 20 };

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

// NOAA's "standard" units have whole degrees and hundredths of an inch, its "metric" ones a decimal
// in both, and its archive's tenths no decimals at all.
static void choose_system(Plan *plan, const Grid *grid, const Evidence *evidence) {
    const ValueSample *rain = &evidence->samples[PRECIPITATION];
    bool has_degrees = false, has_decimals = false, is_too_hot = false,
         has_tenths = rain->count > 0 && rain->decimals == 0 &&
                      evidence_quantile(evidence, PRECIPITATION, 1) > 0;
    for (Variable variable = TMAX; variable <= TMEAN; variable++) {
        const bool has_values = evidence->samples[variable].count > 0;
        has_degrees |= has_values;
        has_decimals |= evidence->samples[variable].decimals > 0;
        is_too_hot |= has_values &&
                      evidence_quantile(evidence, variable, 0.9) > (rain->decimals == 2 ? 45 : 55);
        has_tenths |= has_values && (evidence_quantile(evidence, variable, 0.98) > 135 ||
                                     evidence_quantile(evidence, variable, 0) < -85);
    }
    has_tenths |= span_matches(span_of(grid->headings[1].name), "date") &&
                  plan_has(plan, ROLE_LATITUDE) && rain->decimals == 0;
    // A month's means have decimals in either system, and some observers read whole degrees
    // Celsius.
    const bool is_metric =
        !is_too_hot &&
        (has_decimals || (rain->decimals == 1 &&
                          (!has_degrees || evidence_quantile(evidence, PRECIPITATION, 1) > 8)));
    plan->system = is_metric ? 1 : has_tenths && !has_decimals ? 2 : 0;
    for (Variables left = plan->variables; left;) {
        const int index = plan->column_of[take_variable(&left)];
        if (strcmp(plan->columns[index].units[0].name, plan->columns[index].units[1].name) != 0)
            plan_explain(plan, index, "the decimals of the values tell which");
    }
}

// What the rest of the file says about whose units it has.
typedef struct {
    bool is_metric, is_american;
} Custom;

static Custom custom_of(const Plan *plan) {
    Custom custom = {plan->is_tidy || (plan->dates.order == ORDER_DMY && !plan->publisher->name),
                     plan->dates.order == ORDER_MDY};
    for (const Column *column = plan->columns; column < plan->columns + plan->width; column++)
        if (column->role != NO_ROLE) {
            custom.is_metric |= column->units[0].is_metric || column->meaning.ideas & I_FOREIGN;
            custom.is_american |= column->units[0].is_american;
        }
    return custom;
}

static Variables variables_like(const Plan *plan, Variable variable) {
    Variables alike = ONLY(variable);
    if (role_quantity((Role)variable) != QUANTITY_TEMPERATURE)
        return alike;
    for (Variables left = plan->variables; left;) {
        const Variable other = take_variable(&left);
        if (role_quantity((Role)other) == QUANTITY_TEMPERATURE &&
            !plan->columns[plan->column_of[other]].is_stated)
            alike |= ONLY(other);
    }
    return alike;
}

// The temperatures of one file have one unit, so each rules out what it can for the others.
static int list_possible(const Plan *plan, const Evidence *evidence, Variable variable,
                         Unit *choices) {
    const Column *column = &plan->columns[plan->column_of[variable]];
    const Quantity quantity = role_quantity((Role)variable);
    const bool may_be_totals = plan->pace == PACE_MONTHS && !column->code &&
                               (quantity == QUANTITY_ENERGY || quantity == QUANTITY_DURATION);
    const bool is_power = plan->pace == PACE_READINGS && column->meaning.ideas & I_POWER;
    int count = 0;
    for (Span names = span_of(column->code && column->code->unit ? column->code->unit + 1
                              : is_power                         ? "W/m2|kW/m2"
                                                                 : usual_units[quantity]);
         names.length > 0;) {
        Unit unit;
        (void)unit_read(list_take(&names, '|'), quantity, &unit);
        if ((plan->pace == PACE_MONTHS && quantity == QUANTITY_DURATION && unit.over != 1) ||
            (plan->pace == PACE_READINGS && plan->step == 3600 && unit.times == 36))
            continue; // a month's sunshine is in hours; and an hour's Wh are its W
        for (int totals = 0; totals <= (may_be_totals && unit.per == PER_ROW); totals++) {
            unit_set_per(&unit, totals ? PER_MONTH : PER_ROW);
            bool is_possible = true;
            for (Variables left = variables_like(plan, variable); left;) {
                const Variable other = take_variable(&left);
                is_possible &= evidence->samples[other].count == 0 ||
                               evidence_allows(evidence, plan, other, &unit);
            }
            if (is_possible)
                choices[count++] = unit;
        }
    }
    return count;
}

// Another column's unit that this one would share: tmin with tmax, and diffuse with radiation.
static const Unit *sibling_unit(const Plan *plan, Variable variable) {
    for (Variables left = variable == RADIATION ? 0 : plan->variables & ~ONLY(variable); left;) {
        const Variable other = take_variable(&left);
        const Column *column = &plan->columns[plan->column_of[other]];
        if (role_quantity((Role)other) == role_quantity((Role)variable) &&
            unit_is_known(column->units) && (column->is_stated || variable == DIFFUSE))
            return column->units;
    }
    return NULL;
}

static void refuse(Plan *plan, const Grid *grid, const Evidence *evidence, Variable variable,
                   const Unit *choices, int count) {
    Message list = {"", false};
    for (int i = 0; i < count; i++)
        message_append(&list, "%s%s",
                       i == 0          ? "could be in "
                       : i + 1 < count ? ", "
                                       : " or ",
                       choices[i].name);
    plan_doubt(plan, grid, plan->column_of[variable],
               "has no unit, and its values, from %.4g to %.4g, %s; give it as "
               "{\"units\":{\"%s\":\"%s\"}}",
               evidence_quantile(evidence, variable, 0), evidence_quantile(evidence, variable, 1),
               count ? list.text : "suit none", variable_name(variable),
               choices[count == 2 && choices[1].is_american && variable == PRECIPITATION &&
                       custom_of(plan).is_american]
                   .name);
}

// A name such as tmax suggests the standard unit. But CoAgMET has these names in either unit, and
// only a summer in Colorado is sure to rule out °C for values in °F.
static bool name_suggests_unit(const Column *column, const Evidence *evidence) {
    enum { JUNE_TO_AUGUST = 1 << 6 | 1 << 7 | 1 << 8 };
    const bool has_either_unit = column->code && column->code->unit;
    return column->is_standard && (!has_either_unit || evidence->months & JUNE_TO_AUGUST);
}

static void choose_unit(Plan *plan, const Grid *grid, const Evidence *evidence, Variable variable) {
    const int index = plan->column_of[variable];
    Column *column = &plan->columns[index];
    const Quantity quantity = role_quantity((Role)variable);
    Unit choices[MOST_CHOICES], standard;
    (void)unit_read(span_of(variable_info(variable)->unit), quantity, &standard);
    const Unit *sibling = sibling_unit(plan, variable);
    const bool is_blank = evidence->samples[variable].count == 0 ||
                          (evidence_quantile(evidence, variable, 0.98) == 0 &&
                           evidence_quantile(evidence, variable, 0) == 0);
    if (sibling && (variable == DIFFUSE ||
                    (!is_taken_as_it_is(plan, column) &&
                     (is_blank || evidence_allows(evidence, plan, variable, sibling))))) {
        set_unit(column, sibling);
        plan_explain(plan, index, "the unit of the columns like it");
        return;
    }
    if (is_taken_as_it_is(plan, column) || is_blank || variable == ELEVATION) {
        standard.is_metric = is_taken_as_it_is(plan, column);
        set_unit(column, &standard);
        return;
    }
    choices[0] = standard;
    const int count = variable == DIFFUSE ? 0 : list_possible(plan, evidence, variable, choices);
    const Custom custom = custom_of(plan);
    // No inhabited place stays below 52 °F all year.
    const bool is_customary =
        count == 2 && choices[1].is_american && choices[0].is_metric && !custom.is_american &&
        (custom.is_metric || name_suggests_unit(column, evidence) ||
         (quantity == QUANTITY_TEMPERATURE && evidence_has_all_seasons(evidence)));
    const bool is_inches =
        count == 2 && quantity == QUANTITY_DEPTH && custom.is_american && plan->publisher->name;
    const bool is_standard = count > 1 && variable == CLOUD && column->is_standard &&
                             choices[0].times == choices[0].over;
    if (count != 1 && !is_customary && !is_inches && !is_standard) {
        refuse(plan, grid, evidence, variable, choices, count);
        return;
    }
    set_unit(column, &choices[is_inches]);
    plan_explain(plan, index,
                 count == 1
                     ? "its values are possible only in %s"
                     : "of the units that its values allow, only %s goes with the rest of the file",
                 column->units[0].name);
}

// A month's rain is a total unless it says otherwise. Sunshine and radiation show which they are.
static void find_totals(Plan *plan, const Evidence *evidence, Variable variable) {
    const int index = plan->column_of[variable];
    Column *column = &plan->columns[index];
    Unit unit = column->units[plan->system];
    if (unit.per != PER_ROW || !role_is_summed((Role)variable) || is_taken_as_it_is(plan, column) ||
        evidence->samples[variable].count == 0)
        return;
    const double peak = unit_convert(&unit, evidence_quantile(evidence, variable, 0.98));
    if (variable == PRECIPITATION ? column->meaning.ideas & I_DAILY
                                  : peak <= (variable == SUNSHINE ? 24 : 46))
        return;
    for (int system = 0; system < UNIT_SYSTEMS; system++)
        unit_set_per(&column->units[system], PER_MONTH);
    plan_explain(plan, index,
                 variable == PRECIPITATION ? "taken as monthly totals"
                                           : "its values are possible only as monthly totals");
}

// A spreadsheet keeps 65% as 0.65, and no air is as dry as 1% throughout.
static void find_fractions(Plan *plan, const Evidence *evidence, Variable variable) {
    Column *column = &plan->columns[plan->column_of[variable]];
    Unit fraction;
    if (column->is_stated && strcmp(column->units[0].name, "%") == 0 &&
        evidence->samples[variable].decimals > 0 && evidence_quantile(evidence, variable, 1) <= 1 &&
        unit_read(span_of("fraction"), role_quantity((Role)variable), &fraction)) {
        set_unit(column, &fraction);
        plan_explain(plan, plan->column_of[variable], "but its values are fractions");
    }
}

static void settle_units(Plan *plan, const Grid *grid, const Evidence *evidence, Variables left) {
    while (left) {
        const Variable variable = take_variable(&left);
        const int index = plan->column_of[variable];
        const Unit *unit = plan->columns[index].units;
        find_fractions(plan, evidence, variable);
        if (!unit_is_known(unit) && !plan->columns[index].is_in_doubt)
            choose_unit(plan, grid, evidence, variable);
        if (plan->pace == PACE_MONTHS && unit_is_known(unit))
            find_totals(plan, evidence, variable);
        else if (unit->per == PER_MONTH)
            plan_doubt(plan, grid, index,
                       "is in %s, but the rows are not months; give its unit with "
                       "{\"units\":{\"%s\":\"...\"}}",
                       unit->name, variable_name(variable));
    }
}

void plan_settle_units(Plan *plan, const Grid *grid, Evidence *evidence) {
    evidence_sort(evidence);
    if (plan->publisher->has_unstated_system)
        choose_system(plan, grid, evidence);
    // Temperatures come first, since they show best whose units the file has.
    const Variables first = TEMPERATURE_RANGE | ONLY(TMEAN);
    settle_units(plan, grid, evidence, plan->variables & first);
    settle_units(plan, grid, evidence, plan->variables & ~first);
}
