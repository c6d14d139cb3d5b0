// Whatever reads as a day lies within a year, and whatever reads as a time is on a real date.
#include "fuzz/fuzz.h"
#include "text/when.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Period period;
    Stamp stamp;
    Message why;
    if (when_day_from_text(fuzz_text(data, size), &period, &why) && period.first_day != 0)
        require(period.first_day >= 1 && period.first_day + period.days <= 367 &&
                period.month >= 1 && period.month <= 12);
    for (int order = ORDER_UNSTATED; order <= ORDER_EXCEL; order++) {
        if (!when_stamp_from_text(fuzz_text(data, size), (DateOrder)order, &stamp, &why) ||
            stamp.date.day == 0)
            continue;
        const Date again = calendar_date(calendar_serial(stamp.date));
        require(again.year == stamp.date.year && again.month == stamp.date.month &&
                again.day == stamp.date.day);
        require(isfinite(when_unix_seconds(stamp, 0)));
    }
    return 0;
}
