#include "reading/repeats.h"

// What a column holds on the rows of two days that each come more than once.
typedef struct {
    uint64_t first, sums[2];
    bool differs;
} Marks;

// A tidy table's several places are left for solar_qc to find.
static bool is_suspect(const Plan *plan, int column) {
    const Role role = plan->columns[column].role;
    return role == NO_ROLE || (!plan->is_tidy && (role == ROLE_LATITUDE || role == ROLE_LONGITUDE));
}

bool repeats_may_hide_stations(const Plan *plan, const ReadOptions *options) {
    bool has_unused = false;
    for (int i = 0; i < plan->width; i++)
        has_unused |= is_suspect(plan, i);
    return has_unused && !plan->publisher->name && !plan_has(plan, ROLE_STATION) &&
           !options->left_out[ROLE_STATION] && !options->station[0];
}

static bool mark_row(Part *part, int day, bool is_first, Marks *marks, Message *why) {
    for (int i = 0; i < part->plan.width; i++) {
        Cell cell;
        if (!is_suspect(&part->plan, i))
            continue;
        if (!part->grid->cell(part->grid, i, true, &cell, why))
            return false;
        const uint64_t hash =
            cell.type == CELL_NULL
                ? 0
                : span_hash(cell.type == CELL_TEXT
                                ? cell.text
                                : (Span){(const char *)&cell.real, sizeof cell.real});
        marks[i].first = is_first ? hash : marks[i].first;
        marks[i].differs |= day == 0 && hash != marks[i].first;
        marks[i].sums[day] += hash;
    }
    return true;
}

// A column of stations differs within a day, and holds the same names on another day.
static void accuse(Intake *intake, Part *part, const Marks *marks) {
    Plan *plan = &part->plan;
    int found = NO_COLUMN;
    for (int i = plan->width - 1; i >= 0; i--)
        if (marks[i].differs && marks[i].sums[0] == marks[i].sums[1] &&
            (found == NO_COLUMN || plan->columns[i].glance.holds == HOLDS_WORDS ||
             plan->columns[found].glance.holds != HOLDS_WORDS))
            found = i;
    if (found == NO_COLUMN)
        return;
    if (plan->columns[found].role != NO_ROLE && plan_has(plan, ROLE_LATITUDE)) {
        plan->is_named_by_place = intake->has_new_stations = true;
        plan_explain(plan, found, "each position is a station");
        return;
    }
    const Escaped name = escaped(part->grid->headings[found].name);
    plan->columns[found].meaning.role = NO_ROLE;
    const bool is_hours =
        plan->columns[found].glance.largest == 23 || plan->columns[found].glance.largest == 24;
    plan_doubt(
        plan, part->grid, found,
        "tells apart rows of the same day; if it holds %s, give {\"columns\":{\"%s\":\"%s\"}}, "
        "and if not, {\"columns\":{\"station\":null}}",
        is_hours ? "hours" : "stations", is_hours ? "time" : "station", name.text);
}

bool repeats_look(Intake *intake, Part *part, const Keyed *stamps, size_t count, Message *why) {
    // The first two stamps of those that come most often.
    size_t starts[2] = {0, 0}, longest = 1, found = 0;
    for (size_t start = 0, end = 0; start < count; start = end) {
        while (end < count && stamps[end].key == stamps[start].key)
            end++;
        found = end - start > longest ? 0 : found;
        longest = end - start > longest ? end - start : longest;
        if (end - start == longest && found < 2)
            starts[found++] = start;
    }
    if (longest < 2 || found < 2)
        return true;
    Marks *marks = memory_array((size_t)part->plan.width, sizeof *marks);
    bool ok = marks ? part->grid->rewind(part->grid, why) : message_no_memory(why);
    size_t taken[2] = {0, 0};
    for (size_t row = 1; marks && ok && taken[0] + taken[1] < 2 * longest; row++) {
        const FileStep step = grid_next(part->grid, why);
        ok = step != FILE_FAILED;
        if (step != FILE_ROW)
            break;
        for (int day = 0; day < 2 && ok; day++)
            if (taken[day] < longest && stamps[starts[day] + taken[day]].index == row)
                ok = mark_row(part, day, day == 0 && taken[0] == 0, marks, why), taken[day]++;
    }
    if (marks && ok)
        accuse(intake, part, marks);
    memory_free(marks);
    return ok;
}
