// Writes a spreadsheet's dates and times in ISO form.
#include "files/serial_date.h"

#include "text/calendar.h"
#include "text/format.h"

enum {
    DAYS_TO_1970 = 25569,
    DAYS_TO_1904 = 1462,
    FALSE_LEAP_DAY = 60,
    EARLIEST_DAY = -600000, // these two keep the year positive, and within four digits
    LATEST_DAY = 2950000
};

static bool is_time_alone(double days, Shown shown, Epoch epoch) {
    if (shown == SHOWN_DURATION)
        return true;
    // A time of 24:00 or later is kept as more than a day.
    if (shown == SHOWN_TIME && days < 2)
        return true;
    return epoch == EPOCH_EXCEL && days >= 0 && days < 1; // Excel has no date for its day 0.
}

static void write_time(int64_t seconds, char *text, size_t size) {
    format_text(text, size, "%02d:%02d:%02d", (int)(seconds / 3600), (int)(seconds / 60 % 60),
                (int)(seconds % 60));
}

bool serial_date_write(double days, Shown shown, Epoch epoch, char text[SERIAL_DATE_SIZE]) {
    if (!(days > EARLIEST_DAY && days < LATEST_DAY) || (days < 0 && shown >= SHOWN_TIME))
        return false;
    int64_t seconds = (int64_t)floor(days * SECONDS_PER_DAY + 0.5);
    if (is_time_alone(days, shown, epoch)) {
        write_time(seconds, text, SERIAL_DATE_SIZE);
        return true;
    }
    int64_t day = (int64_t)floor((double)seconds / SECONDS_PER_DAY);
    seconds -= day * SECONDS_PER_DAY;
    if (epoch == EPOCH_EXCEL && day == FALSE_LEAP_DAY)
        return false;
    if (epoch == EPOCH_1904)
        day += DAYS_TO_1904;
    else if (epoch == EPOCH_EXCEL && day > 0 && day < FALSE_LEAP_DAY)
        day++;
    calendar_write(calendar_date(day - DAYS_TO_1970), text);
    if (seconds != 0 || shown != SHOWN_DATE) {
        size_t length = strlen(text);
        text[length++] = ' ';
        write_time(seconds, text + length, SERIAL_DATE_SIZE - length);
    }
    return true;
}
