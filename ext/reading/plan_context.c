// Headings that say too little alone: "Value", "Max", "Insolation". What is around them tells.
#include "reading/fields.h"
#include "reading/plan.h"

// The one variable that the lines name, if they name just one.
static Meaning title_meaning(Span lines) {
    enum { MOST_TITLE_LINES = 20 };
    Meaning found = {NO_ROLE};
    for (int i = 0; i < MOST_TITLE_LINES && lines.length > 0; i++) {
        const Span line = take_line(&lines);
        const char *bracket = span_find(line, ")"); // what follows a unit is the place or the years
        Meaning meaning =
            heading_meaning(bracket ? span_between(line.text, bracket + 1) : line, span_of(""));
        if (bracket && !unit_is_known(&meaning.unit))
            meaning = heading_meaning(line, span_of(""));
        if (!role_is_weather(meaning.role) || !(meaning.ideas & ~(I_UNKNOWN | I_FOREIGN)))
            continue;
        if (found.role != NO_ROLE && found.role != meaning.role)
            return (Meaning){NO_ROLE};
        found = unit_is_known(&found.unit) ? found : meaning;
    }
    return found;
}

// A column called "Value", or twelve months, hold what the title says; or else the file's name.
static void name_values(Plan *plan, const Grid *grid, int index) {
    Column *column = &plan->columns[index];
    Meaning meaning = title_meaning(grid->preamble);
    const char *origin = "the title";
    if (meaning.role == NO_ROLE) {
        meaning = title_meaning(grid_short_name(grid));
        origin = grid->is_table ? "the table's name" : "the file's name";
    }
    if (meaning.role == NO_ROLE)
        return;
    column->meaning = meaning;
    column->meaning.rank = RANK_FALLBACK;
    column->code = NULL;
    plan_explain(plan, index, "from %s", origin);
}

// "Insolation" alone is the sunshine in French, or beside a column of radiation.
static void settle_insolation(Plan *plan) {
    bool is_sunshine = false;
    for (const Column *column = plan->columns; column < plan->columns + plan->width; column++)
        is_sunshine |= column->meaning.rank > RANK_LOOSE &&
                       (column->meaning.ideas & I_FOREIGN || column->meaning.role == RADIATION);
    for (Column *column = plan->columns; column < plan->columns + plan->width && is_sunshine;
         column++)
        if (column->meaning.rank == RANK_LOOSE &&
            (column->meaning.ideas & ~(I_FOREIGN | I_TOTAL | I_DAILY)) == I_INSOLATION)
            column->meaning = (Meaning){SUNSHINE, RANK_FALLBACK, column->meaning.ideas};
}

static Ideas ideas_of(const char *text) {
    return heading_meaning(span_of(text), span_of("")).ideas;
}

static bool is_statistic(Ideas ideas) {
    return ideas & I_STATISTIC && !(ideas & ~(I_STATISTIC | I_FOREIGN));
}

// A column with no name is called c1, c2 and so on.
static bool is_nameless(const Heading *heading) {
    return heading->name[0] == 'c' && is_digit(heading->name[1]);
}

// The nearest cell at or left of the column, in the line above the names. A title does not count.
static Span cell_above(const Grid *grid, int column) {
    Span line = span_of(""), found = line;
    for (Span rest = grid->preamble; rest.length > 0;)
        line = take_line(&rest);
    const char separator = separator_of(line);
    for (int i = 0; i <= column && separator != ' '; i++) {
        const Span cell = take_field(&line, separator);
        found = i > 0 && cell.length > 0 ? cell : found;
    }
    return found;
}

// Max and Min under one merged heading. The file's reader may have taken that heading for a title,
// joined it to the first of them, or taken the two for units.
static void read_groups(Plan *plan, const Grid *grid) {
    Meaning group = {NO_ROLE};
    for (int i = 0; i < plan->width; i++) {
        const Heading *heading = &grid->headings[i];
        Meaning *meaning = &plan->columns[i].meaning;
        const Ideas below =
            heading->unit[0] && meaning->role != SUNSHINE ? ideas_of(heading->unit) : 0;
        const Ideas own = is_statistic(below) ? below : meaning->ideas;
        if (!is_statistic(meaning->ideas) && !is_nameless(heading))
            group = own & I_STATISTIC ? heading_meaning(span_of(heading->name), span_of(""))
                                      : (Meaning){NO_ROLE};
        if (!is_statistic(own) || (meaning->rank == RANK_STANDARD && !is_statistic(below)))
            continue;
        const Meaning above = heading_meaning(cell_above(grid, i), span_of(""));
        const Meaning *over = group.ideas                                            ? &group
                              : role_is_weather(above.role) || above.ideas & I_OTHER ? &above
                                                                                     : NULL;
        if (over)
            *meaning = heading_in_group(over, own);
    }
}

void plan_read_context(Plan *plan, const Grid *grid) {
    int weather = 0, values = NO_COLUMN;
    for (int i = 0; i < plan->width; i++) {
        weather += role_is_weather(plan->columns[i].meaning.role);
        values = plan->columns[i].meaning.role == ROLE_VALUE ? i : values;
    }
    if (values != NO_COLUMN && (weather == 0 || plan->is_unfolded))
        name_values(plan, grid, values);
    if (!plan->publisher->name)
        read_groups(plan, grid);
    settle_insolation(plan);
}
