#include "reading/survey.h"

#include "base/sort.h"
#include "reading/plan_units.h"
#include "reading/repeats.h"

enum {
    ORDERS = ORDER_YMD + 1,
    ENOUGH_STAMPS = 200,
    ENOUGH_ROWS = 5000,
    TIMED_STATIONS = 4,
    LONGEST_STEP = 3 * 3600
};
static const double station_stride = 0x1p38; // seconds: more than any two dates are apart

// How the dates fare when they are read in one order.
typedef struct {
    bool is_possible;
    int64_t failed_at; // the row
    int64_t changes, new_years;
    bool leaves_first; // some date is not the first of its month
    Period last;
} Trial;

typedef struct {
    Trial trials[ORDERS];
    char example[FOLDED_SIZE];
    const Station *timed[TIMED_STATIONS];
    Keyed *stamps; // of those stations: the time, plus a stride for each station; and the row
    size_t stamp_count, stamp_capacity, distinct;
    int64_t rows, days, months;
    bool times_vary, has_short_months;
    bool on_firsts, on_middles, on_lasts; // every date is that day of its month
    double first_seconds;
    Evidence evidence;
} Survey;

static int possible_orders(const Survey *self) {
    int count = 0;
    for (int order = ORDER_DMY; order < ORDERS; order++)
        count += self->trials[order].is_possible;
    return count;
}

// An order that needs no saying; else the first that is possible; else the last to fail.
static DateOrder leading_order(const Survey *self) {
    DateOrder best = ORDER_UNSTATED;
    for (DateOrder order = ORDER_UNSTATED; order <= ORDER_YMD && !self->trials[best].is_possible;
         order++)
        if (self->trials[order].is_possible ||
            self->trials[order].failed_at > self->trials[best].failed_at)
            best = order;
    return best;
}

static void try_orders(Survey *self, const Part *part, DateStyle *style) {
    Cell cell;
    Message ignored;
    Moment moment;
    if (!plan_has(&part->plan, ROLE_DATE) || part->plan.dates.order != ORDER_UNSTATED ||
        (!self->trials[ORDER_UNSTATED].is_possible && possible_orders(self) < 2) ||
        !part->grid->cell(part->grid, part->plan.column_of[ROLE_DATE], true, &cell, &ignored) ||
        cell.type == CELL_NULL ||
        (cell.type == CELL_TEXT && cell.text.length > 4 && cell.text.text[4] == '-' &&
         is_digit(cell.text.text[2])))
        return;
    // A number needs an order only if it is no date without one: 150620.
    const double number = cell_number(&cell);
    if (!isnan(number) && self->trials[ORDER_UNSTATED].is_possible) {
        if (moment_of_date(&cell, style, &moment, &ignored))
            return;
        style->has_unix_times |= number >= 1e9 && number < 1e10;
        if (number < 1e4 || number >= 1e8)
            return;
    }
    self->has_short_months |= cell.type == CELL_TEXT && is_short_month(cell.text);
    for (DateOrder order = ORDER_UNSTATED; order <= ORDER_YMD; order++) {
        Trial *trial = &self->trials[order];
        if (!trial->is_possible)
            continue;
        trial->failed_at = self->rows;
        if (!(trial->is_possible = moment_of_date(&cell, &(DateStyle){order}, &moment, &ignored)))
            continue;
        trial->new_years += moment.period.year != trial->last.year;
        trial->changes += moment.period.year != trial->last.year ||
                          moment.period.first_day != trial->last.first_day;
        trial->leaves_first |= moment.period.first_day > 0 && period_date(moment.period).day != 1;
        trial->last = moment.period;
    }
    if (!self->example[0] && cell.type == CELL_TEXT)
        format_text(self->example, sizeof self->example, "%.*s", SPAN_SHOWN(cell.text));
    else if (!self->example[0])
        format_text(self->example, sizeof self->example, "%.15g", cell.real);
    style->order = leading_order(self);
}

// With years of two digits, 27/01/06 may start with its year. That is ruled out if it makes nearly
// every row a new year, and another order does not.
static void settle_order(Survey *self, Plan *plan, const Grid *grid) {
    static const char *const names[] = {"", "dmy", "mdy", "ymd"};
    bool has_steady = false;
    for (int order = ORDER_DMY; order < ORDERS; order++)
        has_steady |= self->trials[order].is_possible &&
                      self->trials[order].new_years * 2 < self->trials[order].changes;
    for (int order = ORDER_DMY; order < ORDERS && has_steady; order++)
        self->trials[order].is_possible &=
            self->trials[order].new_years * 2 < self->trials[order].changes;
    const int column = plan->column_of[ROLE_DATE];
    const Trial *plain = &self->trials[ORDER_UNSTATED];
    if (self->has_short_months && plain->changes > 2 && plain->new_years * 2 > plain->changes)
        plan_doubt(plan, grid, column,
                   "has dates such as '%s', which may be days with no year; if they are months and "
                   "years, give {\"date_order\":\"dmy\"}",
                   self->example);
    if (plan->dates.order != ORDER_UNSTATED || plain->is_possible)
        return;
    // Under the heading "Month", 01/02/2020 is February.
    Trial *dmy = &self->trials[ORDER_DMY], *mdy = &self->trials[ORDER_MDY];
    if ((plan->columns[column].meaning.ideas & (I_MONTH | I_DAY)) == I_MONTH && dmy->is_possible &&
        mdy->is_possible && dmy->leaves_first != mdy->leaves_first)
        (dmy->leaves_first ? dmy : mdy)->is_possible = false;
    plan->dates.order = leading_order(self);
    if (possible_orders(self) == 1)
        plan_explain(plan, column, "only the order %s fits every date", names[plan->dates.order]);
    if (possible_orders(self) < 2)
        return;
    DateOrder other = plan->dates.order + 1;
    while (other < ORDER_YMD && !self->trials[other].is_possible)
        other++;
    plan_doubt(plan, grid, column,
               "has dates such as '%s', and none that shows their order; give "
               "{\"date_order\":\"%s\"} or {\"date_order\":\"%s\"}",
               self->example, names[plan->dates.order], names[other]);
}

static bool note_stamp(Survey *self, const Station *station, const Moment *moment) {
    const Period period = moment->period;
    self->months += period_is_month(period);
    if (!period_is_month(period)) {
        const int day = period_date(period).day;
        self->first_seconds = self->days++ ? self->first_seconds : moment->seconds;
        self->times_vary |= moment->seconds != self->first_seconds;
        self->on_firsts &= day == 1 && period.year;
        self->on_middles &= (day == 15 || day == 16) && period.year;
        self->on_lasts &= day == calendar_month_length(period.year, period.month) && period.year;
    }
    evidence_note_period(&self->evidence, period);
    int timed = 0;
    while (timed < TIMED_STATIONS && self->timed[timed] && self->timed[timed] != station)
        timed++;
    if (timed == TIMED_STATIONS)
        return true;
    self->timed[timed] = station;
    Keyed *stamps =
        memory_grow(self->stamps, &self->stamp_capacity, self->stamp_count + 1, sizeof *stamps);
    if (stamps)
        (self->stamps = stamps)[self->stamp_count++] =
            (Keyed){moment_clock(moment) + timed * station_stride, (size_t)self->rows};
    return stamps != NULL;
}

// The usual time from one stamp to the next; NAN if there are not two. False without memory.
static bool find_step(Survey *self, double *step) {
    Keyed *steps = memory_array(self->stamp_count, sizeof *steps);
    if (!steps)
        return false;
    sort_keyed(self->stamps, self->stamp_count);
    size_t count = 0;
    for (size_t i = 1; i < self->stamp_count; i++) {
        const double apart = self->stamps[i].key - self->stamps[i - 1].key;
        if (apart > 0 && apart < station_stride / 2)
            steps[count++].key = apart;
    }
    sort_keyed(steps, count);
    *step = count ? steps[(count - 1) / 2].key : NO_NUMBER;
    self->distinct = count + 1;
    memory_free(steps);
    return true;
}

static bool settle_pace(Survey *self, Plan *plan) {
    if (!find_step(self, &plan->step))
        return false;
    const bool is_monthly = self->days == 0
                                ? self->months > 0
                                : !plan->is_tidy && self->distinct >= 3 &&
                                      (self->on_firsts || self->on_middles || self->on_lasts) &&
                                      plan->step >= 27 * SECONDS_PER_DAY;
    const bool is_logger = plan_has(plan, ROLE_INTERVAL) && !(plan->step > 0);
    plan->pace = is_monthly                                         ? PACE_MONTHS
                 : is_logger || plan->step < 0.75 * SECONDS_PER_DAY ? PACE_READINGS
                                                                    : PACE_DAYS;
    return true;
}

static void explain_pace(const Survey *self, Plan *plan, const Grid *grid) {
    const int date = plan_date_column(plan);
    plan->ends_days_at_midnight = plan->publisher->ends_days_at_midnight &&
                                  plan->pace == PACE_DAYS && !self->times_vary &&
                                  self->first_seconds == 0;
    if (plan->pace == PACE_READINGS && plan->step > LONGEST_STEP)
        plan_doubt(plan, grid, date,
                   "has a reading only every %.3g hours, which is too few to make days of; it "
                   "takes one every 3",
                   plan->step / 3600);
    else if (plan->pace == PACE_READINGS && plan->step > 0)
        plan_explain(plan, date, "a reading every %.4g minutes, rolled up to days",
                     plan->step / 60);
    else if (plan->pace == PACE_MONTHS)
        plan_explain(plan, date,
                     self->days ? "one date in each month, so the rows are months"
                                : "the rows are months");
    else if (plan->ends_days_at_midnight)
        plan_explain(plan, date, "each row is stamped at the midnight that ends its day");
    for (Role role = ROLE_TIME; role <= ROLE_MINUTE && plan->pace != PACE_READINGS; role++)
        if (plan_has(plan, role))
            plan_leave(plan, plan->column_of[role], "a day has one row, so its time is not needed");
    for (int i = 0; i < plan->width && plan->pace == PACE_MONTHS; i++)
        if (plan->columns[i].meaning.rank == RANK_PUBLISHER && plan->columns[i].code &&
            plan->columns[i].code->quirk == MONTHS_RECORD)
            plan_leave(plan, i, "is the month's record, not the mean of its days");
    plan->is_tidy &= plan->pace != PACE_READINGS;
}

// Whether the rest of the rows could change nothing, but for which is each station's last.
static bool has_seen_enough(const Survey *self) {
    return (self->stamp_count >= ENOUGH_STAMPS || self->rows >= ENOUGH_ROWS) &&
           (self->trials[ORDER_UNSTATED].is_possible || possible_orders(self) < 2) &&
           (self->days == 0 || !(self->on_firsts || self->on_middles || self->on_lasts));
}

static bool look_down(Survey *self, Intake *intake, Part *part, bool is_joined, Message *why) {
    Plan *plan = &part->plan;
    DateStyle style = plan->dates;
    const bool needs_every_date = repeats_may_hide_stations(plan, &intake->options);
    bool is_settled = false;
    size_t next_look = ENOUGH_STAMPS;
    for (FileStep step; (step = intake_next(intake, part, why)) != FILE_ENDED;) {
        Station *station;
        Moment moment;
        if (step == FILE_FAILED || !intake_station(intake, part, &station, why))
            return false;
        self->rows++;
        if (!station)
            continue;
        station->last_source = part->number;
        station->last_row = self->rows;
        if (is_settled)
            continue;
        try_orders(self, part, &style);
        plan->dates.has_unix_times = style.has_unix_times;
        if (!intake_moment(part, &style, &moment, why)) // the reading itself will meet the fault
            moment.period = (Period){0};
        if (self->rows == ENOUGH_ROWS)
            self->evidence.glanced = 0;
        if (why->out_of_memory ||
            (moment.period.first_day > 0 && !note_stamp(self, station, &moment)) ||
            !evidence_note_row(&self->evidence, intake, part, station, moment.period, why))
            return message_no_memory(why);
        if (needs_every_date || !has_seen_enough(self) || evidence_needs_more(&self->evidence) ||
            (self->times_vary && self->stamp_count < next_look))
            continue;
        if (!settle_pace(self, plan))
            return message_no_memory(why);
        next_look *= 2; // readings in no order seem far apart until most have been seen
        is_settled = !self->times_vary || plan->step <= 3600;
        if (is_settled && (!(plan_has(plan, ROLE_STATION) || plan->is_named_by_place) ||
                           !(is_joined || rows_must_wait(plan)))) {
            station->last_row = INT64_MAX;
            return true;
        }
    }
    part->row_count = self->rows;
    return true;
}

bool survey(Intake *intake, Part *part, bool is_joined, Message *why) {
    Plan *plan = &part->plan;
    Survey *self = memory_array(1, sizeof *self);
    if (!self)
        return message_no_memory(why);
    self->on_firsts = self->on_middles = self->on_lasts = true;
    const char *orders =
        plan->publisher->date_orders ? plan->publisher->date_orders : "dmy mdy ymd";
    self->trials[ORDER_UNSTATED].is_possible = true;
    self->trials[ORDER_DMY].is_possible = strstr(orders, "dmy");
    self->trials[ORDER_MDY].is_possible = strstr(orders, "mdy");
    self->trials[ORDER_YMD].is_possible = strstr(orders, "ymd");
    part->row_count = -1;
    plan_take_stated_units(plan, part->grid, &intake->options, &self->evidence);
    bool ok = look_down(self, intake, part, is_joined, why) &&
              (settle_pace(self, plan) || message_no_memory(why));
    if (ok) {
        settle_order(self, plan, part->grid);
        if (plan_is_dated(plan))
            explain_pace(self, plan, part->grid);
        plan_settle_units(plan, part->grid, &self->evidence);
        ok = !repeats_may_hide_stations(plan, &intake->options) ||
             repeats_look(intake, part, self->stamps, self->stamp_count, why);
    }
    if (ok && !plan->is_tidy && !plan->is_unfolded && !plan->is_named_by_place &&
        !plan->problem.text[0] && !intake->options.left_out[ROLE_STATION] &&
        self->stamp_count > 4 * (self->distinct + TIMED_STATIONS))
        plan_doubt(plan, part->grid, plan_date_column(plan),
                   "has each date about %zu times; name the column that tells them apart, as in "
                   "{\"columns\":{\"time\":\"...\"}}, or keep them all with "
                   "{\"columns\":{\"station\":null}}",
                   (self->stamp_count + self->distinct / 2) / self->distinct);
    memory_free(self->stamps);
    memory_free(self);
    return ok;
}
