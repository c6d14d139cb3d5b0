// What a plan says of each column.
#include "reading/plan.h"

static void add_reason(Column *column, const char *format, va_list arguments) {
    size_t length = strlen(column->reason);
    if (length > 0 && length + 3 < REASON_SIZE)
        length += format_text(column->reason + length, 3, "; ");
    (void)format_list(column->reason + length, REASON_SIZE - length, format, arguments);
}

void plan_explain(Plan *plan, int column, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_reason(&plan->columns[column], format, arguments);
    va_end(arguments);
}

static void take_out(Plan *plan, int column) {
    const Role role = plan->columns[column].role;
    if (role != NO_ROLE)
        plan->column_of[role] = NO_COLUMN;
    if (role_is_variable(role))
        plan->variables &= ~ONLY(role);
    plan->columns[column].role = NO_ROLE;
}

void plan_leave(Plan *plan, int column, const char *format, ...) {
    take_out(plan, column);
    plan->columns[column].meaning.role = NO_ROLE;
    plan->columns[column].reason[0] = '\0';
    va_list arguments;
    va_start(arguments, format);
    add_reason(&plan->columns[column], format, arguments);
    va_end(arguments);
}

void plan_doubt(Plan *plan, const Grid *grid, int index, const char *format, ...) {
    Column *column = &plan->columns[index];
    const Role role = column->meaning.role;
    column->reason[0] = '\0';
    va_list arguments;
    va_start(arguments, format);
    add_reason(column, format, arguments);
    va_end(arguments);
    const bool is_extra =
        role_is_variable(role) && role != PRECIPITATION && !(BASIC_VARIABLES & ONLY(role));
    const bool is_needed = column->meaning.rank == RANK_OPTION || index == plan_date_column(plan) ||
                           role == ROLE_DATE || role == NO_ROLE;
    column->is_in_doubt = true;
    if (!is_needed && (plan->is_tidy || is_extra)) {
        take_out(plan, index);
    } else if (!plan->problem.text[0]) {
        message_set(&plan->problem, "'%s' column '%.*s' %s", grid->name,
                    SPAN_SHOWN(span_of(grid->headings[index].name)), column->reason);
        plan->is_blamed = true;
    }
}
