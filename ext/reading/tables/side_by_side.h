// Finds the months, years or stations that stand side by side in a table. The columns of one
// month, year or station are a group.
#ifndef SOLAR_READING_TABLES_SIDE_BY_SIDE_H
#define SOLAR_READING_TABLES_SIDE_BY_SIDE_H

#include "reading/tables/cell_table.h"

enum { NO_GROUP = -1 };

typedef struct {
    Role role; // what the groups are: ROLE_MONTH, ROLE_YEAR or ROLE_STATION; else NO_ROLE
    int count;
    Span labels[MOST_COLUMNS];
    int group_of[MOST_COLUMNS]; // for each column; NO_GROUP if all groups share it
} SideBySide;

void side_by_side_find(SideBySide *groups, const CellTable *cells, const Publisher *publisher);

// Puts a column in the group of that label, which may be new.
void side_by_side_put(SideBySide *groups, int column, Span label);

#endif
