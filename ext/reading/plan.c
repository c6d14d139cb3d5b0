#include "reading/plan.h"

static const Code no_codes[] = {{NULL}};
static const Publisher own_sheet = {.codes = no_codes, .has_own_words = true};

static bool is_name(const char *name, const char *wanted) {
    Folded folded, bare;
    fold(span_of(wanted), &folded);
    heading_fold_bare(span_of(name), &bare);
    return folded.length > 0 && span_equal(folded_span(&folded), folded_span(&bare));
}

// The column of exactly that name; else in any letter case; else but for brackets and punctuation.
static int find_column(const Grid *grid, const char *wanted) {
    for (int closeness = 0; closeness < 3; closeness++)
        for (int i = 0; i < grid->width; i++) {
            const char *name = grid->headings[i].name;
            if (closeness == 0   ? strcmp(name, wanted) == 0
                : closeness == 1 ? span_matches(span_trim(span_of(name)), wanted)
                                 : is_name(name, wanted))
                return i;
        }
    return NO_COLUMN;
}

static void read_heading(Plan *plan, const Heading *heading, Column *column) {
    const Code *code = column->code = publisher_code(plan->publisher, heading->name);
    column->meaning = code ? (Meaning){code->role, RANK_PUBLISHER}
                      : plan->publisher->has_own_words
                          ? heading_meaning(span_of(heading->name), span_of(heading->unit))
                          : (Meaning){NO_ROLE};
    if (code && code->role == RADIATION && plan->preamble.has_sunshine) {
        static const Code sunshine = {"", SUNSHINE, "h"};
        column->code = &sunshine;
        column->meaning.role = SUNSHINE;
    }
    // Anyone may add a column under its standard name to a publisher's file.
    const Role last = plan->publisher->has_own_words ? ROLE_DAY : ROLE_LONGITUDE;
    for (Role role = 0; role <= last && !code; role++)
        if (span_matches(span_trim(span_of(heading->name)), role_name(role))) {
            column->meaning.role = role;
            column->meaning.rank = RANK_STANDARD;
        }
}

static void apply_options(Plan *plan, const Grid *grid, const ReadOptions *options) {
    for (Role role = 0; role < NO_ROLE; role++) {
        int named =
            options->columns[role][0] ? find_column(grid, options->columns[role]) : NO_COLUMN;
        if (options->columns[role][0] && named == NO_COLUMN && plan->is_unfolded &&
            (named = find_column(grid_beneath(grid), options->columns[role])) != NO_COLUMN)
            named = grid_column_above(grid, named);
        if (named == NO_COLUMN || named >= plan->width)
            continue;
        Column *column = &plan->columns[named];
        plan->named |= 1U << role;
        if (column->meaning.role != role) {
            column->code = NULL;
            column->meaning.unit = (Unit){""};
        }
        column->meaning.role = role;
        column->meaning.rank = RANK_OPTION;
        column->reason[0] = '\0';
    }
}

static bool has_standard_names(const Plan *plan, const Grid *grid) {
    bool has_variable = false, has_other_dates = false;
    const Meaning *day = NULL;
    for (int i = 0; i < plan->width; i++) {
        const Meaning *meaning = &plan->columns[i].meaning;
        const Span name = span_trim(span_of(grid->headings[i].name));
        has_variable |=
            role_is_weather(meaning->role) && span_matches(name, role_name(meaning->role));
        if (span_matches(name, "day"))
            day = meaning;
        else
            has_other_dates |= meaning->role == ROLE_DATE || meaning->role == ROLE_MONTH;
    }
    return !plan->publisher->name && has_variable && day &&
           (day->role == ROLE_DATE || !has_other_dates);
}

// One word throughout may be a code for a missing value, which the reading will ask about.
static void leave_if_unfit(Plan *plan, int index, const ReadOptions *options) {
    const Glance *glance = &plan->columns[index].glance;
    const Role role = plan->columns[index].meaning.role;
    const Rank rank = plan->columns[index].meaning.rank;
    const bool is_basic =
        rank == RANK_STANDARD && role_is_variable(role) && BASIC_VARIABLES & ONLY(role);
    if (role != NO_ROLE && options->left_out[role])
        plan_leave(plan, index, "left out by the options");
    else if (!(role_is_variable(role) || role == ROLE_LONGITUDE) || rank >= RANK_PUBLISHER ||
             is_basic)
        return;
    else if (glance->holds == HOLDS_WORDS && (glance->words_vary || plan->is_tidy))
        plan_leave(plan, index, "holds words, not numbers");
    else if (glance->holds == HOLDS_DATES || (glance->holds == HOLDS_CLOCKS && role != SUNSHINE))
        plan_leave(plan, index, "holds times, not numbers");
}

static bool start_columns(Plan *plan, Grid *grid, char first_station[FOLDED_SIZE], Message *why) {
    memory_free(plan->columns);
    plan->width = grid->width;
    plan->columns = memory_array((size_t)grid->width, sizeof *plan->columns);
    if (!plan->columns) {
        plan->width = 0;
        return message_no_memory(why);
    }
    for (int i = 0; i < plan->width; i++)
        plan->columns[i] = (Column){NO_ROLE, .scale = 1};
    return plan_glance(plan, grid, first_station, why);
}

bool plan_make(Plan *plan, Grid **unfolded, const ReadOptions *options, Roster *listed,
               Message *why) {
    const Grid *plain = *unfolded;
    char first_station[FOLDED_SIZE] = "";
    for (Role role = 0; role < NO_ROLE; role++)
        plan->column_of[role] = NO_COLUMN;
    if (!start_columns(plan, *unfolded, first_station, why))
        return false;
    const Publisher *publisher = plain->publisher;
    if (!publisher && !publisher_of_columns(plain->headings, plain->width, plain->head,
                                            span_of(first_station), &publisher))
        return message_no_memory(why);
    plan->publisher = publisher ? publisher : &own_sheet;
    if (!preamble_read(plain->preamble, publisher, &plan->preamble, listed))
        return message_no_memory(why);
    if (!grid_unfold(unfolded, publisher, why) ||
        ((plan->is_unfolded = *unfolded != plain) &&
         !start_columns(plan, *unfolded, first_station, why)))
        return false;

    const Grid *grid = *unfolded;

    for (int i = 0; i < plan->width; i++)
        read_heading(plan, &grid->headings[i], &plan->columns[i]);
    plan_read_context(plan, grid);
    apply_options(plan, grid, options);
    plan_weigh_dates(plan, grid);
    plan->is_tidy = has_standard_names(plan, grid);
    for (int i = 0; i < plan->width; i++)
        leave_if_unfit(plan, i, options);
    for (Role role = 0; role < NO_ROLE; role++)
        plan_choose_column(plan, grid, role);
    plan->is_named_by_place = plan->publisher->has_grid_points && plan_has(plan, ROLE_LATITUDE) &&
                              !plan_has(plan, ROLE_STATION) && isnan(plan->preamble.place.latitude);
    plan_settle_dates(plan, grid, options);
    for (int i = 0; i < plan->width; i++)
        if (plan_forgives_text(plan, plan->columns[i].role))
            plan_explain(plan, i, "stray text counts as missing");
        else if (!plan->columns[i].reason[0])
            plan_explain(plan, i,
                         plan->columns[i].meaning.ideas & I_OTHER || publisher
                             ? "is not one of the variables"
                             : "its name is not known");
    return true;
}

void plan_free(Plan *plan) {
    memory_free(plan->columns);
}
