// Names a table, its columns and its cells.
#include "reading/tables/cell_table.h"

bool cells_is_named(const CellTable *cells, int column, const char *name) {
    return span_matches(span_trim(span_of(cells->headings[column].name)), name);
}

Span cells_short_name(const CellTable *cells) {
    Span name = span_of(cells->name);
    if (cells->is_sql)
        return span_after(name, strlen(SQL_TABLE_PREFIX));
    const char *sheet = strrchr(cells->name, '[');
    if (sheet && span_last(name) == ']')
        return span_between(sheet + 1, span_end(name) - 1);
    for (const char *at = cells->name; *at; at++)
        if (*at == '/' || *at == '\\')
            name = span_of(at + 1);
    const char *dot = strrchr(name.text, '.');
    return dot && dot > name.text ? span_between(name.text, dot) : name;
}

bool cells_blame(const CellTable *cells, int column, Problem *why) {
    return problem_prefix(why, "'%s' %s %lld, column '%.*s', ", cells->name,
                          cells->is_sql ? "row" : "line", (long long)cells->line,
                          SPAN_SHOWN(span_of(cells->headings[column].name)));
}

bool cells_blame_value(const CellTable *cells, int column, const Cell *cell, Problem *why) {
    if (cell->type == CELL_TEXT)
        problem_prefix(why, "has '%.*s', which ", SPAN_SHOWN(cell->text));
    else if (cell->type != CELL_NULL)
        problem_prefix(why, "has %.15g, which ", cell->real);
    return cells_blame(cells, column, why);
}
