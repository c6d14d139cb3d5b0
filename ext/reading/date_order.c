#include "reading/date_order.h"

static const char *const names[ORDERS] = {"", "dmy", "mdy", "ymd"};

static int possible_orders(const Orders *self) {
    int count = 0;
    for (int order = ORDER_DMY; order < ORDERS; order++)
        count += self->trials[order].is_possible;
    return count;
}

// An order that needs no saying; else the first that is possible; else the last to fail.
static DateOrder leading_order(const Orders *self) {
    DateOrder best = ORDER_UNSTATED;
    for (DateOrder order = ORDER_UNSTATED; order <= ORDER_YMD && !self->trials[best].is_possible;
         order++)
        if (self->trials[order].is_possible ||
            self->trials[order].failed_at > self->trials[best].failed_at)
            best = order;
    return best;
}

void orders_start(Orders *self, const Plan *plan) {
    const char *possible = plan->publisher->date_orders;
    *self = (Orders){.style = plan->dates};
    for (DateOrder order = ORDER_UNSTATED; order <= ORDER_YMD; order++)
        self->trials[order].is_possible = !possible || strstr(possible, names[order]);
}

bool orders_are_settled(const Orders *self) {
    return self->trials[ORDER_UNSTATED].is_possible || possible_orders(self) < 2;
}

void orders_try(Orders *self, const Part *part) {
    DateStyle *style = &self->style;
    self->rows++;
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
void orders_settle(Orders *self, Plan *plan, const Grid *grid) {
    plan->dates.has_unix_times = self->style.has_unix_times;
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
    const DateOrder other =
        plan->dates.order == ORDER_DMY && mdy->is_possible ? ORDER_MDY : ORDER_YMD;
    plan_doubt(plan, grid, column,
               "has dates such as '%s', and none that shows their order; give "
               "{\"date_order\":\"%s\"} or {\"date_order\":\"%s\"}",
               self->example, names[plan->dates.order], names[other]);
}
