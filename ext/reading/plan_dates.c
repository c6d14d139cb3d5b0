// "Day" may be a date, a day of the month or a weekday: the first rows tell which.
#include "reading/plan.h"

static bool is_time_role(Role role) {
    return role >= ROLE_DATE && role <= ROLE_MINUTE;
}

static bool is_named(const Grid *grid, int column, const char *name) {
    return span_matches(span_trim(span_of(grid->headings[column].name)), name);
}

static void weigh(Plan *plan, const Grid *grid, int index) {
    Column *column = &plan->columns[index];
    Meaning *meaning = &column->meaning;
    const bool holds_dates = column->glance.holds == HOLDS_DATES || column->glance.largest >= 1e4;
    if (is_named(grid, index, "hr") && column->glance.holds == HOLDS_NUMBERS &&
        column->glance.largest <= 24 && !column->glance.suffix[0])
        *meaning = (Meaning){ROLE_TIME, RANK_WORDS};
    if (is_named(grid, index, "min") && index > 0 && column[-1].meaning.role == ROLE_TIME &&
        column[-1].glance.holds == HOLDS_NUMBERS)
        *meaning = (Meaning){ROLE_MINUTE, RANK_WORDS};
    if (!is_time_role(meaning->role) || (meaning->rank == RANK_OPTION && meaning->role != ROLE_DAY))
        return;
    if (holds_dates) {
        if (meaning->role != ROLE_DATE && meaning->role != ROLE_DAY &&
            meaning->rank > RANK_FALLBACK)
            meaning->rank = RANK_FALLBACK;
        if (meaning->role == ROLE_DATE && meaning->rank == RANK_STANDARD)
            meaning->rank = RANK_WORDS;
        meaning->role = ROLE_DATE;
    } else if (meaning->rank == RANK_OPTION) {
        return;
    } else if (meaning->rank == RANK_LOOSE) {
        meaning->role = NO_ROLE;
    } else if (column->glance.holds == HOLDS_WORDS ||
               (meaning->role == ROLE_TIME && column->glance.largest > 2400)) {
        if (meaning->role != ROLE_DATE)
            meaning->rank = RANK_LOOSE; // weekdays, or dates that cannot be read
    } else if (meaning->role == ROLE_DATE && column->glance.holds != HOLDS_NOTHING) {
        *meaning = (Meaning){column->glance.holds == HOLDS_MONTHS   ? ROLE_MONTH
                             : column->glance.holds == HOLDS_CLOCKS ? ROLE_TIME
                                                                    : ROLE_DAY,
                             RANK_FALLBACK};
    } else if (meaning->role == ROLE_DAY && meaning->ideas & I_YEAR) {
        meaning->rank = RANK_FALLBACK;
    }
}

void plan_weigh_dates(Plan *plan, const Grid *grid) {
    int unnamed = NO_COLUMN;
    bool is_dated = false;
    for (int i = 0; i < plan->width; i++) {
        Meaning *meaning = &plan->columns[i].meaning;
        if (meaning->rank != RANK_PUBLISHER)
            weigh(plan, grid, i);
        is_dated |= meaning->role == ROLE_DATE ||
                    (meaning->role == ROLE_MONTH && meaning->rank > RANK_LOOSE) ||
                    (meaning->role == ROLE_DAY && meaning->rank > RANK_LOOSE);
        if (unnamed == NO_COLUMN && meaning->role == NO_ROLE &&
            plan->columns[i].glance.holds == HOLDS_DATES)
            unnamed = i;
    }
    if (!is_dated && unnamed != NO_COLUMN) {
        plan->columns[unnamed].meaning = (Meaning){ROLE_DATE, RANK_FALLBACK};
        plan_explain(plan, unnamed, "it holds dates");
    }
}

static void drop(Plan *plan, const Grid *grid, Role role, Role kept) {
    if (plan_has(plan, role))
        plan_leave(plan, plan->column_of[role], "the date is read from '%s'",
                   grid->headings[plan->column_of[kept]].name);
}

// What a heading such as "Date (dd/mm/yyyy)" or "Time (UTC)" says, itself or in a row of units.
static void read_form(Plan *plan, const char *label) {
    Folded name;
    fold(span_of(label), &name);
    const char *text = name.text;
    if ((strstr(text, "utc") || strstr(text, "gmt")) && !is_digit(text[name.length - 1]))
        plan->clock = 0;
    if (plan->dates.order != ORDER_UNSTATED || strstr(text, "yymmdd"))
        return;
    if (strstr(text, "mmddyy") || strstr(text, "mdyy"))
        plan->dates.order = ORDER_MDY;
    else if (strstr(text, "ddmm") || strstr(text, "dmyy") || strstr(text, "jjmm") ||
             strstr(text, "ttmm"))
        plan->dates.order = ORDER_DMY;
}

void plan_settle_dates(Plan *plan, const Grid *grid, const ReadOptions *options) {
    plan->dates = (DateStyle){options->date_order, plan->publisher->has_day_numbers,
                              plan->publisher->has_unix_times};
    plan->clock = plan->publisher->is_utc ? 0 : plan->preamble.clock * 3600;
    for (int i = 0; i < plan->width; i++)
        if (plan->columns[i].role == ROLE_DATE || plan->columns[i].role == ROLE_TIME) {
            read_form(plan, grid->headings[i].name);
            read_form(plan, plan->publisher->date_orders ? "" : grid->headings[i].unit);
        }
    if (plan->clock != 0)
        plan->clock = number_or(options->utc_offset, plan->clock);
    if (plan_has(plan, ROLE_DATE)) {
        const Meaning *date = &plan->columns[plan->column_of[ROLE_DATE]].meaning;
        const Column *day =
            plan_has(plan, ROLE_DAY) ? &plan->columns[plan->column_of[ROLE_DAY]] : NULL;
        const bool is_month = (date->ideas & (I_MONTH | I_DAY | I_DATE)) == I_MONTH;
        drop(plan, grid, ROLE_YEAR, ROLE_DATE);
        drop(plan, grid, ROLE_MONTH, ROLE_DATE);
        if (!is_month || !day || day->glance.holds != HOLDS_NUMBERS)
            drop(plan, grid, ROLE_DAY, ROLE_DATE);
    } else if (plan_has(plan, ROLE_DAY)) {
        const int index = plan->column_of[ROLE_DAY];
        Column *day = &plan->columns[index];
        if (day->meaning.ideas & I_YEAR || day->glance.largest > LONGEST_MONTH ||
            (day->glance.holds == HOLDS_MONTHS && !plan_has(plan, ROLE_YEAR)))
            drop(plan, grid, ROLE_MONTH, ROLE_DAY);
        if (!plan_has(plan, ROLE_MONTH) &&
            (day->glance.holds == HOLDS_MONTHS || !plan_has(plan, ROLE_YEAR))) {
            day->role = day->meaning.role = plan_has(plan, ROLE_YEAR) ? ROLE_MONTH : ROLE_DATE;
            plan->column_of[day->role] = index;
            plan->column_of[ROLE_DAY] = NO_COLUMN;
        }
    }
    if (plan_has(plan, ROLE_TIME)) {
        const Column *time = &plan->columns[plan->column_of[ROLE_TIME]];
        plan->dates.has_hhmm = time->glance.largest > 24;
        plan->dates.has_day_fractions = time->glance.largest > 0 && time->glance.largest < 1;
        if (time->meaning.rank == RANK_LOOSE)
            plan_leave(plan, plan->column_of[ROLE_TIME], "holds no times of day");
    }
}
