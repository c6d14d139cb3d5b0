// Sums a station's series over months and years, and over the mean year and its months.
//
// The error of a sum has two parts. The station's unknown bias is the same on every day, so it adds
// up in full. The rest of each day's error is weather, which partly cancels, so its variances add.
// Measurements are taken as true.
#ifndef SOLAR_STUDY_TOTALS_H
#define SOLAR_STUDY_TOTALS_H

#include "study/options.h"
#include "study/series.h"

// A mean per day, kept as the two sums that make it.
typedef struct {
    double sum, days;
} DailyMean;

static inline double mean_value(DailyMean mean) {
    return quotient(mean.sum, mean.days);
}

// Days of the series. A monthly row counts as all the days of its month.
typedef struct {
    int days; // that have radiation; the others are among these
    int measured, climate, with_et0;
} DayCounts;

typedef struct {
    TotalsPeriod kind;
    int year, month;           // 0 where the period has none
    size_t first_row, end_row; // of the series; a month takes only its own rows among them

    DayCounts count;
    int length;           // of the period in the calendar; the mean year has 365 days
    int covered;          // how many of those days have radiation, in any year for a mean period
    bool has_overlap;     // some rows cover the same day, so their sum would count it twice
    bool lacks_et0_month; // it is the mean year, and one of its months has no et0

    DailyMean radiation, diffuse, et0;
    double lasting_error, weather_variance; // of radiation.sum
} Total;

typedef struct {
    TotalsPeriods by;
    bool with_et0, with_diffuse; // each takes time, so it is summed only if it is wanted
    Almanac *almanac;
} TotalsRequest;

// Start from zeroes. It keeps its memory from one station to the next.
typedef struct {
    Total *rows; // in the order of TotalsPeriod, and then of time
    size_t count, capacity;
} Totals;

// Every station gets at least one row for each kind of period. False when memory runs out.
bool totals_make(Totals *totals, const Series *series, const TotalsRequest *request);
void totals_free(Totals *totals);

// Whether the series covers every day of the period, once.
static inline bool total_is_whole(const Total *total) {
    return total->covered == total->length && !total->has_overlap;
}

// Over the whole period, in MJ/m² and mm; NAN unless the series covers all of it.
double total_radiation(const Total *total);
Interval total_interval(const Total *total);
double total_et0(const Total *total);

// Per day, over the days that the series has. The margin is half of a 90% interval.
double total_daily_margin(const Total *total);
double total_daily_et0(const Total *total);

#endif
