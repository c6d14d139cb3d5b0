// Reads a cell as a number, whatever people and publishers write in its place.
#include "reading/fields.h"
#include "reading/intake.h"

bool intake_blame(const Part *part, Role role, const Cell *cell, Message *why) {
    if (cell->type == CELL_TEXT)
        message_prefix(why, "has '%.*s', which ", SPAN_SHOWN(cell->text));
    else if (cell->type != CELL_NULL)
        message_prefix(why, "has %.15g, which ", cell->real);
    return grid_blame(part->grid, part->plan.column_of[role], why);
}

static const char no_observation[] =
    "missing unknown nodata nd sd sindato sindatos semdado semdados mq manquant ka fehlt";

// French writes 7h05.
static bool read_hours(Span text, double *hours) {
    double minutes;
    const size_t length = number_scan(text, MARK_POINT, hours);
    if (length == 0 || text.length != length + 3 || text.text[length] != 'h' ||
        number_scan(span_after(text, length + 1), MARK_POINT, &minutes) != 2)
        return false;
    *hours += minutes / 60;
    return minutes < 60;
}

// What people and observers write where a number belongs.
static bool read_words(const Column *column, Span text, double *number) {
    const Role role = column->role;
    Folded word;
    fold(text, &word);
    Span rest = text;
    *number = NO_NUMBER;
    if (list_has("– — ? × ///", text) || list_has(no_observation, folded_span(&word)))
        return true;
    if (role == ROLE_LATITUDE || role == ROLE_LONGITUDE ||
        (role == SUNSHINE && span_find(text, ":"))) {
        *number = take_degrees(&rest); // 5:30 hours is read as 5°30' is
        return rest.length == 0 && !isnan(*number);
    }
    if (role == SUNSHINE && read_hours(text, number))
        return column->units[0].over <= 1;
    Unit unit;
    if (role_is_variable(role) && unit_read(cell_unit(text, number), role_quantity(role), &unit))
        return unit.times == column->units[0].times && unit.over == column->units[0].over &&
               unit.zero == column->units[0].zero;
    *number = 0;
    if (span_matches(text, "nil"))
        return role == PRECIPITATION || role == SUNSHINE;
    return role == PRECIPITATION ? list_has("<0.1 <0,1", text) ||
                                       list_has("t tr trace traces ip traza", folded_span(&word))
                                 : role == WIND && list_has("calm calma calme", folded_span(&word));
}

static __attribute__((noinline)) bool read_text(const Part *part, Role role, const Cell *cell,
                                                double *number, Message *why) {
    if (span_trim(cell->text).length == 0 ||
        read_words(&part->plan.columns[part->plan.column_of[role]], span_trim(cell->text), number))
        return true;
    *number = NO_NUMBER;
    if (plan_forgives_text(&part->plan, role))
        return true;
    message_set(why, "is not a number; if it marks a missing value, give {\"missing\":\"%.*s\"}",
                SPAN_SHOWN(cell->text));
    return intake_blame(part, role, cell, why);
}

bool intake_cell_number(const Part *part, Role role, double *number, Message *why) {
    const Plan *plan = &part->plan;
    Cell cell;
    if (!part->grid->cell(part->grid, plan->column_of[role], false, &cell, why))
        return plan_forgives_text(plan, role) && !why->out_of_memory;
    if (cell.type == CELL_TEXT)
        return read_text(part, role, &cell, number, why);
    const Code *code = plan->columns[plan->column_of[role]].code;
    if (cell.type == CELL_NULL) {
        if (code && code->quirk == DASHES_ARE_NONE && intake_key(part, role, &cell, why) &&
            cell.type == CELL_TEXT && span_matches(cell.text, "--"))
            *number = 0;
        return true;
    }
    const double value = cell.real;
    const bool is_missing =
        value != 0 && (value == plan->publisher->missing || value == plan->preamble.missing ||
                       (code && value == code->missing) ||
                       (!plan->is_tidy && (value == -999 || value == -9999 ||
                                           (value == -99.9 && role_is_weather(role)))));
    *number = is_missing                                                 ? NO_NUMBER
              : code && code->quirk == TRACE_IS_MINUS_ONE && value == -1 ? 0
                                                                         : value;
    return true;
}
