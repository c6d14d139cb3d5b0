#include "reading/intake.h"

#include "reading/fields.h"

FileStep intake_next(Intake *intake, Part *part, Message *why) {
    if (++intake->rows % 1024 == 0 && interrupted(intake->interrupt)) {
        intake->was_interrupted = true;
        message_set(why, "interrupted");
        return FILE_FAILED;
    }
    return part->grid->next(part->grid, why);
}

static bool take_cell(const Part *part, Role role, bool as_written, Cell *cell, Message *why) {
    const int column = part->plan.column_of[role];
    cell->type = CELL_NULL;
    return column == NO_COLUMN || part->grid->cell(part->grid, column, as_written, cell, why);
}

static bool blame(const Part *part, Role role, const Cell *cell, Message *why) {
    if (cell->type == CELL_TEXT)
        message_prefix(why, "has '%.*s', which ", SPAN_SHOWN(cell->text));
    else if (cell->type != CELL_NULL)
        message_prefix(why, "has %.15g, which ", cell->real);
    return grid_blame(part->grid, part->plan.column_of[role], why);
}

// What people and observers write where a number belongs.
static bool read_words(Role role, Span text, double *number) {
    Folded word;
    fold(text, &word);
    Span rest = text;
    if (role == ROLE_LATITUDE || role == ROLE_LONGITUDE ||
        (role == SUNSHINE && span_find(text, ":"))) {
        *number = take_degrees(&rest, true); // 5:30 hours is read as 5°30' is
        return rest.length == 0 && !isnan(*number);
    }
    if (text.length > 1 && text.text[text.length - 1] == '%' && role_is_variable(role) &&
        role_quantity(role) == QUANTITY_HUMIDITY)
        return number_parse((Span){text.text, text.length - 1}, MARK_EITHER, number) == NUMBER_OK;
    if (list_has("× ///", text)) // the JMA's marks for no observation
        return true;
    *number = 0;
    return role == PRECIPITATION ? list_has("t tr trace traces ip traza", folded_span(&word))
                                 : role == WIND && list_has("calm calma calme", folded_span(&word));
}

static __attribute__((noinline)) bool read_text(const Part *part, Role role, const Cell *cell,
                                                double *number, Message *why) {
    if (span_trim(cell->text).length == 0 || read_words(role, span_trim(cell->text), number))
        return true;
    message_set(why, "is not a number; if it marks a missing value, give {\"missing\":\"%.*s\"}",
                SPAN_SHOWN(cell->text));
    return blame(part, role, cell, why);
}

bool intake_cell_number(const Part *part, Role role, double *number, Message *why) {
    const Plan *plan = &part->plan;
    Cell cell;
    if (!part->grid->cell(part->grid, plan->column_of[role], false, &cell, why))
        return false;
    if (cell.type == CELL_NULL)
        return true;
    if (cell.type == CELL_TEXT)
        return read_text(part, role, &cell, number, why);
    const Code *code = plan->columns[plan->column_of[role]].code;
    const double value = cell.real;
    const bool is_missing =
        value != 0 &&
        (value == plan->publisher->missing || value == plan->preamble.missing ||
         (code && value == code->missing) || (!plan->is_tidy && (value == -999 || value == -9999)));
    *number = is_missing                                                 ? NO_NUMBER
              : code && code->quirk == TRACE_IS_MINUS_ONE && value == -1 ? 0
                                                                         : value;
    return true;
}

bool intake_station(Intake *intake, Part *part, Station **station, Message *why) {
    const Plan *plan = &part->plan;
    Cell key;
    char position[FOLDED_SIZE];
    *station = NULL;
    if (!take_cell(part, ROLE_STATION, true, &key, why))
        return false;
    if (plan->publisher->has_flag_rows && key.type == CELL_TEXT && span_first(key.text) == '-')
        return true;
    const char *name = intake->options.station[0]     ? intake->options.station
                       : plan_has(plan, ROLE_STATION) ? ""
                                                      : plan->preamble.station;
    if (!name[0] && plan->is_named_by_place) {
        double latitude, longitude;
        if (!intake_number(part, ROLE_LATITUDE, &latitude, why) ||
            !intake_number(part, ROLE_LONGITUDE, &longitude, why))
            return false;
        name_by_place(latitude, longitude, position);
        name = position;
    }
    if (name[0])
        key = (Cell){CELL_TEXT, .text = span_of(name)};
    return (*station = roster_take(&intake->stations, &key)) || message_no_memory(why);
}

bool intake_place(Intake *intake, Part *part, const Station *station, Place *place, Message *why) {
    const Plan *plan = &part->plan;
    if (part->placed != station) {
        const bool is_others =
            plan->preamble.is_listed && plan_has(plan, ROLE_STATION) && !intake->options.station[0];
        part->placed = station;
        part->over = place_or(intake->options.place, roster_place(&intake->given, &station->key));
        part->under = place_or(is_others ? NOWHERE : plan->preamble.place,
                               roster_place(&intake->listed, &station->key));
        part->under.latitude = number_or(part->under.latitude, intake->options.default_latitude);
    }
    if (!intake_number(part, ROLE_LATITUDE, &place->latitude, why) ||
        !intake_number(part, ROLE_LONGITUDE, &place->longitude, why) ||
        !intake_number(part, ELEVATION, &place->elevation, why))
        return false;
    if (plan_has(plan, ELEVATION) && unit_is_known(plan->columns[plan->column_of[ELEVATION]].units))
        place->elevation =
            unit_convert(plan->columns[plan->column_of[ELEVATION]].units, place->elevation);
    *place = place_or(part->over, place_or(*place, part->under));
    if (place->longitude > 180 && place->longitude <= 360)
        place->longitude -= 360;
    return true;
}

// 0 for an empty cell, or for a column that is not there.
static bool read_date_part(const Part *part, Role role, int high, int *value, Message *why) {
    Cell cell;
    if (!take_cell(part, role, true, &cell, why))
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
    return blame(part, role, &cell, why);
}

static bool read_date_parts(const Part *part, Moment *moment, Message *why) {
    const Plan *plan = &part->plan;
    Date date;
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
    if (!take_cell(part, ROLE_DATE, true, &cell, why))
        return false;
    if (!moment_of_date(&cell, style, moment, why)) {
        if (span_starts_with(span_of(why->text), "is ambiguous"))
            message_set(why, "is not written like the dates above it; give its order, such as "
                             "{\"date_order\":\"dmy\"}");
        return blame(part, ROLE_DATE, &cell, why);
    }
    if ((plan_has(plan, ROLE_MONTH) || plan_has(plan, ROLE_DAY)) &&
        !read_date_parts(part, moment, why))
        return false;
    if (!plan_has(plan, ROLE_TIME))
        return true;
    int minute = 0;
    if (!take_cell(part, ROLE_TIME, true, &cell, why) ||
        !(moment_set_time(&cell, style, moment, why) || blame(part, ROLE_TIME, &cell, why)) ||
        !read_date_part(part, ROLE_MINUTE, 60, &minute, why))
        return false;
    moment->seconds += 60 * minute;
    return true;
}

static bool date_row(const Part *part, Row *row, Message *why) {
    const Plan *plan = &part->plan;
    Moment moment;
    if (!intake_moment(part, &plan->dates, &moment, why))
        return false;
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

// WeeWX numbers its systems 1, 16 and 17.
static bool read_system(const Part *part, int *system, Message *why) {
    double code;
    *system = part->plan.system;
    if (!plan_has(&part->plan, ROLE_UNIT_SYSTEM) ||
        !intake_number(part, ROLE_UNIT_SYSTEM, &code, why))
        return !plan_has(&part->plan, ROLE_UNIT_SYSTEM);
    *system = code == 1 ? 0 : code == 16 ? 1 : 2;
    if (code == 1 || code == 16 || code == 17)
        return true;
    message_set(why, "is none of the unit systems 1, 16 and 17");
    return grid_blame(part->grid, part->plan.column_of[ROLE_UNIT_SYSTEM], why);
}

bool intake_row(Intake *intake, Part *part, const Station *station, Row *row, bool *is_record,
                Message *why) {
    const Plan *plan = &part->plan;
    Place place;
    int system;
    double minutes, rain_hours;
    bool has_value = false;
    if (!intake_place(intake, part, station, &place, why) || !read_system(part, &system, why) ||
        !intake_number(part, ROLE_INTERVAL, &minutes, why) ||
        !intake_number(part, ROLE_RAIN_HOURS, &rain_hours, why))
        return false;
    row->source = part->number;
    row->seconds = minutes > 0 && minutes <= 1440 ? (float)(60 * minutes) : 0;
    row->latitude = place.latitude;
    row->longitude = place.longitude;
    for (int variable = 0; variable < VARIABLE_COUNT; variable++)
        row->values[variable] = NO_NUMBER;
    row->values[ELEVATION] = place.elevation;
    for (Variables left = plan->variables & ~ONLY(ELEVATION); left;) {
        const Variable variable = take_variable(&left);
        const Column *column = &plan->columns[plan->column_of[variable]];
        double number;
        if (!intake_number(part, (Role)variable, &number, why))
            return false;
        has_value |= !isnan(number);
        row->values[variable] = unit_convert(&column->units[system], number) * column->scale;
    }
    if (!date_row(part, row, why)) { // a table of days by months has cells for 30 February
        *is_record = false;
        return plan->is_unfolded && !has_value && !why->out_of_memory;
    }
    *is_record = has_value || row->period.first_day > 0 || plan->is_tidy;

    const Column *rain =
        plan_has(plan, PRECIPITATION) ? &plan->columns[plan->column_of[PRECIPITATION]] : NULL;
    if (plan_has(plan, ROLE_RAIN_HOURS) && rain_hours != 1)
        row->values[PRECIPITATION] = NO_NUMBER;
    if (rain && rain->code && rain->code->quirk == BLANK_IS_DRY && !period_is_month(row->period) &&
        !(isnan(row->values[TMEAN]) && isnan(row->values[TMAX]) && isnan(row->values[TMIN])))
        row->values[PRECIPITATION] = number_or(row->values[PRECIPITATION], 0);
    for (Variables left = period_is_month(row->period) ? plan->variables : 0; left;) {
        const Variable variable = take_variable(&left);
        if (plan->columns[plan->column_of[variable]].units[system].per == PER_MONTH)
            row->values[variable] /= row->period.days;
    }
    return true;
}
