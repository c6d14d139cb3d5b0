#include "study/calendar_rows.h"

#include "base/memory.h"
#include "stats/wide.h"

static void share_site(Study *study, Almanac *almanac) {
    double latitude = NO_NUMBER, elevation = NO_NUMBER;
    for (int pass = 0; pass < 2;
         pass++) { // the second is for the rows before the first that has it
        for (Day *day = study->record.days; day < study->record.days + study->record.count; day++) {
            const bool lacks_latitude = isnan(day->latitude),
                       lacks_elevation = !variable_in_range(ELEVATION, day->values[ELEVATION]);
            latitude = lacks_latitude ? latitude : day->latitude;
            elevation = lacks_elevation ? elevation : day->values[ELEVATION];
            if ((lacks_latitude && !isnan(latitude)) || (lacks_elevation && !isnan(elevation))) {
                day->latitude = latitude;
                day->values[ELEVATION] = elevation;
                const double clearness = day->clearness; // which the survey may have taken away
                day_check(day, ALL_VARIABLES, almanac);
                day->clearness = lacks_latitude ? day->clearness : clearness;
            }
            if (pass == 1 && !lacks_latitude && (!lacks_elevation || isnan(elevation)))
                return;
        }
    }
}

static Day merged(const Day *days, size_t count, Almanac *almanac) {
    Day day = days[0];
    bool is_trusted = false;
    for (size_t i = 0; i < count; i++) {
        day.latitude = fmin(day.latitude, days[i].latitude);
        is_trusted |= day_is_measured(&days[i]);
    }
    for (int variable = 0; variable < VARIABLE_COUNT; variable++) {
        Wide sum = {0, 0}; // so exact that the order of the rows does not show
        double valid = 0, low = UNBOUNDED, high = -UNBOUNDED;
        for (const Day *each = days; each < days + count; each++) {
            if (!(each->valid & ONLY(variable)))
                continue;
            sum = wide_add(sum, wide(each->values[variable]));
            valid++;
            low = fmin(low, each->values[variable]), high = fmax(high, each->values[variable]);
        }
        day.values[variable] = low == high ? low : quotient(sum.high, valid);
        day.has_rivals |= low < high;
    }
    day_check(&day, ALL_VARIABLES, almanac);
    day.clearness = is_trusted ? day.clearness : NO_NUMBER;
    return day;
}

static void merge_duplicates(Study *study, Almanac *almanac) {
    Day *days = study->record.days;
    size_t kept = 0;
    study->record.measured = 0;
    for (size_t first = 0, end; first < study->record.count; first = end, kept++) {
        for (end = first + 1;
             end < study->record.count && is_same_period(&days[end], &days[first]);)
            end++;
        if (end > first + 1)
            days[kept] = merged(&days[first], end - first, almanac);
        else if (kept < first)
            days[kept] = days[first];
        study->record.measured += day_is_measured(&days[kept]);
    }
    study->record.count = kept;
}

static Period period_from(int64_t serial, int year, bool monthly) {
    if (year == 0) {
        const Period day =
            period_of_day_number((int)(serial - period_serial(period_of_day_number(1))) + 1);
        return monthly && period_date(day).day == 1 ? period_of_month(0, day.month) : day;
    }
    const Date date = calendar_date(serial);
    return monthly && date.day == 1 ? period_of_month(date.year, date.month) : period_of_date(date);
}

// Adds the absent rows among the given ones, each as long as the row before it, and returns how
// many there are in all. With `out` NULL it only counts.
static size_t spread(const Day *days, size_t count, Almanac *almanac, Day *out) {
    size_t total = 0;
    int64_t next = INT64_MIN; // the first day that no row covers
    for (size_t i = 0; i < count; i++) {
        const Day *day = &days[i], *before = &days[i - (i > 0)];
        const bool bridged = i > 0 && day_is_placed(before) &&
                             (before->period.year == 0) == (day->period.year == 0) &&
                             day->period.year - before->period.year <= LONGEST_GAP_YEARS;
        while (bridged && next < day->serial) {
            Period period = period_from(next, day->period.year, period_is_month(before->period));
            period = next + period.days > day->serial ? period_from(next, day->period.year, false)
                                                      : period;
            if (out) {
                out[total] = (Day){period, .serial = (int32_t)next, .latitude = before->latitude};
                for (int variable = 0; variable < VARIABLE_COUNT; variable++)
                    out[total].values[variable] =
                        variable == ELEVATION ? before->values[ELEVATION] : NO_NUMBER;
                day_check(&out[total], ONLY(ELEVATION), almanac);
            }
            total++;
            next += period.days;
        }
        if (out)
            out[total] = *day;
        total++;
        next = next > day->serial + day->period.days ? next : day->serial + day->period.days;
    }
    return total;
}

bool calendar_rows_make(Study *study, Almanac *almanac) {
    if (!study_can_estimate(study))
        return true;
    share_site(study, almanac);
    merge_duplicates(study, almanac);
    const size_t total = spread(study->record.days, study->record.count, almanac, NULL);
    if (total == study->record.count)
        return true;
    Day *days = memory_array(total, sizeof *days);
    if (!days)
        return false;
    (void)spread(study->record.days, study->record.count, almanac, days);
    memory_free(study->record.days);
    study->record.days = days;
    study->record.count = study->record.capacity = total;
    return true;
}
