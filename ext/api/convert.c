// Units, numbers, days and times, from the forms in which station files hold them.
//     SELECT to_mj(253, 'J/cm2'), to_day('03/04/2020', 'dmy');
#include "api/call.h"
#include "api/groups.h"
#include "base/memory.h"
#include "base/numeric.h"
#include "sun/geometry.h"
#include "sun/units.h"
#include "text/number.h"

typedef enum { TO_MJ, FROM_MJ } Direction;

static void sql_convert_unit(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const double value = take_number(&call, "value");
    const Span name = take_text(&call, "unit");
    if (!name.text)
        return;
    Message why;
    const RadiationUnit *unit = unit_named(name, &why);
    if (!unit)
        call_report(&call, &why);
    else if (call.function->variant == TO_MJ)
        give_number(&call, unit_to_mj(unit, value));
    else
        give_number(&call, unit_from_mj(unit, value));
}

// A code may be a number, such as -999, or a word, such as 'M'.
static bool take_matching_code(Call *call, sqlite3_value *value, double number) {
    sqlite3_value *code = take_value(call);
    double code_number;
    Span code_text, text;
    Message why;
    if (value_number(code, "missing_code", &code_number, &why))
        return code_number == number;
    if (!value_text(code, "missing_code", &code_text, &why) ||
        !value_text(value, "value", &text, &why))
        return call_report(call, &why);
    return text.text && span_equal(span_trim(text), span_trim(code_text));
}

static void sql_to_number(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    sqlite3_value *value = take_value(&call);
    if (!value)
        return;
    double number;
    Message why;
    const bool readable = value_number(value, "value", &number, &why);
    bool coded = false;
    while (call.left > 0 && !call.failed)
        coded |= take_matching_code(&call, value, number);
    if (coded || call.failed)
        return;
    if (readable)
        give_number(&call, number);
    else
        call_report(&call, &why);
}

static void sql_day_of_year(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const Period period = take_period(&call);
    if (!call_complete(&call))
        return;
    if (period_is_month(period))
        call_fail(&call,
                  "day is a whole month (%s), not one day; mean_day() gives a month's typical day",
                  calendar_month_name(period.month));
    else
        sqlite3_result_int(context, period.first_day);
}

typedef enum { YEAR_PART, MONTH_PART, DAY_COUNT } PeriodPart;

static void sql_period_part(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const Period period = take_period(&call);
    const int parts[] = {
        [YEAR_PART] = period.year, [MONTH_PART] = period.month, [DAY_COUNT] = period.days};
    if (call_complete(&call) && parts[call.function->variant] != 0)
        sqlite3_result_int(context, parts[call.function->variant]);
}

static void sql_mean_day(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    Period period;
    Message why;
    const bool readable = value_period(argv[0], "month", &period, &why);
    if (readable && period.first_day == 0)
        return;
    if (readable && period_is_month(period)) {
        sqlite3_result_int(context, sun_mean_day(period.month));
    } else if (readable && period.year == 0 && period.first_day <= 12) {
        sqlite3_result_int(context, sun_mean_day(period.first_day));
    } else {
        if (readable || !why.out_of_memory) {
            message_set(&why, "is not 1..12 or the name of a month");
            value_blame(argv[0], "month", &why);
        }
        call_report(&call, &why);
    }
}

// Takes the value and the order after it. A NULL order is none, so that an offset can follow it.
static Stamp take_ordered_stamp(Call *call) {
    static const char *const names[] = {"dmy", "mdy", "ymd", "excel", NULL};
    static const DateOrder orders[] = {ORDER_DMY, ORDER_MDY, ORDER_YMD, ORDER_EXCEL};
    sqlite3_value *value = take_value(call);
    const int choice = call->left > 0 ? take_choice(call, "order", names) : -1;
    Stamp stamp = {0};
    Message why;
    if (!call->failed &&
        !value_stamp(value, "value", choice < 0 ? ORDER_UNSTATED : orders[choice], &stamp, &why))
        call_report(call, &why);
    call->missing = stamp.date.year == 0;
    return stamp;
}

static void sql_to_day(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const Stamp stamp = take_ordered_stamp(&call);
    if (call_complete(&call))
        give_date(&call, stamp.date);
}

// '-03:00', or a number of hours; in seconds.
static double take_utc_offset(Call *call) {
    const Span text = take_text(call, "utc_offset");
    double offset = 0, hours;
    if (!text.text || stamp_parse_offset(text, &offset))
        return offset;
    if (number_parse(text, MARK_EITHER, &hours) != NUMBER_OK || fabs(hours) > 14)
        call_fail(call, "utc_offset '%.*s' is not like '-03:00', or hours within -14..14",
                  SPAN_SHOWN(text));
    return round(hours * 3600);
}

static void sql_to_time(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const Stamp stamp = take_ordered_stamp(&call);
    const double offset = call.left > 0 ? take_utc_offset(&call) : 0;
    if (!call_complete(&call))
        return;
    const double seconds = when_unix_seconds(stamp, offset);
    if (seconds == floor(seconds))
        sqlite3_result_int64(context, (sqlite3_int64)seconds);
    else
        give_number(&call, seconds);
}

static const Function functions[] = {
    {"day_of_year", "day", "The day of the year, 1 to 366.", "SELECT day_of_year('2016-12-31')", 1,
     1, .scalar = sql_day_of_year},
    {"year_of", "day", "The year of a day or month; NULL if it names none.",
     "SELECT year_of('15.06.2020')", 1, 1, YEAR_PART, .scalar = sql_period_part},
    {"month_of", "day", "The month of a day or month, 1 to 12.", "SELECT month_of('Sept')", 1, 1,
     MONTH_PART, .scalar = sql_period_part},
    {"days_in", "day", "1 for a day, and a month's length for a month.",
     "SELECT days_in('2020-02')", 1, 1, DAY_COUNT, .scalar = sql_period_part},
    {"mean_day", "month", "Klein's typical day of a month, as a day of the year.",
     "SELECT mean_day('June')", 1, 1, .scalar = sql_mean_day},
    {"to_mj", "value, unit", "Daily radiation in another unit, as MJ/m².",
     "SELECT to_mj(253, 'J/cm2')", 2, 2, TO_MJ, .scalar = sql_convert_unit},
    {"from_mj", "value, unit", "Daily radiation in MJ/m², as another unit.",
     "SELECT from_mj(18, 'kWh/m2')", 2, 2, FROM_MJ, .scalar = sql_convert_unit},
    {"to_number", "value [, missing_code, ...]", "The value as a number, or NULL if it is missing.",
     "SELECT to_number('8,1', -999)", 1, ANY_NUMBER, .scalar = sql_to_number},
    {"to_day", "value [, order]", "A date as 'YYYY-MM-DD'; order is dmy, mdy, ymd or excel.",
     "SELECT to_day('03/04/2020', 'dmy')", 1, 2, .scalar = sql_to_day},
    {"to_time", "value [, order [, utc_offset]]", "A date and time as Unix seconds.",
     "SELECT to_time('27/01/06 18:10', 'dmy', '-03:00')", 1, 3, .scalar = sql_to_time},
};

const FunctionGroup convert_functions = {functions, COUNT_OF(functions)};
