#include "reading/lanes.h"

#include "base/memory.h"
#include "reading/fields.h"
#include "text/calendar.h"

void lanes_put(Lanes *self, int column, Span label) {
    int lane = 0;
    while (lane < self->count && !span_equal(self->labels[lane], label))
        lane++;

    self->count += lane == self->count;
    self->labels[lane] = label;
    self->of[column] = lane;
}

static void clear_lanes(Lanes *self) {
    self->count = 0;
    for (int i = 0; i < self->grid->width; i++)
        self->of[i] = NO_LANE;
}

// J F M A M J J A S O N D, in which a repeated letter has become M_2; January is E in Spanish.
static bool find_initials(Lanes *self) {
    static const char initials[] = "jfmamjjasond";
    const Grid *grid = self->grid;
    for (int first = 0; first + 12 <= grid->width; first++) {
        int month = 0;
        for (const char *name;
             month < 12 && (name = grid->headings[first + month].name)[0] &&
             (name[1] == '\0' || name[1] == '_') &&
             (to_lower(name[0]) == initials[month] || (month == 0 && to_lower(name[0]) == 'e'));)
            month++;
        for (int i = 0; i < 12 && month == 12; i++)
            lanes_put(self, first + i, span_of(calendar_month_name(i + 1)));
        if (month == 12)
            return true;
    }
    return false;
}

const char *lanes_find(Lanes *self, const Grid *grid, const Publisher *publisher) {
    self->grid = grid;
    clear_lanes(self);
    if (publisher && publisher->has_stations_above) {
        Span line = span_of("");
        for (Span rest = grid->preamble; rest.length > 0;)
            line = take_line(&rest);
        const char separator = separator_of(line);
        for (int i = 0; i < grid->width && separator != ' '; i++) {
            const Span station = take_field(&line, separator);
            if (station.length > 0)
                lanes_put(self, i, station);
        }
        return self->count > 0 ? "station" : NULL;
    }
    if (find_initials(self))
        return "month";
    static const struct {
        const char *name;
        int low, high, fewest;
    } kinds[] = {{"month", 0, 0, 3}, {"month", 1, 12, 12}, {"year", 1700, 2200, 2}};
    for (size_t kind = 0; kind < COUNT_OF(kinds); kind++) {
        int columns = 0;
        for (int i = 0; i < grid->width; i++) {
            const Span name = span_of(grid->headings[i].name);
            double number;
            if (kinds[kind].high == 0
                    ? calendar_month_named(name) > 0
                    : number_parse(name, MARK_POINT, &number) == NUMBER_OK &&
                          number >= kinds[kind].low && number <= kinds[kind].high) {
                lanes_put(self, i, name);
                columns++;
            }
        }
        // Columns 1 to 12 are not months where there are enough to be a month's days.
        if (columns >= kinds[kind].fewest && columns == self->count &&
            (kind != 1 || grid->width < 28))
            return kinds[kind].name;
        clear_lanes(self);
    }
    return NULL;
}
