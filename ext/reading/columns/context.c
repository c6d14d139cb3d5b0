// Completes the meaning of a heading from the title, the name of the file, or the other headings.
#include "reading/columns/context.h"

enum { MOST_TITLE_ROWS = 20 };

static Meaning meaning_of_words(Span text) {
    return heading_meaning(text, span_of(""));
}

// What follows a unit in a title is the place or the years, and is left off.
static Meaning meaning_of_title(Span line) {
    const char *bracket = span_find(line, ")");
    if (bracket) {
        const Meaning meaning = meaning_of_words(span_between(line.text, bracket + 1));
        if (unit_is_known(&meaning.unit))
            return meaning;
    }
    return meaning_of_words(line);
}

// The one variable that the rows name, if they name just one.
static Meaning find_titled_variable(Preamble titles) {
    Meaning found = NO_MEANING;
    for (int i = 0; i < MOST_TITLE_ROWS && titles.text.length > 0; i++) {
        const Meaning meaning = meaning_of_title(preamble_take_row(&titles).text);
        const bool has_known_word = meaning.ideas & ~(I_UNKNOWN | I_FOREIGN);
        if (!role_is_weather(meaning.role) || !has_known_word)
            continue;
        if (found.role != NO_ROLE && found.role != meaning.role)
            return NO_MEANING;
        if (!unit_is_known(&found.unit))
            found = meaning;
    }
    return found;
}

// A column called "Value", or twelve months, hold what the title says; or else the file's name.
static void name_values(Schema *schema, const CellTable *cells) {
    int values = NO_COLUMN;
    bool has_weather = false;
    for (int i = 0; i < schema->width; i++) {
        has_weather |= role_is_weather(schema->columns[i].meaning.role);
        if (schema->columns[i].meaning.role == ROLE_VALUE)
            values = i;
    }
    if (values == NO_COLUMN || (has_weather && !schema->is_unfolded))
        return;
    Meaning meaning = find_titled_variable(cells->preamble);
    const char *origin = "the title";
    if (meaning.role == NO_ROLE) {
        meaning = find_titled_variable(preamble_of_text(cells_short_name(cells)));
        origin = cells->is_sql ? "the table's name" : "the file's name";
    }
    if (meaning.role == NO_ROLE)
        return;
    Column *column = &schema->columns[values];
    column->meaning = meaning;
    column->meaning.rank = RANK_FALLBACK;
    column->code = NULL;
    schema_explain(schema, values, "from %s", origin);
}

// "Insolation" alone is the sunshine in French, or beside a column of radiation.
static void settle_insolation(Schema *schema) {
    bool is_sunshine = false;
    for (int i = 0; i < schema->width; i++) {
        const Meaning *meaning = &schema->columns[i].meaning;
        if (meaning->rank > RANK_LOOSE &&
            (meaning->ideas & I_FOREIGN || meaning->role == RADIATION))
            is_sunshine = true;
    }
    for (int i = 0; i < schema->width && is_sunshine; i++) {
        Meaning *meaning = &schema->columns[i].meaning;
        const Ideas ideas = meaning->ideas;
        if (meaning->rank == RANK_LOOSE &&
            (ideas & ~(I_FOREIGN | I_TOTAL | I_DAILY)) == I_INSOLATION)
            *meaning = (Meaning){.role = SUNSHINE, .rank = RANK_FALLBACK, .ideas = ideas};
    }
}

// Whether the words say no more than maximum, minimum or mean.
static bool is_statistic(Ideas ideas) {
    return ideas & I_STATISTIC && !(ideas & ~(I_STATISTIC | I_FOREIGN));
}

// A column with no name is called c1, c2 and so on.
static bool is_nameless(const Heading *heading) {
    return heading->name[0] == 'c' && is_digit(heading->name[1]);
}

// The nearest cell at or left of the column, in the row above the names. The first cell is a title.
static Span cell_above(const CellTable *cells, int column) {
    PreambleRow row = preamble_last_row(cells->preamble);
    Span found = span_of("");
    for (int i = 0; i <= column && row.separator != SEPARATOR_SPACES; i++) {
        const Span cell = preamble_take_text(&row);
        if (i > 0 && cell.length > 0)
            found = cell;
    }
    return found;
}

// Max and Min may stand under one merged heading. The file's reader may have taken that heading for
// a title, joined it to the first of them, or taken the two for units.
static void read_merged_headings(Schema *schema, const CellTable *cells) {
    Meaning group = NO_MEANING; // of the last heading that may reach over this column
    for (int i = 0; i < schema->width; i++) {
        const Heading *heading = &cells->headings[i];
        Meaning *meaning = &schema->columns[i].meaning;
        // Under the sunshine, "min" is minutes.
        const bool may_have_label = heading->unit[0] && meaning->role != SUNSHINE;
        const Ideas below = may_have_label ? meaning_of_words(span_of(heading->unit)).ideas : 0;
        const Ideas own = is_statistic(below) ? below : meaning->ideas;
        if (!is_statistic(meaning->ideas) && !is_nameless(heading))
            group = own & I_STATISTIC ? meaning_of_words(span_of(heading->name)) : NO_MEANING;
        if (!is_statistic(own) || (meaning->rank == RANK_STANDARD && !is_statistic(below)))
            continue;
        const Meaning above = meaning_of_words(cell_above(cells, i));
        if (group.ideas)
            *meaning = heading_in_group(&group, own);
        else if (role_is_weather(above.role) || above.ideas & I_OTHER)
            *meaning = heading_in_group(&above, own);
    }
}

void context_complete_meanings(Schema *schema, const CellTable *cells) {
    name_values(schema, cells);
    if (!publisher_is_known(schema->publisher))
        read_merged_headings(schema, cells);
    settle_insolation(schema);
}
