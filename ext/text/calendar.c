#include "text/calendar.h"

#include <math.h>

#include "text/fold.h"
#include "text/format.h"

const char *calendar_month_name(int month) {
    static const char *const names[] = {"January",   "February", "March",    "April",
                                        "May",       "June",     "July",     "August",
                                        "September", "October",  "November", "December"};
    return names[month - 1];
}

int calendar_month_named(Span name) {
    static const char *const spellings[] = {"january enero janeiro janvier januar janner",
                                            "february febrero fevereiro fevrier februar",
                                            "march marzo marco mars marz maerz mrz",
                                            "april abril avril",
                                            "may mayo maio mai",
                                            "june junio junho juin juni",
                                            "july julio julho juillet juli",
                                            "august agosto aout",
                                            "september septiembre setiembre setembro septembre",
                                            "october octubre outubro octobre oktober",
                                            "november noviembre novembro novembre",
                                            "december diciembre dezembro decembre dezember"};
    if (name.length < 3 || name.length > 12 || !is_letter(name.text[0]))
        return 0;
    Folded word;
    fold(name, &word);
    int found = 0;
    for (int month = 1; month <= 12 && word.length >= 3; month++)
        for (Span list = span_of(spellings[month - 1]); list.length > 0;) {
            if (!span_starts_with(list_take(&list, ' '), word.text))
                continue;
            if (found != 0 && found != month)
                return 0; // "jui"
            found = month;
        }
    return found;
}

static int64_t new_year_serial(int year) {
    enum { DAYS_BEFORE_1970 = 719162 };
    const int64_t past = year - 1;
    return past * 365 + past / 4 - past / 100 + past / 400 - DAYS_BEFORE_1970;
}

static int month_holding(int year, int day_of_year) {
    int month = 1;
    while (month < 12 && calendar_days_before(year, month + 1) < day_of_year)
        month++;
    return month;
}

int64_t calendar_serial(Date date) {
    return new_year_serial(date.year) + calendar_days_before(date.year, date.month) + date.day - 1;
}

Date calendar_date(int64_t serial) {
    int year = 1971 + (int)floor((double)serial / 365.2425); // never too early
    while (new_year_serial(year) > serial)
        year--;
    const int day_of_year = (int)(serial - new_year_serial(year)) + 1;
    const int month = month_holding(year, day_of_year);
    return (Date){year, month, day_of_year - calendar_days_before(year, month)};
}

Date calendar_date_at(double unix_seconds) {
    return calendar_date((int64_t)floor(unix_seconds / SECONDS_PER_DAY));
}

void calendar_write(Date date, char text[DATE_TEXT_SIZE]) {
    if (date.year < 0 || date.year > 9999) {
        format_text(text, DATE_TEXT_SIZE, "%04d-%02d-%02d", date.year, date.month, date.day);
        return;
    }
    // By hand, as it is on the path of every row that is read.
    int digits = date.year * 10000 + date.month * 100 + date.day;
    text[10] = '\0';
    for (int at = 9; at >= 0; at--) {
        const bool is_dash = at == 4 || at == 7;
        text[at] = (char)(is_dash ? '-' : '0' + digits % 10);
        digits /= is_dash ? 1 : 10;
    }
}

Period period_of_month(int year, int month) {
    Period period = period_of_date((Date){year, month, 1});
    period.days = (uint8_t)calendar_month_length(year, month);
    return period;
}

Period period_of_day_number(int day_of_year) {
    return (Period){0, (int16_t)day_of_year, (uint8_t)month_holding(0, day_of_year), 1, 0};
}

Date period_date(Period period) {
    return (Date){period.year, period.month,
                  period.first_day - calendar_days_before(period.year, period.month)};
}

int64_t period_serial(Period period) {
    return new_year_serial(period.year) + period.first_day - 1;
}
