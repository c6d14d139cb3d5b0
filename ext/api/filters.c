#include "api/filters.h"

#include <stdbool.h>

#include "base/memory.h"

static const struct {
    unsigned char code;
    const char *sql;
} operators[] = {{0, NULL},
                 {SQLITE_INDEX_CONSTRAINT_EQ, "="},
                 {SQLITE_INDEX_CONSTRAINT_IS, "IS"},
                 {SQLITE_INDEX_CONSTRAINT_NE, "<>"},
                 {SQLITE_INDEX_CONSTRAINT_ISNOT, "IS NOT"},
                 {SQLITE_INDEX_CONSTRAINT_LT, "<"},
                 {SQLITE_INDEX_CONSTRAINT_LE, "<="},
                 {SQLITE_INDEX_CONSTRAINT_GT, ">"},
                 {SQLITE_INDEX_CONSTRAINT_GE, ">="},
                 {0, "IN"}};

enum { OPERATOR_BITS = 4, OPERATOR_IN = sizeof operators / sizeof *operators - 1 };

static int add_value(Filter *filter, const sqlite3_value *value) {
    sqlite3_value **values =
        memory_grow(filter->values, &filter->capacity, filter->count + 1, sizeof(sqlite3_value *));
    if (!values)
        return SQLITE_NOMEM;
    filter->values = values;
    values[filter->count] = sqlite3_value_dup(value);
    return values[filter->count++] ? SQLITE_OK : SQLITE_NOMEM;
}

// Before 3.38 SQLite makes a scan for each value of an IN, and so repeats a station that two of
// them name.
#if SQLITE_VERSION_NUMBER >= 3038000
static bool claim_list(sqlite3_index_info *plan, int constraint) {
    return sqlite3_libversion_number() >= 3038000 && sqlite3_vtab_in(plan, constraint, 1);
}

static int add_list(Filter *filter, sqlite3_value *list) {
    sqlite3_value *value = NULL;
    int result = sqlite3_vtab_in_first(list, &value);
    while (result == SQLITE_OK && (result = add_value(filter, value)) == SQLITE_OK)
        result = sqlite3_vtab_in_next(list, &value);
    return result == SQLITE_DONE ? SQLITE_OK : result;
}
#else
#define claim_list(plan, constraint) false
#define add_list add_value
#endif

// A column of ours has no affinity or collation, so only the user's own table can say whether its
// '260' equals 260. The code is the operators' numbers, the first in the lowest bits.
int filters_plan(sqlite3_index_info *plan, int passed) {
    int code = 0, count = 0;
    for (int i = 0; i < plan->nConstraint && count < MOST_FILTERS; i++) {
        const struct sqlite3_index_constraint *constraint = &plan->aConstraint[i];
        int number = OPERATOR_IN - 1;
        while (number > 0 && operators[number].code != constraint->op)
            number--;
        if (number == 0 || constraint->iColumn != 0 || !constraint->usable ||
            sqlite3_stricmp(sqlite3_vtab_collation(plan, i), "BINARY") != 0)
            continue;
        code |= (claim_list(plan, i) ? OPERATOR_IN : number) << OPERATOR_BITS * count++;
        plan->aConstraintUsage[i].argvIndex = ++passed;
        plan->aConstraintUsage[i].omit = 1;
    }
    return code;
}

int filters_take(Filters *filters, int code, sqlite3_value **values) {
    int result = SQLITE_OK;
    for (; code && result == SQLITE_OK; code >>= OPERATOR_BITS, values++) {
        const int number = code % (1 << OPERATOR_BITS);
        Filter *filter = &filters->items[filters->count++];
        filter->sql = operators[number].sql;
        result = number == OPERATOR_IN ? add_list(filter, *values) : add_value(filter, *values);
    }
    return result;
}

void filters_free(Filters *filters) {
    for (Filter *filter = filters->items; filter < filters->items + filters->count; filter++) {
        for (size_t i = 0; i < filter->count; i++)
            sqlite3_value_free(filter->values[i]);
        memory_free(filter->values);
    }
    *filters = (Filters){0};
}
