// Days, with each term worked out once as a column. Fits and scores then run down plain arrays,
// and the many models of a comparison share the logarithms and roots.
#ifndef SOLAR_MODELS_DAY_TABLE_H
#define SOLAR_MODELS_DAY_TABLE_H

#include "base/memory.h"
#include "models/catalogue.h"
#include "models/submodels.h"

enum { MAX_FOLDS = 12, NO_FOLD = -1 };

// Start from zeroes.
typedef struct {
    const Day *days;
    size_t count;
    const uint8_t *folds; // of each day; NULL if all are in fold 0
    // NAN where a day lacks the term's inputs or its sun, or the term is undefined.
    double *columns[TERM_COUNT];
    uint32_t ready;   // the columns that are up to date, a bit each
    Factors *factors; // of each day, for the models that need the whole record
    bool factors_ready;
    size_t capacity;
} DayTable;

// Points the table at other days, and keeps its memory if it can.
void day_table_set(DayTable *table, const Day *days, size_t count);

// Works out the columns that fitting and estimating with this model read. False when memory runs
// out.
bool day_table_prepare(DayTable *table, const Model *model);

// The same for one column.
bool day_table_prepare_term(DayTable *table, Term term);
void day_table_free(DayTable *table);

// A day's factors, worked out in `own` unless the table has them all.
static inline const Factors *day_table_factors(const DayTable *table, size_t day, Factors *own) {
    if (table->factors_ready)
        return &table->factors[day];
    factors_of_day(&table->days[day], table->columns[SEASON_COS][day],
                   table->columns[SEASON_SIN][day], own);
    return own;
}

static inline int day_table_fold(const DayTable *table, size_t day) {
    return table->folds ? table->folds[day] : 0;
}

// The end of the run of days, from `first`, that are in one fold.
size_t day_table_run_end(const DayTable *table, size_t first);

#endif
