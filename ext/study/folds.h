// Splits a station's days into folds, so that each scoring day can be estimated by a fit that never
// saw it. docs/guide.md gives the rules.
#ifndef SOLAR_STUDY_FOLDS_H
#define SOLAR_STUDY_FOLDS_H

#include "study/study.h"

typedef struct {
    uint8_t *of_day;
    int count;
    int first_tested; // the folds before this one are only learned from
} Folds;

static inline bool is_on_or_after(const Day *day, Period first) {
    return day->period.year != 0 && day->serial >= period_serial(first);
}

// Whether the day is measured, has these inputs, and is not before the user's test_from.
static inline bool is_scoring_day(const Study *study, const Day *day, Variables required) {
    if (!day_is_measured(day) || !has_all(day->valid, required))
        return false;
    return !choices_have_test_from(&study->choices) ||
           is_on_or_after(day, study->choices.test_from);
}

// Whether there is anything to hold out. If there is not, `reason` says why.
bool folds_are_possible(const Study *study, Message *reason);

// Makes the folds for scoring the days that have the required inputs. `of_day` must have a place
// for each day.
void folds_make(const Study *study, Variables required, Folds *folds);

#endif
