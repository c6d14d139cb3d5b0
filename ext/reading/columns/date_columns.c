// Decides which columns make up a row's date and time.
#include "reading/columns/date_columns.h"

// Forms of a date that a heading may show, folded. They are written in English, French and German.
static const char *const year_first_forms[] = {"yymmdd", NULL};
static const char *const month_first_forms[] = {"mmddyy", "mdyy", NULL};
static const char *const day_first_forms[] = {"ddmm", "dmyy", "jjmm", "ttmm", NULL};
static const char *const universal_times[] = {"utc", "gmt", NULL};

// By their names alone, "hr" would be a humidity and "min" a temperature.
static void find_hours_and_minutes(Schema *schema, const CellTable *cells, int index) {
    Column *column = &schema->columns[index];
    const FirstValues *first = &column->first;
    const bool holds_hours =
        first->holds == HOLDS_NUMBERS && first->largest <= LAST_HOUR && !first->suffix[0];
    if (holds_hours && cells_is_named(cells, index, "hr"))
        column->meaning = meaning_of(ROLE_TIME, RANK_WORDS);
    const bool follows_hours = index > 0 && column[-1].meaning.role == ROLE_TIME &&
                               column[-1].first.holds == HOLDS_NUMBERS;
    if (follows_hours && cells_is_named(cells, index, "min"))
        column->meaning = meaning_of(ROLE_MINUTE, RANK_WORDS);
}

// The column holds whole dates. One that is called "day" ranks above one called "date", and both
// above "time" or "month".
static void take_as_date(Meaning *meaning) {
    if (meaning->role == ROLE_DATE && meaning->rank == RANK_STANDARD)
        meaning->rank = RANK_WORDS;
    if (meaning->role != ROLE_DATE && meaning->role != ROLE_DAY && meaning->rank > RANK_FALLBACK)
        meaning->rank = RANK_FALLBACK;
    meaning->role = ROLE_DATE;
}

static Role part_that_holds(Holds holds) {
    if (holds == HOLDS_MONTHS)
        return ROLE_MONTH;
    return holds == HOLDS_CLOCKS ? ROLE_TIME : ROLE_DAY;
}

// The column does not hold whole dates.
static void take_as_part(Meaning *meaning, const FirstValues *first) {
    const bool is_unreadable =
        first->holds == HOLDS_WORDS || (meaning->role == ROLE_TIME && first->largest > LAST_HHMM);
    if (meaning->rank == RANK_LOOSE) {
        meaning->role = NO_ROLE;
    } else if (is_unreadable) {
        if (meaning->role != ROLE_DATE) // It may hold weekdays.
            meaning->rank = RANK_LOOSE;
    } else if (meaning->role == ROLE_DATE && first->holds != HOLDS_NOTHING) {
        *meaning = meaning_of(part_that_holds(first->holds), RANK_FALLBACK);
    } else if (meaning->role == ROLE_DAY && meaning->ideas & I_YEAR) {
        meaning->rank = RANK_FALLBACK; // A day of the year gives way to a day of the month.
    }
}

static void weigh(Column *column) {
    Meaning *meaning = &column->meaning;
    // The option "day" may name a whole date or a part of one. Any other is taken at its word.
    const bool is_given = meaning->rank == RANK_OPTION;
    if (!role_is_time(meaning->role) || (is_given && meaning->role != ROLE_DAY))
        return;
    if (column->first.holds == HOLDS_DATES || column->first.largest >= LEAST_DATE_NUMBER)
        take_as_date(meaning);
    else if (!is_given)
        take_as_part(meaning, &column->first);
}

static bool dates_rows(const Meaning *meaning) {
    const bool is_part = meaning->role == ROLE_MONTH || meaning->role == ROLE_DAY;
    return meaning->role == ROLE_DATE || (is_part && meaning->rank > RANK_LOOSE);
}

void date_columns_weigh(Schema *schema, const CellTable *cells) {
    int unnamed = NO_COLUMN;
    bool is_dated = false;
    for (int i = 0; i < schema->width; i++) {
        Column *column = &schema->columns[i];
        if (column->meaning.rank != RANK_PUBLISHER) {
            find_hours_and_minutes(schema, cells, i);
            weigh(column);
        }
        is_dated |= dates_rows(&column->meaning);
        if (unnamed == NO_COLUMN && column->meaning.role == NO_ROLE &&
            column->first.holds == HOLDS_DATES)
            unnamed = i;
    }
    if (!is_dated && unnamed != NO_COLUMN) {
        schema->columns[unnamed].meaning = meaning_of(ROLE_DATE, RANK_FALLBACK);
        schema_explain(schema, unnamed, "it holds dates");
    }
}

static bool mentions(const Folded *label, const char *const *forms) {
    for (; *forms; forms++)
        if (strstr(label->text, *forms))
            return true;
    return false;
}

// What a heading such as "Date (dd/mm/yyyy)" or "Time (UTC)" says, itself or in a row of units.
static void read_form(Schema *schema, const char *text) {
    Folded label;
    fold(span_of(text), &label);
    const bool has_offset = is_digit(span_last(folded_span(&label))); // as in UTC+2
    if (mentions(&label, universal_times) && !has_offset)
        schema->clock = 0;
    if (schema->dates.order != ORDER_UNSTATED || mentions(&label, year_first_forms))
        return;
    if (mentions(&label, month_first_forms))
        schema->dates.order = ORDER_MDY;
    else if (mentions(&label, day_first_forms))
        schema->dates.order = ORDER_DMY;
}

static void read_style(Schema *schema, const CellTable *cells, const ReadOptions *options) {
    const Publisher *publisher = schema->publisher;
    schema->dates = (DateStyle){.order = options->date_order,
                                .has_day_numbers = publisher->has_day_numbers,
                                .has_unix_times = publisher->has_unix_times};
    schema->clock = publisher->is_utc ? 0 : schema->site.clock * SECONDS_PER_HOUR;
    for (int i = 0; i < schema->width; i++) {
        if (schema->columns[i].role != ROLE_DATE && schema->columns[i].role != ROLE_TIME)
            continue;
        read_form(schema, cells->headings[i].name);
        if (!publisher->date_orders)
            read_form(schema, cells->headings[i].unit);
    }
    if (schema->clock != 0) // The option does not overrule a file that says it is in UTC.
        schema->clock = number_or(options->utc_offset, schema->clock);
}

static void leave_out_for(Schema *schema, const CellTable *cells, Role role, Role kept) {
    if (schema_has(schema, role))
        schema_leave_out(schema, schema->column_of[role], "the date is read from '%s'",
                         cells->headings[schema->column_of[kept]].name);
}

// A whole date needs no other part, unless it is a month with the days beside it.
static void settle_beside_date(Schema *schema, const CellTable *cells) {
    const Ideas ideas = schema_column(schema, ROLE_DATE)->meaning.ideas;
    const bool is_month = (ideas & (I_MONTH | I_DAY | I_DATE)) == I_MONTH;
    const bool has_days = schema_has(schema, ROLE_DAY) &&
                          schema_column(schema, ROLE_DAY)->first.holds == HOLDS_NUMBERS;
    leave_out_for(schema, cells, ROLE_YEAR, ROLE_DATE);
    leave_out_for(schema, cells, ROLE_MONTH, ROLE_DATE);
    if (!is_month || !has_days)
        leave_out_for(schema, cells, ROLE_DAY, ROLE_DATE);
}

// The column of days may hold days of the year or names of months, which need no month beside them.
static void settle_beside_day(Schema *schema, const CellTable *cells) {
    const int index = schema->column_of[ROLE_DAY];
    Column *day = &schema->columns[index];
    const bool has_year = schema_has(schema, ROLE_YEAR);
    const bool holds_months = day->first.holds == HOLDS_MONTHS;
    const bool is_of_year = day->meaning.ideas & I_YEAR || day->first.largest > LONGEST_MONTH;
    if (is_of_year || (holds_months && !has_year))
        leave_out_for(schema, cells, ROLE_MONTH, ROLE_DAY);
    if (schema_has(schema, ROLE_MONTH) || (has_year && !holds_months))
        return;
    day->meaning.role = has_year ? ROLE_MONTH : ROLE_DATE;
    schema->column_of[ROLE_DAY] = NO_COLUMN;
    schema_assign(schema, index, day->meaning.role);
}

static void settle_time(Schema *schema) {
    const Column *time = schema_column(schema, ROLE_TIME);
    schema->dates.has_hhmm = time->first.largest > LAST_HOUR;
    schema->dates.has_day_fractions = time->first.largest > 0 && time->first.largest < 1;
    if (time->meaning.rank == RANK_LOOSE)
        schema_leave_out(schema, schema->column_of[ROLE_TIME], "holds no times of day");
}

void date_columns_settle(Schema *schema, const CellTable *cells, const ReadOptions *options) {
    read_style(schema, cells, options);
    if (schema_has(schema, ROLE_DATE))
        settle_beside_date(schema, cells);
    else if (schema_has(schema, ROLE_DAY))
        settle_beside_day(schema, cells);
    if (schema_has(schema, ROLE_TIME))
        settle_time(schema);
}
