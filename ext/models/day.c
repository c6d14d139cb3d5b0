// Puts a day, and what is impossible about it, into words.
#include "models/day.h"

Message day_in_words(const Day *day) {
    const Date date = period_date(day->period);
    Message words;
    message_set(&words, "%d %s", date.day, calendar_month_name(date.month));
    if (date.year != 0)
        message_append(&words, " %d", date.year);
    return words;
}

void day_explain(const Day *day, Variable variable, Message *why) {
    const double value = day->values[variable];
    message_set(why, "%s of %.6g %s ", variable_name(variable), value,
                variable_info(variable)->unit);
    if (variable == RADIATION && value <= 0)
        message_append(why, "is %s",
                       value < 0 ? "negative" : "not possible on a day when the sun rises");
    else if (variable == RADIATION)
        message_append(why, "is more than the %.2f MJ/m² that reach the top of the atmosphere",
                       day->sun.extraterrestrial);
    else if (variable == SUNSHINE && value < 0)
        message_append(why, "is negative");
    else if (variable == SUNSHINE)
        message_append(why, "is longer than the day's %.1f h", day->sun.daylength);
    else if (!variable_in_range(variable, value))
        message_append(why, "is outside %g..%g", variable_info(variable)->low,
                       variable_info(variable)->high);
    else if (variable == TMAX)
        message_append(why, "is below the day's tmin of %.6g °C", day->values[TMIN]);
    else
        message_append(why, "is above the day's tmax of %.6g °C", day->values[TMAX]);
}
