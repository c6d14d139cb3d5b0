// Settles the order of day, month and year from a column as a whole.
#ifndef SOLAR_READING_SCAN_DATE_ORDER_H
#define SOLAR_READING_SCAN_DATE_ORDER_H

#include "reading/source.h"

// How the dates fare when they are read in one order.
typedef struct {
    bool is_possible;
    int64_t failed_at;          // the row
    int64_t changes, new_years; // how often the date differs from the last, and the year does
    bool leaves_first;          // some date is not the first of its month
    Period last;
} OrderTrial;

typedef struct {
    OrderTrial trials[ORDER_YMD + 1];
    DateStyle style; // the likeliest so far
    int64_t rows;
    bool has_short_months;
    char example[FOLDED_SIZE];
} DateOrders;

void date_orders_start(DateOrders *orders, const Schema *schema);

// Tries each order on the table's current row.
void date_orders_try(DateOrders *orders, const SourceTable *table);
bool date_orders_are_settled(const DateOrders *orders);

// Gives the schema its style of dates, or a doubt.
void date_orders_settle(DateOrders *orders, Schema *schema, const CellTable *cells);

#endif
