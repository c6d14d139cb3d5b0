// Reads each date in every order that is still possible, until one is left.
#include "reading/scan/date_order.h"

#include "reading/rows/row_value.h"
#include "reading/words/written_number.h"

// A number of five to eight digits may be a date in some order. One of ten may be Unix seconds.
static const double end_of_date_numbers = 1e8, first_unix_time = 1e9, end_of_unix_times = 1e10;

static int count_possible(const DateOrders *orders) {
    int count = 0;
    for (DateOrder order = ORDER_DMY; order <= ORDER_YMD; order++)
        count += orders->trials[order].is_possible;
    return count;
}

// An order that needs no saying; else the first that is possible; else the last to fail.
static DateOrder leading_order(const DateOrders *orders) {
    DateOrder last_to_fail = ORDER_UNSTATED;
    for (DateOrder order = ORDER_UNSTATED; order <= ORDER_YMD; order++) {
        if (orders->trials[order].is_possible)
            return order;
        if (orders->trials[order].failed_at > orders->trials[last_to_fail].failed_at)
            last_to_fail = order;
    }
    return last_to_fail;
}

void date_orders_start(DateOrders *orders, const Schema *schema) {
    const char *allowed = schema->publisher->date_orders;
    *orders = (DateOrders){.style = schema->dates};
    orders->trials[ORDER_UNSTATED].is_possible = true;
    for (DateOrder order = ORDER_DMY; order <= ORDER_YMD; order++)
        orders->trials[order].is_possible =
            !allowed || list_has(allowed, span_of(date_order_name(order)));
}

bool date_orders_are_settled(const DateOrders *orders) {
    return orders->trials[ORDER_UNSTATED].is_possible || count_possible(orders) < 2;
}

static bool starts_like_iso_date(const Cell *cell) {
    return cell->type == CELL_TEXT && cell->text.length > 4 && cell->text.text[4] == '-' &&
           is_digit(cell->text.text[2]);
}

// A number needs an order only if it is no date without one, as 150620 is not.
static bool number_needs_order(DateStyle *style, const Cell *cell, double number) {
    Moment moment;
    Message ignored;
    if (moment_of_date(cell, style, &moment, &ignored) == STAMP_READ)
        return false;
    style->has_unix_times |= number >= first_unix_time && number < end_of_unix_times;
    return number >= LEAST_DATE_NUMBER && number < end_of_date_numbers;
}

static void try_order(OrderTrial *trial, DateOrder order, const Cell *cell, int64_t row) {
    Moment moment;
    trial->failed_at = row;
    trial->is_possible = moment_in_order(cell, order, &moment);
    if (!trial->is_possible)
        return;
    const Period period = moment.period;
    const bool is_new_year = period.year != trial->last.year;
    trial->new_years += is_new_year;
    trial->changes += is_new_year || period.first_day != trial->last.first_day;
    trial->leaves_first |= period.first_day > 0 && period_date(period).day != 1;
    trial->last = period;
}

static void keep_example(DateOrders *orders, const Cell *cell) {
    if (cell->type == CELL_TEXT)
        format_text(orders->example, sizeof orders->example, "%.*s", SPAN_SHOWN(cell->text));
    else
        format_text(orders->example, sizeof orders->example, "%.15g", cell->real);
}

void date_orders_try(DateOrders *orders, const SourceTable *table) {
    const bool needs_no_order = orders->trials[ORDER_UNSTATED].is_possible;
    orders->rows++;
    if (table->schema.dates.order != ORDER_UNSTATED ||
        (!needs_no_order && count_possible(orders) < 2))
        return;
    Cell cell;
    Problem ignored;
    if (!row_cell(table, ROLE_DATE, &cell, &ignored) || cell.type == CELL_NULL ||
        starts_like_iso_date(&cell))
        return;
    const double number = written_number(&cell);
    if (needs_no_order && !isnan(number) && !number_needs_order(&orders->style, &cell, number))
        return;
    orders->has_short_months |= cell.type == CELL_TEXT && is_short_month(cell.text);
    for (DateOrder order = ORDER_UNSTATED; order <= ORDER_YMD; order++)
        if (orders->trials[order].is_possible)
            try_order(&orders->trials[order], order, &cell, orders->rows);
    if (!orders->example[0])
        keep_example(orders, &cell);
    orders->style.order = leading_order(orders);
}

// Whether fewer than half of the changes of date are changes of year.
static bool is_steady(const OrderTrial *trial) {
    return trial->new_years * 2 < trial->changes;
}

// With years of two digits, 27/01/06 may start with its year. That is ruled out if it makes nearly
// every row a new year, and another order does not.
static void rule_out_unsteady(DateOrders *orders) {
    bool has_steady = false;
    for (DateOrder order = ORDER_DMY; order <= ORDER_YMD; order++)
        has_steady |= orders->trials[order].is_possible && is_steady(&orders->trials[order]);
    for (DateOrder order = ORDER_DMY; order <= ORDER_YMD && has_steady; order++)
        orders->trials[order].is_possible &= is_steady(&orders->trials[order]);
}

// Under the heading "Month", 01/02/2020 is February.
static void prefer_firsts_of_months(DateOrders *orders, const Column *column) {
    OrderTrial *dmy = &orders->trials[ORDER_DMY], *mdy = &orders->trials[ORDER_MDY];
    const bool is_called_month = (column->meaning.ideas & (I_MONTH | I_DAY)) == I_MONTH;
    if (!is_called_month || !dmy->is_possible || !mdy->is_possible ||
        dmy->leaves_first == mdy->leaves_first)
        return;
    dmy->is_possible = !dmy->leaves_first;
    mdy->is_possible = !mdy->leaves_first;
}

static Advice advice_of_order(DateOrder order) {
    return advice_text("date_order", span_of(date_order_name(order)));
}

// Jun-01, Jun-02 and Jun-03 are more likely three days than the Junes of three years.
static void doubt_short_months(const DateOrders *orders, Schema *schema, const CellTable *cells) {
    const OrderTrial *plain = &orders->trials[ORDER_UNSTATED];
    enum { FEWEST_CHANGES = 3 }; // of the date from row to row; fewer show no pattern
    const bool year_mostly_changes = plain->new_years * 2 > plain->changes;
    if (!orders->has_short_months || plain->changes < FEWEST_CHANGES || !year_mostly_changes)
        return;
    Problem doubt;
    problem_set(&doubt, "has dates such as '%s', which may be days with no year", orders->example);
    problem_advise(&doubt, "; if they are months and years, give ", advice_of_order(ORDER_DMY));
    schema_doubt(schema, cells, schema->column_of[ROLE_DATE], &doubt);
}

static void doubt_order(const DateOrders *orders, Schema *schema, const CellTable *cells) {
    const DateOrder first = schema->dates.order;
    const bool may_be_mdy = first == ORDER_DMY && orders->trials[ORDER_MDY].is_possible;
    Problem doubt;
    problem_set(&doubt, "has dates such as '%s', and none that shows their order", orders->example);
    problem_advise(&doubt, "; give ", advice_of_order(first));
    problem_advise(&doubt, " or ", advice_of_order(may_be_mdy ? ORDER_MDY : ORDER_YMD));
    schema_doubt(schema, cells, schema->column_of[ROLE_DATE], &doubt);
}

void date_orders_settle(DateOrders *orders, Schema *schema, const CellTable *cells) {
    schema->dates.has_unix_times = orders->style.has_unix_times;
    rule_out_unsteady(orders);
    doubt_short_months(orders, schema, cells);
    if (schema->dates.order != ORDER_UNSTATED || orders->trials[ORDER_UNSTATED].is_possible)
        return;
    prefer_firsts_of_months(orders, schema_column(schema, ROLE_DATE));
    schema->dates.order = leading_order(orders);
    if (count_possible(orders) == 1)
        schema_explain(schema, schema->column_of[ROLE_DATE], "only the order %s fits every date",
                       date_order_name(schema->dates.order));
    else if (count_possible(orders) > 1)
        doubt_order(orders, schema, cells);
}
