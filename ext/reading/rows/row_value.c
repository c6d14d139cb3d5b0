// Reads a cell as a number, whatever people and publishers write in its place.
#include "reading/rows/row_value.h"

#include "files/missing_codes.h"
#include "reading/words/degrees.h"
#include "reading/words/written_number.h"

// The lists of signs are as they are written, and the lists of words are folded (see fold.h).
static const char missing_signs[] = "– — ? × ///";
static const char missing_words[] =
    "missing unknown nodata nd sd sindato sindatos semdado semdados mq manquant ka fehlt";
static const char trace_signs[] = "<0.1 <0,1";
static const char trace_words[] = "t tr trace traces ip traza";
static const char calm_words[] = "calm calma calme";

// French writes 7h05.
static bool read_hours(Span text, double *hours) {
    double minutes;
    const size_t length = number_scan(text, MARK_POINT, hours);
    if (length == 0 || text.length != length + strlen("h05") || text.text[length] != 'h')
        return false;
    if (number_scan(span_after(text, length + 1), MARK_POINT, &minutes) != 2)
        return false;
    *hours += minutes / 60;
    return minutes < 60;
}

static bool means_zero(Role role, Span text, Span word) {
    if (span_matches(text, "nil"))
        return role == PRECIPITATION || role == SUNSHINE;
    if (role == PRECIPITATION)
        return list_has(trace_signs, text) || list_has(trace_words, word);
    return role == WIND && list_has(calm_words, word);
}

// What people and observers write where a number belongs.
static bool read_words(const Column *column, Span text, double *number) {
    const Role role = column->role;
    const Unit *own = &column->units[0];
    Folded word;
    fold(text, &word);
    *number = NO_NUMBER;
    if (list_has(missing_signs, text) || list_has(missing_words, folded_span(&word)))
        return true;
    // 5:30 hours of sunshine are read as 5°30' are.
    if (role == ROLE_LATITUDE || role == ROLE_LONGITUDE ||
        (role == SUNSHINE && span_has(text, ':'))) {
        *number = degrees_take(&text);
        return text.length == 0 && !isnan(*number);
    }
    if (role == SUNSHINE && read_hours(text, number))
        return unit_needs_no_conversion(own); // The column must be in hours, or have no unit yet.
    Unit unit;
    if (role_is_variable(role) && unit_read(written_unit(text, number), role_quantity(role), &unit))
        return unit.times == own->times && unit.over == own->over && unit.zero == own->zero;
    *number = 0;
    return means_zero(role, text, folded_span(&word));
}

static NEVER_INLINE bool read_text(const SourceTable *table, Role role, const Cell *cell,
                                   double *number, Problem *why) {
    const Schema *schema = &table->schema;
    const Span text = span_trim(cell->text);
    if (text.length == 0 || read_words(schema_column(schema, role), text, number))
        return true;
    *number = NO_NUMBER;
    if (schema_forgives_text(schema, role))
        return true;
    problem_set(why, "is not a number");
    problem_advise(why, "; if it marks a missing value, give ",
                   advice_text("missing", span_shown(cell->text)));
    return cells_blame_value(table->cells, schema->column_of[role], cell, why);
}

static NEVER_INLINE bool is_dashes(const SourceTable *table, Role role, Problem *why) {
    Cell cell;
    return row_cell(table, role, &cell, why) && cell.type == CELL_TEXT &&
           span_matches(cell.text, "--");
}

static bool is_missing_code(const Schema *schema, const Column *column, double value) {
    if (value == 0) // In a publisher's row, 0 stands for no code at all.
        return false;
    if (value == schema->publisher->missing || value == schema->site.missing ||
        (column->code && value == column->code->missing))
        return true;
    if (schema->is_tidy) // Its codes are left for solar_qc to find.
        return false;
    return missing_code_is_sure(value, role_is_weather(column->role));
}

bool row_column_number(const SourceTable *table, Role role, double *number, Problem *why) {
    const Schema *schema = &table->schema;
    Cell cell;
    *number = NO_NUMBER;
    if (!cells_typed(table->cells, schema->column_of[role], &cell, why))
        return schema_forgives_text(schema, role) && !problem_is_memory(why);
    if (cell.type == CELL_TEXT)
        return read_text(table, role, &cell, number, why);
    const Column *column = schema_column(schema, role);
    if (cell.type == CELL_NULL) {
        if (column_has_quirk(column, DASHES_ARE_NONE) && is_dashes(table, role, why))
            *number = 0;
    } else if (!is_missing_code(schema, column, cell.real)) {
        const bool is_trace = column_has_quirk(column, TRACE_IS_MINUS_ONE) && cell.real == -1;
        *number = is_trace ? 0 : cell.real;
    }
    return true;
}
