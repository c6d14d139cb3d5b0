// Works out the columns of a record's terms, each when it is first asked for.
#include "models/day_table.h"

#include "base/memory.h"
#include "models/surroundings.h"

void day_table_set(DayTable *table, const Day *days, size_t count) {
    if (count > table->capacity) {
        day_table_free(table);
        table->capacity = count;
    }
    table->days = days;
    table->count = count;
    table->folds = NULL;
    table->ready = 0;
    table->factors_ready = false;
}

// Inlined for each term in turn, so that the choice of term is not made again for every day.
static ALWAYS_INLINE void compute_column(const DayTable *table, Term term, double *column) {
    for (size_t i = 0; i < table->count; i++) {
        const Day *day = &table->days[i];
        const bool known = has_all(day->valid, term_inputs(term)) && day->sun.extraterrestrial > 0;
        column[i] = known ? term_value(term, day) : NO_NUMBER;
    }
}

// The same day of the year comes round again and again.
static void compute_season(const DayTable *table, Term term, double *column) {
    struct {
        double latitude, value;
    } known[DAYS_IN_LEAP_YEAR + 1];
    for (size_t i = 0; i < COUNT_OF(known); i++)
        known[i].latitude = known[i].value = NO_NUMBER;
    for (size_t i = 0; i < table->count; i++) {
        const Day *day = &table->days[i];
        const int at = period_is_month(day->period) ? 0 : day->period.first_day;
        if (at == 0 || known[at].latitude != day->latitude) {
            known[at].latitude = day->latitude;
            known[at].value = term_value(term, day);
        }
        column[i] = known[at].value;
    }
}

// Reading two columns is far quicker than reading the days again. False when memory runs out.
static bool compute_product(DayTable *table, Term first, Term second, double *restrict column) {
    if (!day_table_prepare_term(table, first) || !day_table_prepare_term(table, second))
        return false;
    for (size_t i = 0; i < table->count; i++)
        column[i] = table->columns[first][i] * table->columns[second][i];
    return true;
}

// A root is taken of its term's whole column, which lets the processor work on several days at
// once.
static bool compute_root(DayTable *table, Term term, double *restrict column) {
    if (!day_table_prepare_term(table, term))
        return false;
    for (size_t i = 0; i < table->count; i++)
        column[i] = sqrt(table->columns[term][i]);
    return true;
}

// False when memory runs out.
static bool compute_term(DayTable *table, Term term, double *column) {
    switch (term) {
    case S_SQUARED:
        return compute_product(table, S, S, column);
    case S_CUBED:
        return compute_product(table, S_SQUARED, S, column);
    case S_COS_PHI:
        return compute_product(table, S, COS_PHI, column);
    case ROOT_DT:
        return compute_root(table, DT, column);
    case THORNTON_RUNNING:
        return thornton_running(table->days, table->count, column);
    case SEASON_COS:
    case SEASON_SIN:
    case COS_PHI:
        compute_season(table, term, column);
        return true;
    default:
#pragma GCC unroll 32
        for (int each = 0; each < TERM_COUNT; each++)
            if (each == (int)term)
                compute_column(table, (Term)each, column);
        return true;
    }
}

bool day_table_prepare_term(DayTable *table, Term term) {
    if (table->ready >> term & 1)
        return true;
    if (!table->columns[term])
        table->columns[term] = memory_resize(NULL, (table->capacity + 1) * sizeof(double));
    if (!table->columns[term] || !compute_term(table, term, table->columns[term]))
        return false;
    table->ready |= UINT32_C(1) << term;
    return true;
}

static bool prepare_factors(DayTable *table) {
    if (!table->factors)
        table->factors = memory_array(table->capacity, sizeof *table->factors);
    if (!table->factors)
        return false;
    for (size_t i = 0; i < table->count; i++)
        (void)day_table_factors(table, i, &table->factors[i]);
    table->factors_ready = factors_of_record(table->days, table->count, table->factors);
    return table->factors_ready;
}

bool day_table_prepare(DayTable *table, const Model *model) {
    static const Term for_every_model[] = {ONE, H0, CLEARNESS};
    for (size_t i = 0; i < COUNT_OF(for_every_model); i++)
        if (!day_table_prepare_term(table, for_every_model[i]))
            return false;
    for (const Term *term = model->terms; *term != NO_TERM; term++)
        if (!day_table_prepare_term(table, *term))
            return false;
    if (model->shape == SHAPE_SATURATING)
        return day_table_prepare_term(table, LOG_OF_SATURATING);
    if (model->shape == SHAPE_WORLD && !table->factors_ready)
        return prepare_factors(table);
    return true;
}

void day_table_free(DayTable *table) {
    for (int term = 0; term < TERM_COUNT; term++)
        memory_free(table->columns[term]);
    memory_free(table->factors);
    *table = (DayTable){0};
}

size_t day_table_run_end(const DayTable *table, size_t first) {
    if (!table->folds)
        return table->count;
    enum { STRIDE = 8 }; // days, which one comparison of words passes over
    size_t end = first + 1;
    while (end + STRIDE <= table->count &&
           memcmp(table->folds + end, table->folds + end - 1, STRIDE) == 0)
        end += STRIDE;
    while (end < table->count && table->folds[end] == table->folds[first])
        end++;
    return end;
}
