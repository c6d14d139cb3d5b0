#include "study/totals.h"

#include "base/memory.h"
#include "study/derived.h"

enum { MONTHS = 12, COMMON_YEAR = 0 };

// Weather lasts for days, so the errors of neighbouring days are alike and cancel less than
// independent ones would. With a correlation r from one day to the next, the variance of a long sum
// grows by (1 + r) / (1 - r), which is 3 for r = 0.5. A month's own error has that in it already.
static const double persistence_factor = 3;

// A year or a month gets an et0 if this share of its days has one. It is a judgement: the other
// days take their month's mean, and a few of them move the sum little.
static const double least_et0_share = 0.9;

// A month of one year, or of the mean year.
typedef struct {
    Total total;
    uint32_t dates; // a bit for each day of the month that has radiation
} Month;

static uint32_t first_bits(int count) {
    return (UINT32_C(1) << count) - 1;
}

static void add_value(DailyMean *mean, double value, int days) {
    if (isnan(value))
        return;
    mean->sum += value * days;
    mean->days += days;
}

static void add_errors(Total *total, const Estimate *row, int days) {
    if (isnan(row->lasting_error))
        return;
    const double weather = fmax(0, square(row->error) - square(row->lasting_error));
    total->lasting_error += row->lasting_error * days;
    total->weather_variance += weather * (days == 1 ? persistence_factor : square(days));
}

static void add_row(Month *month, const Day *day, const Estimate *row,
                    const TotalsRequest *request) {
    if (isnan(row->radiation))
        return;
    Total *total = &month->total;
    const int days = day->period.days;
    const int days_before =
        day->period.first_day - 1 - calendar_days_before(total->year, total->month);
    const uint32_t dates = first_bits(days) << days_before;
    total->has_overlap |= (month->dates & dates) != 0;
    month->dates |= dates;

    total->count.days += days;
    total->count.measured += row->source == SOURCE_MEASURED ? days : 0;
    total->count.climate += row->source == SOURCE_CLIMATE ? days : 0;
    add_value(&total->radiation, row->radiation, days);
    add_errors(total, row, days);
    if (request->with_diffuse)
        add_value(&total->diffuse, derived_diffuse(day, row->radiation, request->almanac), days);
    if (request->with_et0)
        add_value(&total->et0, derived_et0(day, row->radiation, request->almanac), days);
    total->count.with_et0 = (int)total->et0.days;
}

static bool has_date(const Day *day) {
    return day->period.first_day != 0;
}

static Total empty_total(TotalsPeriod kind, int year, int month, size_t first_row) {
    const int length =
        month != 0 ? calendar_month_length(year, month) : calendar_days_before(year, MONTHS + 1);
    return (Total){.kind = kind,
                   .year = year,
                   .month = month,
                   .first_row = first_row,
                   .end_row = first_row,
                   .length = length};
}

// Sums the month that starts at this row, which has a date.
static Month sum_month(const Series *series, size_t first_row, const TotalsRequest *request) {
    const StationRecord *record = &series->study->record;
    const Period first = record->days[first_row].period;
    Month month = {.total = empty_total(BY_MONTH, first.year, first.month, first_row)};
    size_t row = first_row;
    for (; row < record->count; row++) {
        const Day *day = &record->days[row];
        if (!has_date(day) || day->period.year != first.year || day->period.month != first.month)
            break;
        add_row(&month, day, &series->rows[row], request);
    }
    month.total.end_row = row;
    month.total.covered = __builtin_popcount(month.dates);
    return month;
}

// The same mean, with the weight of so many days.
static DailyMean weighted(DailyMean mean, double days) {
    return mean.days > 0 ? (DailyMean){.sum = mean.sum * (days / mean.days), .days = days} : mean;
}

static void add_mean(DailyMean *whole, DailyMean part) {
    whole->sum += part.sum;
    whole->days += part.days;
}

// The part's radiation counts as `days` days, and its et0 as `et0_days`.
static void add_part(Total *whole, const Total *part, double days, double et0_days) {
    whole->count.days += part->count.days;
    whole->count.measured += part->count.measured;
    whole->count.climate += part->count.climate;
    whole->count.with_et0 += part->count.with_et0;
    whole->has_overlap |= part->has_overlap;
    if (part->count.days == 0)
        return;
    const double scale = days / part->radiation.days;
    whole->lasting_error += scale * part->lasting_error;
    whole->weather_variance += square(scale) * part->weather_variance;
    add_mean(&whole->radiation, weighted(part->radiation, days));
    add_mean(&whole->diffuse, weighted(part->diffuse, days));
    add_mean(&whole->et0, weighted(part->et0, et0_days));
}

// A day without et0 takes the mean of its own month, and not that of the year.
static void add_to_year(Total *year, const Total *month) {
    add_part(year, month, month->count.days, month->count.days);
    year->covered += month->covered;
    year->end_row = month->end_row;
}

// The mean year has no 29 February, though such a day counts towards February's mean.
static void add_to_mean_month(Month *mean, const Month *month) {
    add_part(&mean->total, &month->total, month->total.count.days, month->total.count.with_et0);
    mean->dates |= month->dates & first_bits(mean->total.length);
    mean->total.covered = __builtin_popcount(mean->dates);
}

// With all twelve months, each counts by its length, however often the record has it. With fewer
// there is no year to stand for, and each day that there is counts once.
static Total sum_mean_year(const Month mean_months[MONTHS], size_t row_count) {
    Total year = empty_total(BY_MEAN_YEAR, COMMON_YEAR, 0, 0);
    year.end_row = row_count;
    bool lacks_month = false;
    for (int i = 0; i < MONTHS; i++) {
        lacks_month |= mean_months[i].total.count.days == 0;
        year.lacks_et0_month |= mean_months[i].total.count.with_et0 == 0;
    }
    for (int i = 0; i < MONTHS; i++) {
        const Total *month = &mean_months[i].total;
        add_part(&year, month, lacks_month ? month->count.days : month->length,
                 year.lacks_et0_month ? month->count.days : month->length);
        year.covered += month->covered;
    }
    return year;
}

static bool keep(Totals *totals, Total total) {
    Total *rows = memory_grow(totals->rows, &totals->capacity, totals->count + 1, sizeof *rows);
    if (!rows)
        return false;
    totals->rows = rows;
    rows[totals->count++] = total;
    return true;
}

// Every month of the series, in order of time.
typedef struct {
    Month *items;
    size_t count, capacity;
} Months;

static bool sum_months(Months *months, const Series *series, const TotalsRequest *request) {
    const StationRecord *record = &series->study->record;
    for (size_t row = 0; row < record->count;) {
        if (!has_date(&record->days[row])) {
            row++;
            continue;
        }
        Month *items =
            memory_grow(months->items, &months->capacity, months->count + 1, sizeof *items);
        if (!items)
            return false;
        months->items = items;
        items[months->count] = sum_month(series, row, request);
        row = items[months->count++].total.end_row;
    }
    return true;
}

static bool keep_years(Totals *totals, const Months *months) {
    for (size_t i = 0; i < months->count; i++) {
        const Total *month = &months->items[i].total;
        const bool starts_year = i == 0 || month->year != months->items[i - 1].total.year;
        if (starts_year && !keep(totals, empty_total(BY_YEAR, month->year, 0, month->first_row)))
            return false;
        add_to_year(&totals->rows[totals->count - 1], month);
    }
    // A station whose rows have no date is not left out in silence.
    return months->count > 0 || keep(totals, empty_total(BY_YEAR, COMMON_YEAR, 0, 0));
}

static bool keep_months(Totals *totals, const Months *months) {
    for (size_t i = 0; i < months->count; i++)
        if (!keep(totals, months->items[i].total))
            return false;
    return months->count > 0 || keep(totals, empty_total(BY_MONTH, COMMON_YEAR, 0, 0));
}

static bool keep_means(Totals *totals, const Months *months, size_t row_count, TotalsPeriods by) {
    Month means[MONTHS];
    for (int i = 0; i < MONTHS; i++) {
        means[i] = (Month){.total = empty_total(BY_MEAN_MONTH, COMMON_YEAR, i + 1, 0)};
        means[i].total.end_row = row_count;
    }
    for (size_t i = 0; i < months->count; i++)
        add_to_mean_month(&means[months->items[i].total.month - 1], &months->items[i]);
    for (int i = 0; i < MONTHS && by & ONLY(BY_MEAN_MONTH); i++)
        if (!keep(totals, means[i].total))
            return false;
    return !(by & ONLY(BY_MEAN_YEAR)) || keep(totals, sum_mean_year(means, row_count));
}

bool totals_make(Totals *totals, const Series *series, const TotalsRequest *request) {
    Months months = {0};
    totals->count = 0;
    bool ok = sum_months(&months, series, request);
    if (ok && request->by & ONLY(BY_YEAR))
        ok = keep_years(totals, &months);
    if (ok && request->by & ONLY(BY_MONTH))
        ok = keep_months(totals, &months);
    if (ok)
        ok = keep_means(totals, &months, series->study->record.count, request->by);
    memory_free(months.items);
    return ok;
}

void totals_free(Totals *totals) {
    memory_free(totals->rows);
}

double total_radiation(const Total *total) {
    return total_is_whole(total) ? weighted(total->radiation, total->length).sum : NO_NUMBER;
}

double total_daily_margin(const Total *total) {
    const double error = sqrt(square(total->lasting_error) + total->weather_variance);
    return quotient(NORMAL_95 * error, total->radiation.days);
}

Interval total_interval(const Total *total) {
    const double sum = total_radiation(total), margin = total->length * total_daily_margin(total);
    return (Interval){.low = clamp(sum - margin, 0, sum), .high = sum + margin};
}

// A mean over many years needs no share of them: whichever years have et0 give it.
double total_daily_et0(const Total *total) {
    const bool is_mean = total->kind == BY_MEAN_MONTH || total->kind == BY_MEAN_YEAR;
    if (!is_mean && total->count.with_et0 < least_et0_share * total->count.days)
        return NO_NUMBER;
    return mean_value(total->et0);
}

double total_et0(const Total *total) {
    if (!total_is_whole(total) || total->lacks_et0_month)
        return NO_NUMBER;
    return total->length * total_daily_et0(total);
}
