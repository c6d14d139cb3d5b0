// Finds the months, years or stations that stand side by side in a grid. Each is a lane.
#ifndef SOLAR_READING_LANES_H
#define SOLAR_READING_LANES_H

#include "reading/grid.h"

enum { MOST_LANES = MOST_COLUMNS, NO_LANE = -1 };

typedef struct {
    const Grid *grid;
    int count;
    Span labels[MOST_LANES];
    int of[MOST_COLUMNS]; // for each column; NO_LANE if all lanes share it
} Lanes;

// Says what they are: "month", "year" or "station"; or NULL if there are none.
const char *lanes_find(Lanes *self, const Grid *grid, const Publisher *publisher);

// Puts a column in the lane of that label, which may be new.
void lanes_put(Lanes *self, int column, Span label);

#endif
