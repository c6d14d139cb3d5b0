// Splits a station's days into folds, so that each scoring day can be estimated from the others.
#ifndef SOLAR_STUDY_FOLDS_H
#define SOLAR_STUDY_FOLDS_H

#include "study/study.h"

typedef struct {
    uint8_t *of_day;
    int count;
    int first_tested; // the folds before this one are only learned from
} Folds;

// Whether the day is measured, has these inputs, and is not before the user's test_from.
static inline bool is_scoring_day(const Study *study, const Day *day, Variables required) {
    return day_is_measured(day) && has_all(day->valid, required) &&
           (study->choices.test_from.first_day == 0 ||
            (day->period.year != 0 && day->serial >= period_serial(study->choices.test_from)));
}

// Whether there is anything to hold out; if not, `reason` says why.
bool folds_are_possible(const Study *study, Message *reason);

// For scoring the days that have the required inputs. `of_day` must have a place for each day.
void folds_make(const Study *study, Variables required, Folds *folds);

#endif
