// Chooses round ticks for an axis, and labels them.
#include "plot/axis.h"

#include "base/memory.h"
#include "base/numeric.h"
#include "plot/lettering.h"
#include "text/calendar.h"

// Keeps a value that is a round number, but for rounding, on the right side of a floor or ceiling.
static const double slack = 1e-9;

// The steps 1, 2, 5, 10, 20, ..., numbered so that step 0 is 1.
static double round_step(int number) {
    static const double leads[] = {1, 2, 5};
    const int power = (int)floor(number / 3.0);
    return leads[number - 3 * power] * pow(10, power);
}

static void label_number(double value, double step, double largest, char *label) {
    const int decimals = (int)fmax(0, ceil(-log10(step) - slack));
    const int digits = (int)(floor(log10(largest)) - floor(log10(step) + slack)) + 1;
    const char *sign = value < 0 ? "−" : "";
    if (largest < 1e9 && (largest >= 1e-3 || decimals <= 5))
        format_text(label, TICK_LABEL_SIZE, "%s%.*f", sign, decimals, fabs(value));
    else
        format_text(label, TICK_LABEL_SIZE, "%s%.*g", sign, digits, fabs(value));
}

void axis_of_numbers(Axis *axis, double low, double high, int most, bool whole) {
    const double size = fmax(fabs(low), fabs(high));
    if (high - low <= 1e-11 * size || high - low < 1e-290) { // a constant gets room on both sides
        const double room = size < 1e-280 || whole ? fmax(1, 1e-9 * size) : 0.1 * size;
        low -= room;
        high += room;
    }
    int number = 3 * (int)floor(log10((high - low) / most));
    number = whole && number < 0 ? 0 : number;
    double step, first, last;
    do {
        step = round_step(number++);
        first = floor(low / step + slack);
        last = ceil(high / step - slack);
    } while (last - first >= most);
    axis->low = first * step;
    axis->high = last * step;
    axis->tick_count = (int)(last - first) + 1;
    for (int i = 0; i < axis->tick_count; i++) {
        axis->ticks[i].value = (first + i) * step;
        label_number(axis->ticks[i].value, step, fmax(-axis->low, axis->high),
                     axis->ticks[i].label);
    }
}

typedef struct {
    int seconds, months; // one of them is 0
} TickInterval;

static void label_time(double time, TickInterval step, bool first, char *label) {
    const Date date = calendar_date_at(time);
    const int minutes = (int)(time - floor(time / SECONDS_PER_DAY) * SECONDS_PER_DAY) / 60;
    const char *month = calendar_month_name(date.month);
    if (step.months >= 12)
        format_text(label, TICK_LABEL_SIZE, "%d", date.year);
    else if (step.months > 0)
        format_text(label, TICK_LABEL_SIZE, "%.3s %d", month, date.year);
    else if (step.seconds >= SECONDS_PER_DAY && first)
        format_text(label, TICK_LABEL_SIZE, "%d %.3s %d", date.day, month, date.year);
    else if (minutes == 0)
        format_text(label, TICK_LABEL_SIZE, "%d %.3s", date.day, month);
    else
        format_text(label, TICK_LABEL_SIZE, "%02d:%02d", minutes / 60, minutes % 60);
}

// In Unix seconds.
static double tick_time(TickInterval step, int64_t number) {
    if (step.months == 0)
        return (double)(number * step.seconds);
    const int64_t month = number * step.months;
    const Date first = {.year = (int)(month / 12), .month = (int)(month % 12) + 1, .day = 1};
    return (double)(calendar_serial(first) * SECONDS_PER_DAY);
}

// False if there would be too many.
static bool tick_times(Axis *axis, TickInterval step, int most) {
    const Date start = calendar_date_at(axis->low);
    int64_t number = step.months ? (start.year * 12 + start.month - 1) / step.months
                                 : (int64_t)floor(axis->low / step.seconds);
    for (axis->tick_count = 0;; number++) {
        const double time = tick_time(step, number);
        if (time > axis->high || (time >= axis->low && axis->tick_count == most))
            return time > axis->high;
        if (time < axis->low)
            continue;
        axis->ticks[axis->tick_count].value = time;
        label_time(time, step, axis->tick_count == 0, axis->ticks[axis->tick_count].label);
        axis->tick_count++;
    }
}

void axis_of_times(Axis *axis, double low, double high, int most) {
    enum { MINUTE = 60, HOUR = 3600, DAY = SECONDS_PER_DAY };
    static const TickInterval steps[] = {
        {60},        {300},     {900},     {1800},    {HOUR},     {3 * HOUR}, {6 * HOUR},
        {12 * HOUR}, {DAY},     {2 * DAY}, {7 * DAY}, {14 * DAY}, {0, 1},     {0, 2},
        {0, 3},      {0, 6},    {0, 12},   {0, 24},   {0, 60},    {0, 120},   {0, 240},
        {0, 600},    {0, 1200}, {0, 2400}, {0, 6000}, {0, 60000}};
    double room = 0; // on each side, so that there is a tick to show
    if (high == low)
        room = DAY;
    else if (high - low < 2 * MINUTE)
        room = MINUTE;
    axis->low = low - room;
    axis->high = high + room;
    // Dates without times get no ticks between the days.
    const bool dates = floor(low / DAY) * DAY == low && floor(high / DAY) * DAY == high &&
                       axis->high - axis->low > DAY;
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        if (dates && steps[i].months == 0 && steps[i].seconds < DAY)
            continue;
        if (tick_times(axis, steps[i], most))
            return;
    }
}

double axis_widest_label(const Axis *axis) {
    double widest = 0;
    for (int i = 0; i < axis->tick_count; i++)
        widest = fmax(widest, lettering_width(span_of(axis->ticks[i].label)));
    return widest;
}
