// Opens a source, and makes a plan for each of its grids.
#include "reading/places.h"
#include "reading/reader.h"
#include "reading/survey.h"

static bool find_parts(Parts *parts, const char *source, const FileOptions *options, Message *why) {
    const bool is_table = span_starts_with(span_of(source), "table:");
    parts->source = source;
    if (!is_table && !inputs_find(source, options, &parts->inputs, why)) {
        file_options_reword_as_json(why);
        return false;
    }
    const size_t count = is_table ? 1 : parts->inputs.count;
    if (!(parts->parts = memory_array(count, sizeof *parts->parts)))
        return message_no_memory(why);
    for (; parts->count < count; parts->count++) {
        parts->parts[parts->count].number = (int)parts->count;
        parts->parts[parts->count].name =
            is_table ? source : parts->inputs.items[parts->count].name;
    }
    return true;
}

static bool open_grid(Reader *reader, const Parts *parts, Part *part, const FileOptions *options,
                      bool *is_prose, Message *why) {
    *is_prose = false;
    part->grid = parts->inputs.count
                     ? grid_of_file(&parts->inputs.items[part->number], options,
                                    reader->intake.interrupt, is_prose, why)
                     : reader->tables.open(reader->tables.host, parts->source, options, why);
    return part->grid != NULL;
}

bool reader_open_part(Reader *reader, Part *part, Message *why) {
    bool is_prose;
    if (part->grid)
        return part->grid->rewind(part->grid, why);
    if (!open_grid(reader, &reader->parts, part, &reader->intake.options.file, &is_prose, why) ||
        (part->plan.is_unfolded &&
         !grid_unfold(&part->grid, part->plan.publisher->name ? part->plan.publisher : NULL, why)))
        return false;
    return part->grid->width == part->plan.width ||
           message_set(why, "'%s' changed while it was being read", part->name);
}

void reader_close_part(Part *part) {
    if (part->grid)
        part->grid->close(part->grid);
    part->grid = NULL;
}

static void close_parts(Parts *parts) {
    for (size_t i = 0; i < parts->count; i++) {
        reader_close_part(&parts->parts[i]);
        plan_free(&parts->parts[i].plan);
    }
    memory_free(parts->parts);
    inputs_free(&parts->inputs);
}

static bool read_given_places(Reader *reader, Message *why) {
    Intake *intake = &reader->intake;
    Parts parts = {0};
    ReadOptions *plain = memory_array(1, sizeof *plain);
    if (!plain)
        return message_no_memory(why);
    bool is_prose, ok = read_options_parse(span_of(""), plain, why) &&
                        find_parts(&parts, intake->options.stations, &plain->file, why);
    size_t lists = 0;
    for (Part *part = parts.parts; ok && part < parts.parts + parts.count; part++) {
        ok = open_grid(reader, &parts, part, &plain->file, &is_prose, why) &&
             plan_make(&part->plan, &part->grid, plain, &intake->given, why);
        if (ok && places_are_listed(&part->plan))
            ok = ++lists && places_read(part, &intake->given, why);
        reader_close_part(part);
    }
    if (ok && lists == 0)
        ok = message_set(why,
                         "'%s', the option stations, must have a column station and one of "
                         "latitude, longitude and elevation",
                         parts.source);
    close_parts(&parts);
    memory_free(plain);
    return ok;
}

static void list_columns(const Grid *grid, Message *list) {
    enum { MOST_LISTED = 12 };
    for (int i = 0; i < grid->width && i < MOST_LISTED; i++)
        message_append(list, "%s'%.*s'", i ? ", " : "",
                       SPAN_SHOWN(span_of(grid->headings[i].name)));
    if (grid->width > MOST_LISTED)
        message_append(list, " and %d more", grid->width - MOST_LISTED);
}

// A record has dates, and a variable unless it is a table with `day` that simply has none.
static void check_record(Part *part) {
    Plan *plan = &part->plan;
    const Grid *grid = part->grid;
    const bool has_weather = plan->variables & ~ONLY(ELEVATION);
    int numbers = NO_COLUMN;
    for (int i = plan->width - 1; i >= 0; i--)
        if (plan->columns[i].role == ROLE_VALUE ||
            (plan->columns[i].role == NO_ROLE && plan->columns[i].glance.holds == HOLDS_NUMBERS &&
             !plan_has(plan, ROLE_VALUE)))
            numbers = i;
    if (plan->problem.text[0] || (plan_is_dated(plan) && (has_weather || numbers == NO_COLUMN)))
        return;
    message_set(&plan->problem, "'%s' has no column that is known as %s among ", part->name,
                plan_is_dated(plan) ? "a weather variable" : "the date");
    list_columns(grid, &plan->problem);
    if (plan_is_dated(plan))
        message_append(&plan->problem, "; name one, such as {\"columns\":{\"radiation\":\"%s\"}}",
                       escaped(grid->headings[numbers].name).text);
    else
        message_append(&plan->problem, "; name it with {\"columns\":{\"day\":\"...\"}}");
}

static bool may_hold_weather(const Plan *plan) {
    for (int i = 0; i < plan->width; i++)
        if (role_is_weather(plan->columns[i].meaning.role))
            return true;
    return plan_has(plan, ROLE_VALUE) && plan_is_dated(plan);
}

// With {"columns":{"station":"file"}}, each file or sheet is a station.
static void name_by_file(Part *part) {
    Plan *plan = &part->plan;
    if (plan->named & 1U << ROLE_STATION) // a column has that name
        return;
    if (plan_has(plan, ROLE_STATION))
        plan_leave(plan, plan->column_of[ROLE_STATION], "the station is the file's name");
    const Span name = grid_short_name(part->grid);
    format_text(plan->preamble.station, sizeof plan->preamble.station, "%.*s", (int)name.length,
                name.text);
    plan->named |= 1U << ROLE_STATION;
}

// Notes and lists of stations may lie beside the records of a folder, an archive or a workbook.
static bool plan_part(Reader *reader, Part *part, Message *why) {
    Intake *intake = &reader->intake;
    Plan *plan = &part->plan;
    const bool has_company = reader->parts.count > 1;
    bool is_prose;
    if (!open_grid(reader, &reader->parts, part, &intake->options.file, &is_prose, why) ||
        !plan_make(plan, &part->grid, &intake->options, &intake->listed, why)) {
        part->is_passed_over = has_company && (is_prose || publisher_has_notes_in(part->name));
        return false;
    }
    check_record(part);
    if (span_matches(span_of(intake->options.columns[ROLE_STATION]), "file"))
        name_by_file(part);
    if (!has_company || (may_hold_weather(plan) && !publisher_has_notes_in(part->name)))
        return true;
    part->is_passed_over = true;
    const bool is_list = places_are_listed(plan);
    if (is_list && !places_read(part, &intake->listed, why))
        return false;
    for (int i = 0; i < plan->width; i++)
        plan_leave(plan, i,
                   is_list ? "the file gives only the stations' positions"
                           : "the file has none of the variables");
    return true;
}

// A column that the options name must be in some file.
static void check_named_columns(Reader *reader) {
    const ReadOptions *options = &reader->intake.options;
    Part *first = reader->parts.parts;
    for (Role role = 0; role < NO_ROLE; role++) {
        bool is_found = !options->columns[role][0];
        for (const Part *part = first; part < first + reader->parts.count; part++)
            is_found |= part->plan.named & 1U << role || part->plan.width == 0;
        if (is_found)
            continue;
        message_set(&first->plan.problem,
                    "'%s' has no column '%s', which {\"columns\":{\"%s\":\"...\"}} names",
                    reader->parts.source, options->columns[role], role_name(role));
        first->plan.is_blamed = first->is_passed_over = false;
        if (first->grid) {
            message_append(&first->plan.problem, "; it has ");
            list_columns(first->grid, &first->plan.problem);
        }
    }
}

// A sheet of monthly means beside the days that it sums up would be taken for more of the record.
static void check_paces(const Parts *parts) {
    Part *monthly = NULL, *finer = NULL;
    for (Part *part = parts->parts; part < parts->parts + parts->count; part++)
        if (part->has_plan && !part->is_passed_over && !plan_has(&part->plan, ROLE_STATION) &&
            !part->plan.preamble.station[0])
            *(part->plan.pace == PACE_MONTHS ? &monthly : &finer) = part;
    if (!monthly || !finer || monthly->plan.problem.text[0] || finer->plan.problem.text[0])
        return;
    const char *sheet = parts->inputs.items[finer->number].sheet;
    message_set(&monthly->plan.problem,
                "'%s' has months and '%s' has days, of one station; read only one", monthly->name,
                finer->name);
    if (sheet)
        message_append(&monthly->plan.problem, ", as with {\"sheet\":\"%s\"}", escaped(sheet).text);
}

// What is wrong with one part is kept for later, so that the others can still be shown.
static bool keep_problem(Reader *reader, Part *part, const Message *why) {
    part->plan.problem = *why;
    part->plan.is_blamed = false;
    return !why->out_of_memory && !interrupted(reader->intake.interrupt) &&
           reader->parts.inputs.count > 0;
}

bool reader_open(Reader *reader, const char *source, Span options, Message *why) {
    Intake *intake = &reader->intake;
    Parts *parts = &reader->parts;
    if (!read_options_parse(options, &intake->options, why) ||
        (intake->options.stations[0] && !read_given_places(reader, why)) ||
        !find_parts(parts, source, &intake->options.file, why))
        return false;
    size_t records = 0;
    for (Part *part = parts->parts; part < parts->parts + parts->count; part++) {
        if (interrupted(intake->interrupt))
            return message_set(why, "interrupted");
        part->has_plan = plan_part(reader, part, why);
        if (!part->has_plan && !keep_problem(reader, part, why))
            return false;
        records += !part->is_passed_over;
        if (parts->count > 1)
            reader_close_part(part);
    }
    places_name_stations(parts->parts, parts->count);
    reader->is_joined = records > 1;
    for (Part *part = parts->parts; part < parts->parts + parts->count; part++) {
        if (!part->has_plan || part->is_passed_over)
            continue;
        if (!(reader_open_part(reader, part, why) && survey(intake, part, records > 1, why)) &&
            !keep_problem(reader, part, why))
            return false;
        reader->is_joined |= rows_must_wait(&part->plan);
        if (parts->count > 1)
            reader_close_part(part);
    }
    check_paces(parts);
    check_named_columns(reader);
    return true;
}

void reader_close(Reader *reader) {
    close_parts(&reader->parts);
    roster_free(&reader->intake.stations);
    roster_free(&reader->intake.given);
    roster_free(&reader->intake.listed);
    memory_free(reader->days.items);
}
