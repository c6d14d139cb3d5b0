#include "study/folds.h"

enum { YEAR_FOLDS = 5, FEWEST_YEARS = 3 };

bool folds_are_possible(const Study *study, Message *reason) {
    size_t tested = 0;
    unsigned months = 0;
    for (const Day *day = study->record.days; day < study->record.days + study->record.count;
         day++) {
        tested += is_scoring_day(study, day, 0);
        months |= (unsigned)day_is_measured(day) << day->period.month;
    }
    if (study->choices.test_from.first_day != 0)
        return (tested > 0 && tested < study->record.measured) ||
               message_set(reason, "no day %s test_from has valid radiation",
                           tested ? "before" : "on or after");
    int years = 0;
    for (size_t i = 0, last = SIZE_MAX; i < study->record.count && years < FEWEST_YEARS; i++) {
        if (!day_is_measured(&study->record.days[i]))
            continue;
        years += last == SIZE_MAX ||
                 study->record.days[i].period.year != study->record.days[last].period.year;
        last = i;
    }
    return months & (months - 1) || years >= FEWEST_YEARS ||
           message_set(reason,
                       "all the valid radiation is in one calendar month, so none can be held out");
}

// The years with a measured day that has the `counted` inputs go into the folds in turn. Returns
// how many folds have a fair share of the scoring days: a few stray days are not a year.
static int fold_by_year(const Study *study, Variables counted, Variables required, Folds *folds) {
    size_t sizes[YEAR_FOLDS] = {0}, largest = 0;
    int years = 0, last_year = 0, fold = 0, fair = 0;
    bool all_dated = true;
    for (size_t i = 0; i < study->record.count; i++) {
        const Day *day = &study->record.days[i];
        if (is_scoring_day(study, day, counted)) {
            all_dated &= day->period.year != 0;
            years += years == 0 || day->period.year != last_year;
            last_year = day->period.year;
            fold = (years - 1) % YEAR_FOLDS;
            sizes[fold] += has_all(day->valid, required);
            largest = sizes[fold] > largest ? sizes[fold] : largest;
        }
        folds->of_day[i] = (uint8_t)fold;
    }
    folds->count = years < YEAR_FOLDS ? years : YEAR_FOLDS;
    for (int i = 0; i < folds->count; i++)
        fair += 6 * sizes[i] >= largest;
    return all_dated ? fair : 0;
}

static void fold_by_month(const Study *study, Folds *folds) {
    int numbers[13] = {0}, fold = 0; // of each month's fold, from 1
    folds->count = 0;
    for (size_t i = 0; i < study->record.count; i++) {
        const Day *day = &study->record.days[i];
        if (day_is_measured(day)) {
            if (numbers[day->period.month] == 0)
                numbers[day->period.month] = ++folds->count;
            fold = numbers[day->period.month] - 1;
        }
        folds->of_day[i] = (uint8_t)fold;
    }
}

void folds_make(const Study *study, Variables required, Folds *folds) {
    folds->first_tested = study->choices.test_from.first_day != 0;
    if (folds->first_tested) {
        folds->count = 2;
        for (size_t i = 0; i < study->record.count; i++)
            folds->of_day[i] =
                study->record.days[i].period.year != 0 &&
                study->record.days[i].serial >= period_serial(study->choices.test_from);
    } else if (fold_by_year(study, 0, required, folds) < FEWEST_YEARS &&
               fold_by_year(study, required, required, folds) < FEWEST_YEARS) {
        fold_by_month(study, folds);
        if (folds->count == 1) // the same month of a few years
            (void)fold_by_year(study, 0, required, folds);
    }
}
