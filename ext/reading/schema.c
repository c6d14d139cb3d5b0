// Records what is decided about each column, and the reason or the doubt.
#include "reading/schema.h"

void schema_assign(Schema *schema, int column, Role role) {
    schema->columns[column].role = role;
    schema->column_of[role] = column;
    if (role_is_variable(role))
        schema->variables |= ONLY(role);
}

static void take_role_away(Schema *schema, int column) {
    const Role role = schema->columns[column].role;
    if (role != NO_ROLE)
        schema->column_of[role] = NO_COLUMN;
    if (role_is_variable(role))
        schema->variables &= ~ONLY(role);
    schema->columns[column].role = NO_ROLE;
}

void schema_explain(Schema *schema, int column, const char *format, ...) {
    static const char joint[] = "; ";
    char *reason = schema->columns[column].reason;
    size_t length = strlen(reason);
    if (length > 0 && length + sizeof joint < REASON_SIZE)
        length += format_text(reason + length, sizeof joint, "%s", joint);
    va_list arguments;
    va_start(arguments, format);
    (void)format_list(reason + length, REASON_SIZE - length, format, arguments);
    va_end(arguments);
}

void schema_leave_out(Schema *schema, int column, const char *format, ...) {
    take_role_away(schema, column);
    schema->columns[column].meaning.role = NO_ROLE;
    va_list arguments;
    va_start(arguments, format);
    (void)format_list(schema->columns[column].reason, REASON_SIZE, format, arguments);
    va_end(arguments);
}

// A reason is a value of solar_columns, so its advice is JSON whoever asks.
static void give_as_reason(Column *column, const Problem *doubt) {
    Message worded;
    problem_word(doubt, SPELL_AS_JSON, &worded);
    format_text(column->reason, REASON_SIZE, "%s", worded.text);
}

void schema_leave_in_doubt(Schema *schema, int column, const Problem *doubt) {
    take_role_away(schema, column);
    schema->columns[column].meaning.role = NO_ROLE;
    give_as_reason(&schema->columns[column], doubt);
}

static bool can_do_without(const Schema *schema, int column) {
    const Meaning *meaning = &schema->columns[column].meaning;
    const Role role = meaning->role;
    const bool tells_rows_apart =
        column == schema_date_column(schema) || role == ROLE_DATE || role == NO_ROLE;
    if (tells_rows_apart || meaning->rank == RANK_OPTION)
        return false;
    const bool is_minor = role_is_variable(role) && !role_is_basic(role) && role != PRECIPITATION;
    return is_minor || schema->is_tidy;
}

void schema_doubt(Schema *schema, const CellTable *cells, int column, const Problem *doubt) {
    give_as_reason(&schema->columns[column], doubt);
    schema->columns[column].is_in_doubt = true;
    if (can_do_without(schema, column)) {
        take_role_away(schema, column);
    } else if (!problem_is_set(&schema->problem)) {
        schema->problem = *doubt;
        schema->is_problem_of_column = true;
        problem_prefix(&schema->problem, "'%s' column '%.*s' ", cells->name,
                       SPAN_SHOWN(span_of(cells->headings[column].name)));
    }
}

void schema_free(Schema *schema) {
    memory_free(schema->columns);
}
