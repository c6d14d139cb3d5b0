// Says which tables disagree, and about what.
#include "reading/days/conflict.h"

bool conflict_refuse(const Source *source, const Station *station, const Row *first,
                     const Row *second, Variable variable, Problem *why) {
    const SourceTable *tables = source->tables.items;
    char date[DATE_TEXT_SIZE];
    calendar_write(period_date(second->period), date);
    if (period_is_month(second->period))
        date[strlen("2020-06")] = '\0';
    problem_set(why, "'%s' and '%s' disagree on the %s of %s", tables[first->table].name,
                tables[second->table].name, variable_name(variable), date);
    if (station->key.type == CELL_TEXT)
        problem_append(why, " at station '%.*s'", SPAN_SHOWN(station->key.text));
    problem_append(why, ", with %.6g and %.6g", first->values[variable], second->values[variable]);
    if (station->key.type != CELL_NULL || first->table == second->table)
        return problem_append(why, "; read only one of them");
    problem_advise(why, "; if each file is a station, give ", advice_column("station", "file"));
    return problem_append(why, ", or else read only one");
}
