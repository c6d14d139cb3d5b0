// Turns years by months, stations side by side, and a row for each variable into plain rows.
#include "base/memory.h"
#include "reading/lanes.h"

enum { MOST_SELECTED = 200, NONE = -1 };

// Each row beneath gives a row for each lane.
typedef struct {
    Grid grid;
    Grid *beneath;
    Lanes lanes;
    int lane;
    int above[MOST_COLUMNS];
    int *from;          // for each lane and column, the column beneath or NONE
    int label_column;   // NONE without lanes
    int selector, unit; // columns beneath, or NONE
    int first_selected, selected;
    Heading headings[MOST_COLUMNS + MOST_SELECTED + 2];
    char selected_names[MOST_SELECTED][2][FOLDED_SIZE]; // and their units
} Unfolded;

static bool read_label(Unfolded *self, int column, char label[FOLDED_SIZE], Message *why) {
    Cell cell = {CELL_NULL};
    if (column != NONE && !self->beneath->cell(self->beneath, column, true, &cell, why))
        return false;
    if (cell.type == CELL_TEXT)
        format_text(label, FOLDED_SIZE, "%.*s", (int)cell.text.length, cell.text.text);
    else if (cell.type == CELL_NULL)
        label[0] = '\0';
    else
        format_text(label, FOLDED_SIZE, "%g", cell.real);
    return true;
}

// Finds the column of the row's variable, adding it if it is new.
static bool select_column(Unfolded *self, bool may_add, Message *why) {
    char name[FOLDED_SIZE], unit[FOLDED_SIZE];
    if (!read_label(self, self->selector, name, why) || !read_label(self, self->unit, unit, why))
        return false;
    int at = self->first_selected;
    while (at < self->grid.width && (strcmp(self->headings[at].name, name) != 0 ||
                                     strcmp(self->headings[at].unit, unit) != 0))
        at++;
    self->selected = at;
    if (at < self->grid.width || !may_add)
        return true;
    if (at - self->first_selected == MOST_SELECTED) {
        message_set(why, "names more variables than the limit of %d", MOST_SELECTED);
        return grid_blame(self->beneath, self->selector, why);
    }
    char(*kept)[FOLDED_SIZE] = self->selected_names[at - self->first_selected];
    self->headings[self->grid.width++] =
        (Heading){memcpy(kept[0], name, strlen(name) + 1), memcpy(kept[1], unit, strlen(unit) + 1)};
    return true;
}

static FileStep unfolded_next(Grid *grid, Message *why) {
    Unfolded *self = (Unfolded *)grid;
    if (++self->lane < self->lanes.count)
        return FILE_ROW;
    self->lane = 0;
    const FileStep step = self->beneath->next(self->beneath, why);
    grid->line = self->beneath->line;
    grid->later_preamble = self->beneath->later_preamble;
    return step == FILE_ROW && self->selector != NONE && !select_column(self, false, why)
               ? FILE_FAILED
               : step;
}

static bool unfolded_cell(Grid *grid, int column, bool as_written, Cell *cell, Message *why) {
    Unfolded *self = (Unfolded *)grid;
    *cell = (Cell){column == self->label_column ? CELL_TEXT : CELL_NULL,
                   .text = self->lanes.labels[self->lane]};
    if (self->selector != NONE && column >= self->first_selected) {
        if (column != self->selected)
            return true;
        column = self->first_selected;
    }
    const int from = self->from[self->lane * (self->beneath->width + 2) + column];
    return from == NONE || self->beneath->cell(self->beneath, from, as_written, cell, why);
}

static bool unfolded_rewind(Grid *grid, Message *why) {
    Unfolded *self = (Unfolded *)grid;
    self->lane = self->lanes.count;
    return self->beneath->rewind(self->beneath, why);
}

static void unfolded_close(Grid *grid) {
    Unfolded *self = (Unfolded *)grid;
    self->beneath->close(self->beneath);
    memory_free(self->from);
    memory_free(self);
}

static int column_meaning(const Grid *grid, Role role) {
    for (int i = 0; i < grid->width; i++) {
        const Meaning meaning = heading_meaning(span_of(grid->headings[i].name), span_of(""));
        if (meaning.role == role && meaning.rank > RANK_LOOSE)
            return i;
    }
    return NONE;
}

// In a table of months, a first column of words such as "Sunshine" needs no heading.
static bool find_unnamed_selector(Unfolded *self, Message *why) {
    char label[FOLDED_SIZE] = "";
    const FileStep step = self->beneath->next(self->beneath, why);
    if (step == FILE_FAILED || (step == FILE_ROW && !read_label(self, 0, label, why)))
        return false;
    const Meaning meaning = heading_meaning(span_of(label), span_of(""));
    if (role_is_weather(meaning.role) && meaning.rank > RANK_LOOSE)
        self->selector = 0;
    return self->beneath->rewind(self->beneath, why);
}

// The shared columns come first, then the lanes' label, then what differs from lane to lane.
static void lay_out(Unfolded *self, const char *label, bool keeps_names) {
    const Grid *beneath = self->beneath;
    const int stride = beneath->width + 2;
    int width = 0;
    for (int i = 0; i < self->lanes.count * stride; i++)
        self->from[i] = NONE;
    for (int i = 0; i < beneath->width; i++) {
        if (self->lanes.of[i] != NO_LANE)
            continue;
        self->headings[width] =
            i == self->selector && column_meaning(beneath, ROLE_SELECTOR) == NONE
                ? (Heading){"variable", ""}
                : beneath->headings[i];
        for (int lane = 0; lane < self->lanes.count; lane++)
            self->from[lane * stride + width] = i;
        self->above[i] = width++;
    }
    self->label_column = label ? width : NONE;
    if (label)
        self->headings[width++] = (Heading){label, ""};
    self->first_selected = width;
    for (int i = 0; i < beneath->width; i++) {
        const int lane = self->lanes.of[i];
        if (lane == NO_LANE)
            continue;
        Heading heading = {keeps_names ? beneath->headings[i].name : "value",
                           beneath->headings[i].unit};
        const Span prefix = self->lanes.labels[lane];
        if (keeps_names && strncmp(heading.name, prefix.text, prefix.length) == 0 &&
            heading.name[prefix.length] == ' ')
            heading.name += prefix.length + 1;
        int at = self->first_selected;
        while (at < width && strcmp(self->headings[at].name, heading.name) != 0)
            at++;
        if (at == width)
            self->headings[width++] = heading;
        self->from[lane * stride + (self->above[i] = at)] = i;
    }
    self->grid.width = self->selector == NONE ? width : self->first_selected;
}

bool grid_unfold(Grid **grid, const Publisher *publisher, Message *why) {
    Unfolded *self = memory_array(1, sizeof *self);
    if (!self)
        return message_no_memory(why);
    Grid *beneath = self->beneath = *grid;
    const char *label = lanes_find(&self->lanes, beneath, publisher);
    const bool has_stations = label && strcmp(label, "station") == 0;
    const int value = label || publisher ? NONE : column_meaning(beneath, ROLE_VALUE);
    self->selector =
        (label && !has_stations) || value != NONE ? column_meaning(beneath, ROLE_SELECTOR) : NONE;
    if (!label && self->selector == NONE) {
        memory_free(self);
        return true;
    }
    if (!label)
        lanes_put(&self->lanes, value, span_of(""));
    self->grid = *beneath;
    self->grid.headings = self->headings;
    self->grid.next = unfolded_next;
    self->grid.rewind = unfolded_rewind;
    self->grid.cell = unfolded_cell;
    self->grid.close = unfolded_close;
    self->unit = column_meaning(beneath, ROLE_UNIT);
    self->from =
        memory_array((size_t)self->lanes.count * (size_t)(beneath->width + 2), sizeof(int));
    *grid = &self->grid;
    if (!self->from)
        return message_no_memory(why);
    if (self->selector == NONE && !has_stations && self->lanes.of[0] == NO_LANE &&
        !find_unnamed_selector(self, why))
        return false;
    lay_out(self, label, has_stations);
    FileStep step = FILE_ENDED;
    while (self->selector != NONE && (step = beneath->next(beneath, why)) == FILE_ROW)
        if (!select_column(self, true, why))
            return false;
    return step == FILE_ENDED && unfolded_rewind(*grid, why);
}

const Grid *grid_beneath(const Grid *grid) {
    return grid->next == unfolded_next ? ((const Unfolded *)grid)->beneath : grid;
}

int grid_column_above(const Grid *grid, int column) {
    return grid->next == unfolded_next ? ((const Unfolded *)grid)->above[column] : column;
}

bool grid_has_selector(const Grid *grid) {
    return grid->next == unfolded_next && ((const Unfolded *)grid)->selector != NONE;
}
