// Settles the order of day, month and year from a column as a whole.
#ifndef SOLAR_READING_DATE_ORDER_H
#define SOLAR_READING_DATE_ORDER_H

#include "reading/intake.h"

enum { ORDERS = ORDER_YMD + 1 };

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
    DateStyle style; // the likeliest so far
    int64_t rows;
    bool has_short_months;
    char example[FOLDED_SIZE];
} Orders;

void orders_start(Orders *self, const Plan *plan);

// Tries each order on the row that the grid rests on.
void orders_try(Orders *self, const Part *part);
bool orders_are_settled(const Orders *self);

// Gives the plan its style of dates, or a doubt.
void orders_settle(Orders *self, Plan *plan, const Grid *grid);

#endif
