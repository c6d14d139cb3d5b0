#include "reading/survey.h"

#include "base/sort.h"
#include "reading/date_order.h"
#include "reading/plan_units.h"
#include "reading/repeats.h"

enum { ENOUGH_STAMPS = 200, ENOUGH_ROWS = 5000, TIMED_STATIONS = 4, LONGEST_STEP = 3 * 3600 };
static const double station_stride = 0x1p38; // seconds: more than any two dates are apart

typedef struct {
    Orders orders;
    const Station *timed[TIMED_STATIONS];
    Keyed *stamps; // of those stations: the time, plus a stride for each station; and the row
    size_t stamp_count, stamp_capacity, distinct;
    int64_t rows, days, months;
    bool times_vary;
    bool on_firsts, on_middles, on_lasts; // every date is that day of its month
    double first_seconds;
    Evidence evidence;
} Survey;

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
    plan->pace =
        is_monthly                        ? PACE_MONTHS
        : plan->publisher->has_split_days ? PACE_DAYS
        : is_logger || plan->step <= (plan->is_tidy ? LONGEST_STEP : 0.75 * SECONDS_PER_DAY)
            ? PACE_READINGS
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
           orders_are_settled(&self->orders) &&
           (self->days == 0 || !(self->on_firsts || self->on_middles || self->on_lasts));
}

static bool look_down(Survey *self, Intake *intake, Part *part, bool is_joined, Message *why) {
    Plan *plan = &part->plan;

    const bool needs_every_date = repeats_may_hide_stations(plan, &intake->options);
    bool is_settled = false;
    size_t next_look = ENOUGH_STAMPS;
    for (FileStep step; (step = grid_next(part->grid, why)) != FILE_ENDED;) {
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
        orders_try(&self->orders, part);
        if (!intake_moment(part, &self->orders.style, &moment, why))
            moment.period = (Period){0}; // the reading itself will meet the fault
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

static void start(Survey *self, const Plan *plan) {
    self->stamp_count = 0;
    self->rows = self->days = self->months = 0;
    self->times_vary = false;
    self->on_firsts = self->on_middles = self->on_lasts = true;
    orders_start(&self->orders, plan);
}

// The stamps are noted in the likeliest order of dates, and again if another wins in the end.
static bool look(Survey *self, Intake *intake, Part *part, bool is_joined, Message *why) {
    Plan *plan = &part->plan;
    start(self, plan);
    if (!look_down(self, intake, part, is_joined, why))
        return false;
    orders_settle(&self->orders, plan, part->grid);
    if (plan->dates.order == self->orders.style.order)
        return true;
    start(self, plan);
    return part->grid->rewind(part->grid, why) && look_down(self, intake, part, is_joined, why);
}

bool survey(Intake *intake, Part *part, bool is_joined, Message *why) {
    Plan *plan = &part->plan;
    Survey *self = memory_array(1, sizeof *self);
    if (!self)
        return message_no_memory(why);
    part->row_count = -1;
    plan_take_stated_units(plan, part->grid, &intake->options, &self->evidence);
    bool ok = look(self, intake, part, is_joined, why) &&
              (settle_pace(self, plan) || message_no_memory(why));
    if (ok) {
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
