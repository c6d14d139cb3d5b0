// Completes a station's calendar: its site on every row, no duplicates and no absent dates.
#include "study/calendar_rows.h"

#include "base/memory.h"
#include "stats/wide.h"

enum { LONGEST_GAP_YEARS = 100 }; // a longer one comes from a mistyped year, and is left open

// Each is NAN where it is not known.
typedef struct {
    double latitude, elevation;
} Place;

// The row's own place, with what it lacks taken from the other.
static Place place_of(const Day *day, Place other) {
    const double elevation = day->values[ELEVATION];
    return (Place){.latitude = isnan(day->latitude) ? other.latitude : day->latitude,
                   .elevation =
                       variable_in_range(ELEVATION, elevation) ? elevation : other.elevation};
}

static void complete_place(Day *day, Place place, Almanac *almanac) {
    const bool had_latitude = !isnan(day->latitude);
    const bool gains_latitude = !had_latitude && !isnan(place.latitude);
    const bool gains_elevation =
        !variable_in_range(ELEVATION, day->values[ELEVATION]) && !isnan(place.elevation);
    if (!gains_latitude && !gains_elevation)
        return;
    const double checked_clearness = day->clearness; // which a check may have taken away
    day->latitude = place.latitude;
    day->values[ELEVATION] = place.elevation;
    day_check(day, ALL_VARIABLES, almanac);
    if (had_latitude)
        day->clearness = checked_clearness;
}

// A row takes what it lacks from the last row that had it. The rows before the first that has it
// take it from the end of the record.
static void share_place(StationRecord *record, Almanac *almanac) {
    Place place = {NO_NUMBER, NO_NUMBER};
    for (size_t i = 0; i < record->count; i++) {
        place = place_of(&record->days[i], place);
        complete_place(&record->days[i], place, almanac);
    }
    for (size_t i = 0; i < record->count; i++) {
        Day *day = &record->days[i];
        const bool has_elevation = variable_in_range(ELEVATION, day->values[ELEVATION]);
        if (!isnan(day->latitude) && (has_elevation || isnan(place.elevation)))
            break;
        place = place_of(day, place);
        complete_place(day, place, almanac);
    }
}

// Sets a variable of the merged day to the mean of the duplicates' valid values.
static void merge_variable(const Day *days, size_t count, Variable variable, Day *merged) {
    Wide sum = {0}; // so exact that the order of the rows does not show
    double valid = 0, low = UNBOUNDED, high = -UNBOUNDED;
    for (const Day *day = days; day < days + count; day++) {
        if (!(day->valid & ONLY(variable)))
            continue;
        sum = wide_add(sum, wide(day->values[variable]));
        valid++;
        low = fmin(low, day->values[variable]);
        high = fmax(high, day->values[variable]);
    }
    merged->values[variable] = low == high ? low : quotient(sum.high, valid);
    merged->merges_differing_rows |= low < high;
}

static Day merge_days(const Day *days, size_t count, Almanac *almanac) {
    Day merged = days[0];
    bool is_trusted = false;
    for (size_t i = 0; i < count; i++) {
        merged.latitude = fmin(merged.latitude, days[i].latitude); // the same in any order
        is_trusted |= day_is_measured(&days[i]);
    }
    for (Variable variable = 0; variable < VARIABLE_COUNT; variable++)
        merge_variable(days, count, variable, &merged);
    day_check(&merged, ALL_VARIABLES, almanac);
    if (!is_trusted)
        merged.clearness = NO_NUMBER;
    return merged;
}

static void merge_duplicates(StationRecord *record, Almanac *almanac) {
    Day *days = record->days;
    size_t kept = 0;
    record->measured = 0;
    for (size_t first = 0, end; first < record->count; first = end) {
        end = first + 1;
        while (end < record->count && is_same_period(&days[end], &days[first]))
            end++;
        if (end > first + 1)
            days[kept] = merge_days(&days[first], end - first, almanac);
        else if (kept < first)
            days[kept] = days[first];
        record->measured += day_is_measured(&days[kept]);
        kept++;
    }
    record->count = kept;
}

// The day that has this serial; or if `monthly` and it is a first, its month. A record whose rows
// name no year has serials of its own.
static Period period_at(int64_t serial, bool has_year, bool monthly) {
    if (!has_year) {
        const int64_t new_year = period_serial(period_of_day_number(1));
        const Period day = period_of_day_number((int)(serial - new_year) + 1);
        return monthly && period_date(day).day == 1 ? period_of_month(0, day.month) : day;
    }
    const Date date = calendar_date(serial);
    return monthly && date.day == 1 ? period_of_month(date.year, date.month) : period_of_date(date);
}

// An absent row is as long as the row before its gap, unless a month would reach into the row
// after.
static Period absent_period(int64_t serial, const Day *before, const Day *after) {
    const bool has_year = after->period.year != 0;
    const Period period = period_at(serial, has_year, period_is_month(before->period));
    return serial + period.days > after->serial ? period_at(serial, has_year, false) : period;
}

static Day absent_day(Period period, int64_t serial, const Day *before, Almanac *almanac) {
    Day day = {.period = period, .serial = (int32_t)serial, .latitude = before->latitude};
    for (Variable variable = 0; variable < VARIABLE_COUNT; variable++)
        day.values[variable] = NO_NUMBER;
    day.values[ELEVATION] = before->values[ELEVATION];
    day_check(&day, ONLY(ELEVATION), almanac);
    return day;
}

static bool is_gap_to_fill(const Day *before, const Day *after) {
    const int from = before->period.year, to = after->period.year;
    return day_is_placed(before) && (from == 0) == (to == 0) && to - from <= LONGEST_GAP_YEARS;
}

// Copies the rows to `out` with the absent ones among them, and returns how many that makes. If
// `out` is NULL, it only counts.
static size_t add_absent_rows(const StationRecord *record, Almanac *almanac, Day *out) {
    size_t total = 0;
    int64_t next = INT64_MIN; // the serial of the first day that no row covers
    for (size_t i = 0; i < record->count; i++) {
        const Day *day = &record->days[i];
        while (i > 0 && next < day->serial && is_gap_to_fill(day - 1, day)) {
            const Period period = absent_period(next, day - 1, day);
            if (out)
                out[total] = absent_day(period, next, day - 1, almanac);
            total++;
            next += period.days;
        }
        if (out)
            out[total] = *day;
        total++;
        if (next < day->serial + day->period.days)
            next = day->serial + day->period.days;
    }
    return total;
}

bool calendar_rows_make(Study *study, Almanac *almanac) {
    StationRecord *record = &study->record;
    if (!record_has_whole_days(record))
        return true;
    share_place(record, almanac);
    merge_duplicates(record, almanac);
    const size_t total = add_absent_rows(record, almanac, NULL);
    if (total == record->count)
        return true;
    Day *days = memory_array(total, sizeof *days);
    if (!days)
        return false;
    (void)add_absent_rows(record, almanac, days);
    memory_free(record->days);
    record->days = days;
    record->count = record->capacity = total;
    return true;
}
