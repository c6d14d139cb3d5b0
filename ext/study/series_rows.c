// Runs a model down the days of a series.
#include "study/series_rows.h"

bool series_run_model(Series *series, const Estimator *estimator, Variables allowed,
                      double *estimates) {
    DayTable *table = &series->table;
    if (!day_table_prepare(table, estimator->model))
        return false;
    estimator_run(estimator, table, 0, table->count, allowed, estimates);
    for (size_t i = 0; i < table->count; i++) {
        const Day *day = &table->days[i];
        if (day_is_dark(day))
            estimates[i] = estimator_radiation(estimator, day, allowed);
        else if (estimates[i] == 0) // which is impossible on a day when the sun rises
            estimates[i] = DARKEST_CLEARNESS * day->sun.extraterrestrial;
    }
    return true;
}
