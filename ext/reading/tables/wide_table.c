// Turns years by months, stations side by side, and a row for each variable into plain rows.
#include "reading/tables/wide_table.h"

#include "base/memory.h"
#include "reading/tables/side_by_side.h"

enum {
    MOST_SELECTED = 200, // variables that a selector may name
    ADDED_COLUMNS = 2    // the groups' label, and their value
};

typedef struct {
    char name[FOLDED_SIZE], unit[FOLDED_SIZE];
} SelectedName;

// Each original row gives a row for each group. The shared columns come first, then the groups'
// label, and then the columns that differ from group to group.
typedef struct {
    CellTable cells;
    CellTable *original;
    SideBySide groups;
    int group;                   // of the present row
    int went_into[MOST_COLUMNS]; // for each original column
    int *came_from;              // for each group and column: the original column, or NO_COLUMN
    int label_column;            // or NO_COLUMN
    int first_value_column;
    int selector, unit; // original columns, or NO_COLUMN
    int selected;       // the column of the variable that the selector names in the present row
    Heading headings[MOST_COLUMNS + ADDED_COLUMNS + MOST_SELECTED];
    SelectedName selected_names[MOST_SELECTED];
} WideTable;

static int *came_from(const WideTable *self, int group, int column) {
    return &self->came_from[group * (self->original->width + ADDED_COLUMNS) + column];
}

static bool read_label(WideTable *self, int column, char label[FOLDED_SIZE], Problem *why) {
    Cell cell = {.type = CELL_NULL};
    if (column != NO_COLUMN && !cells_as_written(self->original, column, &cell, why))
        return false;
    if (cell.type == CELL_TEXT)
        format_text(label, FOLDED_SIZE, "%.*s", (int)cell.text.length, cell.text.text);
    else if (cell.type == CELL_NULL)
        label[0] = '\0';
    else
        format_text(label, FOLDED_SIZE, "%g", cell.real);
    return true;
}

// Finds the column of the row's variable. That of a new variable is one past the last.
static bool select_column(WideTable *self, SelectedName *named, Problem *why) {
    if (!read_label(self, self->selector, named->name, why) ||
        !read_label(self, self->unit, named->unit, why))
        return false;
    self->selected = self->first_value_column;
    for (; self->selected < self->cells.width; self->selected++) {
        const Heading *heading = &self->headings[self->selected];
        if (strcmp(heading->name, named->name) == 0 && strcmp(heading->unit, named->unit) == 0)
            break;
    }
    return true;
}

// Reads every row, and adds a column for each variable that the selector names.
static bool add_selected_columns(WideTable *self, Problem *why) {
    for (;;) {
        const FileStep step = cells_next(self->original, why);
        if (step != FILE_ROW)
            return step == FILE_ENDED;
        SelectedName named;
        if (!select_column(self, &named, why))
            return false;
        if (self->selected < self->cells.width)
            continue;
        const int count = self->cells.width - self->first_value_column;
        if (count == MOST_SELECTED) {
            problem_set(why, "names more variables than the limit of %d", MOST_SELECTED);
            return cells_blame(self->original, self->selector, why);
        }
        SelectedName *kept = &self->selected_names[count];
        *kept = named;
        self->headings[self->cells.width++] = (Heading){.name = kept->name, .unit = kept->unit};
    }
}

static FileStep wide_next(CellTable *cells, Problem *why) {
    WideTable *self = (WideTable *)cells;
    self->group++;
    if (self->group < self->groups.count)
        return FILE_ROW;
    self->group = 0;
    const FileStep step = cells_next(self->original, why);
    cells->line = self->original->line;
    cells->later_preamble = self->original->later_preamble;
    if (step != FILE_ROW || self->selector == NO_COLUMN)
        return step;
    SelectedName named;
    return select_column(self, &named, why) ? FILE_ROW : FILE_FAILED;
}

static bool wide_cell(CellTable *cells, int column, CellForm form, Cell *cell, Problem *why) {
    const WideTable *self = (WideTable *)cells;
    *cell = cell_of_text(self->groups.labels[self->group]);
    if (column == self->label_column)
        return true;
    cell->type = CELL_NULL;
    if (self->selector != NO_COLUMN && column >= self->first_value_column) {
        if (column != self->selected)
            return true;
        column = self->first_value_column;
    }
    const int from = *came_from(self, self->group, column);
    return from == NO_COLUMN || self->original->cell(self->original, from, form, cell, why);
}

static bool wide_rewind(CellTable *cells, Problem *why) {
    WideTable *self = (WideTable *)cells;
    self->group = self->groups.count;
    return cells_rewind(self->original, why);
}

static void wide_close(CellTable *cells) {
    WideTable *self = (WideTable *)cells;
    self->original->close(self->original);
    memory_free(self->came_from);
    memory_free(self);
}

static int find_column(const CellTable *cells, Role role) {
    for (int i = 0; i < cells->width; i++) {
        const Meaning meaning = heading_meaning(span_of(cells->headings[i].name), span_of(""));
        if (meaning.role == role && meaning.rank > RANK_LOOSE)
            return i;
    }
    return NO_COLUMN;
}

// In a table of months, a first column of words such as "Sunshine" needs no heading.
static bool find_unnamed_selector(WideTable *self, Problem *why) {
    char label[FOLDED_SIZE] = "";
    const FileStep step = cells_next(self->original, why);
    if (step == FILE_FAILED || (step == FILE_ROW && !read_label(self, 0, label, why)))
        return false;
    const Meaning meaning = heading_meaning(span_of(label), span_of(""));
    if (role_is_weather(meaning.role) && meaning.rank > RANK_LOOSE)
        self->selector = 0;
    return cells_rewind(self->original, why);
}

static int add_column(WideTable *self, Heading heading) {
    self->headings[self->cells.width] = heading;
    return self->cells.width++;
}

// A station's columns keep their names, without the station's own in front.
static Heading heading_in_its_group(const WideTable *self, int column) {
    Heading heading = self->original->headings[column];
    const Span label = self->groups.labels[self->groups.group_of[column]];
    if (self->groups.role != ROLE_STATION)
        heading.name = role_name(ROLE_VALUE);
    else if (strncmp(heading.name, label.text, label.length) == 0 &&
             heading.name[label.length] == ' ')
        heading.name += label.length + 1;
    return heading;
}

static void add_shared_columns(WideTable *self) {
    const CellTable *original = self->original;
    for (int i = 0; i < original->width; i++) {
        if (self->groups.group_of[i] != NO_GROUP)
            continue;
        Heading heading = original->headings[i];
        if (i == self->selector && find_column(original, ROLE_SELECTOR) == NO_COLUMN)
            heading = (Heading){.name = role_name(ROLE_SELECTOR), .unit = ""};
        self->went_into[i] = add_column(self, heading);
        for (int group = 0; group < self->groups.count; group++)
            *came_from(self, group, self->went_into[i]) = i;
    }
}

static void add_value_columns(WideTable *self) {
    self->first_value_column = self->cells.width;
    for (int i = 0; i < self->original->width; i++) {
        const int group = self->groups.group_of[i];
        if (group == NO_GROUP)
            continue;
        const Heading heading = heading_in_its_group(self, i);
        int column = self->first_value_column;
        while (column < self->cells.width && strcmp(self->headings[column].name, heading.name) != 0)
            column++;
        if (column == self->cells.width)
            add_column(self, heading);
        self->went_into[i] = column;
        *came_from(self, group, column) = i;
    }
}

static bool lay_out(WideTable *self, Problem *why) {
    const Role role = self->groups.role;
    const size_t count =
        (size_t)self->groups.count * (size_t)(self->original->width + ADDED_COLUMNS);
    self->came_from = memory_array(count, sizeof *self->came_from);
    if (!self->came_from)
        return problem_no_memory(why);
    for (size_t i = 0; i < count; i++)
        self->came_from[i] = NO_COLUMN;
    const bool may_lack_heading =
        self->selector == NO_COLUMN && role != ROLE_STATION && self->groups.group_of[0] == NO_GROUP;
    if (may_lack_heading && !find_unnamed_selector(self, why))
        return false;
    add_shared_columns(self);
    self->label_column = NO_COLUMN;
    if (role != NO_ROLE)
        self->label_column = add_column(self, (Heading){.name = role_name(role), .unit = ""});
    add_value_columns(self);
    if (self->selector == NO_COLUMN)
        return true;
    self->cells.width = self->first_value_column; // The selected variables replace the value.
    return add_selected_columns(self, why);
}

// Sets the groups and the selector, and says whether there is either.
static bool needs_unfolding(WideTable *self, const Publisher *publisher) {
    const CellTable *original = self->original;
    side_by_side_find(&self->groups, original, publisher);
    self->selector = NO_COLUMN;
    if (self->groups.role != NO_ROLE) {
        if (self->groups.role != ROLE_STATION)
            self->selector = find_column(original, ROLE_SELECTOR);
        return true;
    }
    // Without groups, a selector goes with a column of values, which is then the one group.
    const int value = publisher_is_known(publisher) ? NO_COLUMN : find_column(original, ROLE_VALUE);
    if (value == NO_COLUMN)
        return false;
    side_by_side_put(&self->groups, value, span_of(""));
    self->selector = find_column(original, ROLE_SELECTOR);
    return self->selector != NO_COLUMN;
}

bool wide_table_unfold(CellTable **cells, const Publisher *publisher, Problem *why) {
    WideTable *self = memory_array(1, sizeof *self);
    if (!self)
        return problem_no_memory(why);
    self->original = *cells;
    if (!needs_unfolding(self, publisher)) {
        memory_free(self);
        return true;
    }
    self->cells = *self->original;
    self->cells.width = 0;
    self->cells.headings = self->headings;
    self->cells.next = wide_next;
    self->cells.rewind = wide_rewind;
    self->cells.cell = wide_cell;
    self->cells.close = wide_close;
    self->unit = find_column(self->original, ROLE_UNIT);
    *cells = &self->cells;
    return lay_out(self, why) && wide_rewind(*cells, why);
}

static const WideTable *as_wide(const CellTable *cells) {
    return cells->next == wide_next ? (const WideTable *)cells : NULL;
}

const CellTable *wide_table_original(const CellTable *cells) {
    return as_wide(cells) ? as_wide(cells)->original : cells;
}

int wide_table_column_from(const CellTable *cells, int original_column) {
    return as_wide(cells) ? as_wide(cells)->went_into[original_column] : original_column;
}

bool wide_table_has_selector(const CellTable *cells) {
    return as_wide(cells) && as_wide(cells)->selector != NO_COLUMN;
}
