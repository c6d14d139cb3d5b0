// Makes folds of whole years where it can, since the days of one year share their weather and their
// instruments' errors. A shorter record gets a fold for each calendar month.
#include "study/folds.h"

enum {
    YEAR_FOLDS = 5,  // the customary number, which leaves each fit four fifths of the record
    FEWEST_YEARS = 3 // with two, each fit would learn from only half of it
};

static bool can_split_at_test_from(const Study *study, Message *reason) {
    const StationRecord *record = &study->record;
    size_t tested = 0;
    for (size_t i = 0; i < record->count; i++)
        tested += is_scoring_day(study, &record->days[i], 0);
    if (tested > 0 && tested < record->measured)
        return true;
    return message_set(reason, "no day %s test_from has valid radiation",
                       tested ? "before" : "on or after");
}

// It takes two calendar months, or else the same month of several years.
static bool can_split_by_time(const StationRecord *record, Message *reason) {
    const Day *last = NULL;
    int years = 0;
    for (const Day *day = record->days; day < record->days + record->count; day++) {
        if (!day_is_measured(day))
            continue;
        years += !last || day->period.year != last->period.year;
        if (years >= FEWEST_YEARS || (last && day->period.month != last->period.month))
            return true;
        last = day;
    }
    return message_set(reason,
                       "all the valid radiation is in one calendar month, so none can be held out");
}

bool folds_are_possible(const Study *study, Message *reason) {
    return choices_have_test_from(&study->choices) ? can_split_at_test_from(study, reason)
                                                   : can_split_by_time(&study->record, reason);
}

// A few stray days are not a year, so a fold must have a sixth as many days as the fullest. That
// share was set by judgement.
static int count_fair_folds(const size_t *sizes, int count) {
    enum { MOST_TIMES_SMALLER = 6 };
    size_t largest = 0;
    for (int i = 0; i < count; i++)
        largest = sizes[i] > largest ? sizes[i] : largest;
    int fair = 0;
    for (int i = 0; i < count; i++)
        fair += MOST_TIMES_SMALLER * sizes[i] >= largest;
    return fair;
}

// The years that have a measured day with the `counted` inputs go into the folds in turn. Returns
// whether enough folds then have a fair share of the days with the `required` inputs.
static bool fold_by_year(const Study *study, Variables counted, Variables required, Folds *folds) {
    size_t sizes[YEAR_FOLDS] = {0};
    int years = 0, last_year = 0, fold = 0;
    bool all_dated = true;
    for (size_t i = 0; i < study->record.count; i++) {
        const Day *day = &study->record.days[i];
        if (is_scoring_day(study, day, counted)) {
            if (years == 0 || day->period.year != last_year)
                fold = years++ % YEAR_FOLDS;
            last_year = day->period.year;
            all_dated &= last_year != 0;
            sizes[fold] += has_all(day->valid, required);
        }
        folds->of_day[i] = (uint8_t)fold;
    }
    folds->count = years < YEAR_FOLDS ? years : YEAR_FOLDS;
    return all_dated && count_fair_folds(sizes, folds->count) >= FEWEST_YEARS;
}

static void fold_by_month(const StationRecord *record, Folds *folds) {
    int fold_of_month[12 + 1], fold = 0;
    for (int month = 1; month <= 12; month++)
        fold_of_month[month] = NO_FOLD;
    folds->count = 0;
    for (size_t i = 0; i < record->count; i++) {
        const Day *day = &record->days[i];
        if (day_is_measured(day)) {
            if (fold_of_month[day->period.month] == NO_FOLD)
                fold_of_month[day->period.month] = folds->count++;
            fold = fold_of_month[day->period.month];
        }
        folds->of_day[i] = (uint8_t)fold;
    }
}

static void fold_at_test_from(const Study *study, Folds *folds) {
    folds->count = 2;
    folds->first_tested = 1;
    for (size_t i = 0; i < study->record.count; i++)
        folds->of_day[i] = is_on_or_after(&study->record.days[i], study->choices.test_from);
}

void folds_make(const Study *study, Variables required, Folds *folds) {
    if (choices_have_test_from(&study->choices)) {
        fold_at_test_from(study, folds);
        return;
    }
    folds->first_tested = 0;
    if (fold_by_year(study, 0, required, folds))
        return;
    if (fold_by_year(study, required, required, folds))
        return;
    fold_by_month(&study->record, folds);
    if (folds->count == 1) // the record is the same month of a few years
        (void)fold_by_year(study, 0, required, folds);
}
