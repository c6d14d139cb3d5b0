// Dates a row, from one column or from several.
#include "reading/intake.h"

// 0 for an empty cell, or for a column that is not there.
static bool read_date_part(const Part *part, Role role, int high, int *value, Message *why) {
    Cell cell;
    if (!intake_key(part, role, &cell, why))
        return false;
    double number = cell_number(&cell);
    if (cell.type == CELL_NULL || (isnan(number) && number_is_missing_word(span_trim(cell.text)))) {
        *value = 0;
        return true;
    }
    if (isnan(number) && role == ROLE_MONTH)
        number = calendar_month_named(span_trim(cell.text));
    if (number >= (role == ROLE_MONTH || role == ROLE_DAY) && number <= high &&
        number == floor(number)) {
        *value = role == ROLE_YEAR ? full_year((int)number) : (int)number;
        return true;
    }
    message_set(
        why, "is not a %s; if the date is in another column, give {\"columns\":{\"day\":\"...\"}}",
        role_name(role));
    return intake_blame(part, role, &cell, why);
}

static bool read_date_parts(const Part *part, Moment *moment, Message *why) {
    const Plan *plan = &part->plan;
    Date date = {0};
    if (!read_date_part(part, ROLE_YEAR, 9999, &date.year, why) ||
        !read_date_part(part, ROLE_MONTH, 12, &date.month, why) ||
        !read_date_part(part, ROLE_DAY, 366, &date.day, why))
        return false;
    if (plan_has(plan, ROLE_DATE)) {
        date.year = moment->period.year;
        date.month = moment->period.month;
    }
    if (date.year + date.month + date.day == 0)
        return true;
    const int parts[] = {date.year, date.month, date.day};
    for (Role role = ROLE_YEAR; role <= ROLE_DAY; role++)
        if (plan_has(plan, role) && parts[role - ROLE_YEAR] == 0) {
            message_set(why, "is empty, so the row has no date; write the %s on every row",
                        role_name(role));
            return grid_blame(part->grid, plan->column_of[role], why);
        }
    if (date.month == 0 && date.year > 0 && date.day > 0 &&
        date.day <= calendar_days_before(date.year, 13))
        date = calendar_date(calendar_serial((Date){date.year, 1, 1}) + date.day - 1);
    // Without a year, 29 February shares the 60th day with 1 March.
    if (!stamp_check_date((Date){date.year ? date.year : 2000, date.month, date.day ? date.day : 1},
                          why)) {
        if (date.month == 0)
            message_set(why, "is not a date: %d has no day %d", date.year, date.day);
        return grid_blame(part->grid,
                          plan->column_of[plan_has(plan, ROLE_DAY) ? ROLE_DAY : ROLE_MONTH], why);
    }
    moment->period = date.day ? period_of_date(date) : period_of_month(date.year, date.month);
    return true;
}

bool intake_moment(const Part *part, const DateStyle *style, Moment *moment, Message *why) {
    const Plan *plan = &part->plan;
    Cell cell;
    if (!intake_key(part, ROLE_DATE, &cell, why))
        return false;
    if (!moment_of_date(&cell, style, moment, why)) {
        if (span_starts_with(span_of(why->text), "is ambiguous"))
            message_set(why, "is not written like the dates above it; give its order, such as "
                             "{\"date_order\":\"dmy\"}");
        return intake_blame(part, ROLE_DATE, &cell, why);
    }
    if ((plan_has(plan, ROLE_MONTH) || plan_has(plan, ROLE_DAY)) &&
        !read_date_parts(part, moment, why))
        return false;
    if (!plan_has(plan, ROLE_TIME))
        return true;
    int minute = 0;
    if (!intake_key(part, ROLE_TIME, &cell, why) ||
        !(moment_set_time(&cell, style, moment, why) ||
          intake_blame(part, ROLE_TIME, &cell, why)) ||
        !read_date_part(part, ROLE_MINUTE, 60, &minute, why))
        return false;
    moment->seconds += 60 * minute;
    return true;
}

bool intake_is_summary(const Part *part) {
    static const char words[] =
        "annual anual annuel year ano annee jahr total totals sum suma soma somme summe "
        "mean average avg media promedio moyenne mittel mittelwert";
    for (Role role = ROLE_DATE; role <= ROLE_DAY; role++) {
        Cell cell;
        Folded word;
        Message ignored;
        if (!intake_key(part, role, &cell, &ignored) || cell.type != CELL_TEXT)
            continue;
        fold(cell.text, &word);
        if (list_has(words, folded_span(&word)))
            return true;
    }
    return false;
}

bool intake_period(Part *part, Row *row, Message *why) {
    const Plan *plan = &part->plan;
    Moment moment;
    if (!intake_moment(part, &plan->dates, &moment, why)) {
        if (!why->out_of_memory && !strchr(why->text, ';'))
            message_append(why, "; mend or remove that row");
        return false;
    }
    if (!plan->is_tidy && part->last_year == full_year(LAST_SHORT_YEAR) &&
        moment.period.year == full_year(LAST_SHORT_YEAR + 1)) {
        message_set(why,
                    "passes from the year %d to %d, so two digits do not tell the century; "
                    "write the years with four",
                    LAST_SHORT_YEAR, LAST_SHORT_YEAR + 1);
        return grid_blame(part->grid, plan_date_column(plan), why);
    }
    part->last_year = moment.period.year;
    row->period = moment.period;
    row->zone = moment.offset;
    row->time = NO_NUMBER;
    if (moment.period.first_day == 0 || period_is_month(moment.period))
        return true;
    if (plan->pace == PACE_READINGS) {
        row->time = moment_clock(&moment) - number_or(moment.offset, number_or(plan->clock, 0));
    } else if (plan->pace == PACE_MONTHS) {
        row->period = period_of_month(moment.period.year, moment.period.month);
    } else if (plan->ends_days_at_midnight || (moment.offset == 0 && !isnan(plan->clock))) {
        const double shift = plan->ends_days_at_midnight ? -1 : plan->clock;
        row->period = period_of_date(calendar_date_at(moment_clock(&moment) + shift));
    }
    return true;
}
