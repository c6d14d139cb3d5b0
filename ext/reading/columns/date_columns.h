// "Day" may be a date, a day of the month or a weekday: the first values tell which.
#ifndef SOLAR_READING_COLUMNS_DATE_COLUMNS_H
#define SOLAR_READING_COLUMNS_DATE_COLUMNS_H

#include "reading/options.h"
#include "reading/schema.h"

// Before the roles are chosen, corrects the meanings of the columns about time.
void date_columns_weigh(Schema *schema, const CellTable *cells);

// After that, leaves out the parts that are not needed, and notes how the rest are written.
void date_columns_settle(Schema *schema, const CellTable *cells, const ReadOptions *options);

#endif
