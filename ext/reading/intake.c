#include "reading/intake.h"

#include "sun/evaporation.h"

bool intake_own_place(const Part *part, Place *place, Message *why) {
    const Column *columns = part->plan.columns;
    const int *of = part->plan.column_of;
    if (!intake_number(part, ROLE_LATITUDE, &place->latitude, why) ||
        !intake_number(part, ROLE_LONGITUDE, &place->longitude, why) ||
        !intake_number(part, ELEVATION, &place->elevation, why))
        return false;
    if (of[ROLE_LATITUDE] != NO_COLUMN)
        place->latitude = heading_degrees(&columns[of[ROLE_LATITUDE]].meaning, place->latitude);
    if (of[ROLE_LONGITUDE] != NO_COLUMN)
        place->longitude = heading_degrees(&columns[of[ROLE_LONGITUDE]].meaning, place->longitude);
    if (part->plan.is_tidy && (place->longitude < -180 || place->longitude > 360))
        place->longitude = NO_NUMBER; // a code such as 999, or a map's metres
    if (of[ELEVATION] == NO_COLUMN)
        return true;
    const Column *height = &columns[of[ELEVATION]];
    const Unit *unit = unit_is_known(height->units) ? height->units : &height->meaning.unit;
    place->elevation =
        unit_is_known(unit) ? unit_convert(unit, place->elevation) : place->elevation;
    return true;
}

static const Preamble *preamble_of_row(const Part *part) {
    return part->later_line > 0 && part->grid->line >= part->later_line ? &part->later
                                                                        : &part->plan.preamble;
}

// Files that were joined end to end may be of several stations.
static bool read_later_preamble(Intake *intake, Part *part) {
    const Preamble *first = &part->plan.preamble;
    Preamble later;
    if (!preamble_read(part->grid->later_preamble, part->plan.publisher, &later, &intake->listed))
        return false;
    if (!later.station[0] && isnan(later.place.latitude))
        return true;
    const bool is_elsewhere = fabs(later.place.latitude - first->place.latitude) > 0 ||
                              fabs(later.place.longitude - first->place.longitude) > 0;
    if (part->plan.named & 1U << ROLE_STATION || (!later.station[0] && !is_elsewhere))
        memcpy(later.station, first->station, sizeof later.station);
    else if (!later.station[0])
        name_by_place(later.place.latitude, later.place.longitude, later.station);
    part->later = later;
    part->later_line = part->grid->line;
    part->placed = NULL;
    return true;
}

// CABO's flags come under the station -999, or as a day on which every value is 1, 2 or 3.
static bool is_flag_row(const Part *part, const Cell *station) {
    bool has_only_flags = true;
    for (Variables left = part->plan.variables; left && has_only_flags;) {
        double value;
        Message ignored = {"", false};
        has_only_flags = intake_number(part, (Role)take_variable(&left), &value, &ignored) &&
                         (value == 1 || value == 2 || value == 3);
    }
    return (has_only_flags && has_all(part->plan.variables, TEMPERATURE_RANGE)) ||
           (station->type == CELL_TEXT && span_first(station->text) == '-');
}

bool intake_station(Intake *intake, Part *part, Station **station, Message *why) {
    const Plan *plan = &part->plan;
    Cell key;
    char position[FOLDED_SIZE];
    *station = NULL;
    if (!intake_key(part, ROLE_STATION, &key, why))
        return false;
    if (plan->publisher->has_flag_rows && is_flag_row(part, &key))
        return true;
    if (part->grid->later_preamble.length > 0 && !read_later_preamble(intake, part))
        return message_no_memory(why);
    const char *name = intake->options.station[0]     ? intake->options.station
                       : plan_has(plan, ROLE_STATION) ? ""
                                                      : preamble_of_row(part)->station;
    if (!name[0] && plan->is_named_by_place) {
        Place place;
        if (!intake_own_place(part, &place, why))
            return false;
        name_by_place(place.latitude, place.longitude, position);
        name = position;
    }
    if (name[0])
        key = (Cell){CELL_TEXT, .text = span_of(name)};
    return (*station = roster_take(&intake->stations, &key)) || message_no_memory(why);
}

bool intake_place(Intake *intake, Part *part, const Station *station, Place *place, Message *why) {
    const Plan *plan = &part->plan;
    if (part->placed != station) {
        const Preamble *preamble = preamble_of_row(part);
        const bool is_others =
            preamble->is_listed && plan_has(plan, ROLE_STATION) && !intake->options.station[0];
        part->placed = station;
        part->over = place_or(intake->options.place, roster_place(&intake->given, &station->key));
        part->under = place_or(is_others ? NOWHERE : preamble->place,
                               roster_place(&intake->listed, &station->key));
        part->under.latitude = number_or(part->under.latitude, intake->options.default_latitude);
    }
    if (!intake_own_place(part, place, why))
        return false;

    *place = place_or(part->over, place_or(*place, part->under));
    if (place->longitude > 180 && place->longitude <= 360)
        place->longitude -= 360;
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
    double minutes, rain_hours, height;
    bool has_value = false;
    if (!intake_place(intake, part, station, &place, why) || !read_system(part, &system, why) ||
        !intake_number(part, ROLE_INTERVAL, &minutes, why) ||
        !intake_number(part, ROLE_RAIN_HOURS, &rain_hours, why) ||
        !intake_number(part, ROLE_WIND_HEIGHT, &height, why))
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
    if (!intake_period(part, row, why)) { // an empty 30 February is no loss
        *is_record = false;
        return !why->out_of_memory && ((!plan->is_tidy && !has_value) || intake_is_summary(part));
    }
    *is_record = has_value || row->period.first_day > 0 || plan->is_tidy;

    const Column *rain =
        plan_has(plan, PRECIPITATION) ? &plan->columns[plan->column_of[PRECIPITATION]] : NULL;
    if (height >= 0.5 && height != 2)
        row->values[WIND] = wind_at_2m(row->values[WIND], height);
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
