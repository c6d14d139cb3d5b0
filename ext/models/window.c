// Slides a window down a record, adding each day as it enters and taking it away as it leaves.
#include "models/window.h"

static bool is_a_day(const Day *day) {
    return day_is_placed(day) && !period_is_month(day->period);
}

void window_means(const Day *days, size_t count, const double *values, Window window,
                  double *means) {
    double sum = 0, known = 0;
    size_t first = 0, end = 0;
    for (size_t i = 0; i < count; i++) {
        means[i] = values[i];
        if (!is_a_day(&days[i]))
            continue;
        for (; end < count && days[end].serial <= days[i].serial + window.after; end++) {
            if (is_a_day(&days[end]) && !isnan(values[end])) {
                sum += values[end];
                known++;
            }
        }
        for (; days[first].serial < days[i].serial - window.before; first++) {
            if (is_a_day(&days[first]) && !isnan(values[first])) {
                sum -= values[first];
                known--;
            }
        }
        means[i] = (sum + window.made_up_days * window.typical) / (known + window.made_up_days);
    }
}
