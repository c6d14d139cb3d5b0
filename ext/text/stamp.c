// Takes a written date apart into its fields, and reads them in their order.
#include "text/stamp.h"

#include "base/numeric.h"
#include "text/fold.h"
#include "text/number.h"

enum { LONGEST_FIELD = 14 }; // YYYYMMDDHHMMSS

// One of the up to three parts of a date: a number, or a month name.
typedef struct {
    int64_t value;
    int digits; // 0 for a month name
} Field;

typedef struct {
    Field fields[3];
    int count;
    bool only_dots; // as in 15.06.2020, which is day-first wherever it is written
} Fields;

static StampResult not_a_date(Message *why) {
    message_set(why, "is not a date; write it like '2020-06-15'");
    return STAMP_MISWRITTEN;
}

static StampResult check_date(Date date, Message *why) {
    return stamp_check_date(date, why) ? STAMP_READ : STAMP_IMPOSSIBLE;
}

static bool take_char(Span *rest, const char *choices) {
    if (rest->length == 0 || rest->text[0] == '\0' || !strchr(choices, rest->text[0]))
        return false;
    *rest = span_after(*rest, 1);
    return true;
}

static Field take_digits(Span *rest, int most) {
    Field field = {0, 0};
    for (; field.digits < most && rest->length > 0 && is_digit(rest->text[0]); field.digits++) {
        field.value = field.value * 10 + (rest->text[0] - '0');
        *rest = span_after(*rest, 1);
    }
    return field;
}

static Span take_word(Span *rest) {
    const Span word = span_leading_letters(*rest);
    *rest = span_after(*rest, word.length);
    return word;
}

// Letters of any script, up to the signs for year, month and day of Chinese, Japanese and Korean.
static Span take_any_word(Span *rest) {
    size_t length = 0;
    while (length < rest->length &&
           (is_letter(rest->text[length]) || (unsigned char)rest->text[length] >= 0x80))
        length++;
    const Span word = {rest->text, length};
    *rest = span_after(*rest, length);
    return word;
}

// Drops the next word if it is in the list, which is folded.
static bool skip_word(Span *rest, const char *list) {
    Span after = *rest;
    const Span word = take_any_word(&after);
    if (word.length == 0)
        return false;
    Folded folded;
    fold(word, &folded);
    if (!list_has(list, folded_span(&folded)))
        return false;
    *rest = after;
    return true;
}

static void skip_weekday(Span *rest) {
    static const char weekdays[] =
        "mon monday tue tuesday wed wednesday thu thursday fri friday sat saturday sun sunday "
        "lunes martes miercoles jueves viernes sabado domingo lundi mardi mercredi jeudi vendredi "
        "samedi dimanche montag dienstag mittwoch donnerstag freitag samstag sonntag";
    if (skip_word(rest, weekdays)) {
        (void)take_char(rest, ",");
        *rest = span_trim(*rest);
    }
}

static bool take_fields(Span *rest, Fields *date) {
    *date = (Fields){.only_dots = true};
    for (skip_weekday(rest);;) {
        Field field = take_digits(rest, LONGEST_FIELD);
        if (field.digits == 0)
            field.value = calendar_month_named(take_any_word(rest));
        if (field.digits == 0 && field.value == 0)
            return false;
        date->fields[date->count++] = field;
        if (field.digits == 0)
            (void)take_char(rest, ".");
        else
            (void)skip_word(rest, "st nd rd th er 年 月 日 년 월 일");
        if (date->count == 3 || field.digits > 4 || rest->length == 0)
            return true;
        date->only_dots &= rest->text[0] == '.';
        (void)take_char(rest, "-/.,");
        *rest = span_trim(*rest);
        if (skip_word(rest, "de del of"))
            *rest = span_trim(*rest);
    }
}

// As in POSIX, two digits stand for 1969 to 2068.
static int full_year(Field year) {
    enum { FIRST_SHORT_YEAR = 69 };
    if (year.digits > 2)
        return (int)year.value;
    return (int)year.value + (year.value >= FIRST_SHORT_YEAR ? 1900 : 2000);
}

// Splits 20200615, or with a stated order 150620, into fields; leaves any time of day in `rest`.
static bool split_compact(Span text, DateOrder order, Fields *date, Span *rest) {
    const int digits = date->fields[0].digits;
    if (digits % 2 != 0 || (order == ORDER_UNSTATED && (digits == 6 || digits == 10)))
        return false;
    const int year_digits = digits == 6 ? 2 : 4;
    const int year_at = order == ORDER_DMY || order == ORDER_MDY ? 2 : 0;
    *rest = text;
    for (int i = 0; i < 3; i++)
        date->fields[i] = take_digits(rest, i == year_at ? year_digits : 2);
    date->count = 3;
    return true;
}

static StampResult read_month(const Fields *date, Date *month, Message *why) {
    const Field *fields = date->fields;
    if (date->count == 1 && fields[0].digits == 0) {
        *month = (Date){0, (int)fields[0].value, 0};
        return STAMP_READ;
    }
    const int year_at = fields[0].digits == 4 ? 0 : 1;
    if (date->count == 1 || fields[year_at].digits != 4 || fields[1 - year_at].digits > 2)
        return not_a_date(why);
    *month = (Date){(int)fields[year_at].value, (int)fields[1 - year_at].value, 0};
    return check_date((Date){month->year, month->month, 1}, why);
}

// A four-digit year or a month name can settle the order, whatever was stated.
static DateOrder evident_order(const Fields *date, DateOrder stated) {
    const Field *fields = date->fields;
    if (fields[0].digits == 4)
        return ORDER_YMD;
    if (fields[2].digits != 4)
        return stated;
    if (fields[0].digits == 0)
        return ORDER_MDY;
    if (fields[1].digits == 0 || (stated == ORDER_UNSTATED && date->only_dots))
        return ORDER_DMY;
    return stated;
}

static StampResult refuse_ambiguous(const Fields *date, Message *why) {
    const bool has_long_year = date->fields[2].digits == 4;
    message_set(why,
                "is ambiguous: %s may come first; read it with to_day(value, 'dmy') or 'mdy'%s, or "
                "with to_time() for a time",
                has_long_year ? "the day or the month" : "the day, month or year",
                has_long_year ? "" : " or 'ymd'");
    return STAMP_AMBIGUOUS;
}

static StampResult read_date(const Fields *date, DateOrder stated, Date *result, Message *why) {
    const DateOrder order = evident_order(date, stated);
    if (order == ORDER_UNSTATED)
        return refuse_ambiguous(date, why);
    const int year_at = order == ORDER_YMD ? 0 : 2, month_at = order == ORDER_MDY ? 0 : 1;
    const int day_at = 0 + 1 + 2 - year_at - month_at; // the place that is left
    const Field year = date->fields[year_at], month = date->fields[month_at];
    const Field day = date->fields[day_at];
    if ((year.digits != 2 && year.digits != 4) || month.digits > 2 || day.digits < 1 ||
        day.digits > 2) {
        if (stated == ORDER_UNSTATED)
            return not_a_date(why);
        message_set(why, "is not a date in the order given");
        return STAMP_IMPOSSIBLE;
    }
    *result = (Date){full_year(year), (int)month.value, (int)day.value};
    return check_date(*result, why);
}

bool stamp_check_date(Date date, Message *why) {
    if (date.year < 1000)
        return message_set(why, "is not a date: the year %d is before 1000", date.year);
    if (date.month < 1 || date.month > 12)
        return message_set(why, "is not a date: there is no month %d", date.month);
    const int length = calendar_month_length(date.year, date.month);
    if (date.day < 1 || date.day > length)
        return message_set(why, "is not a date: %s %d has %d days", calendar_month_name(date.month),
                           date.year, length);
    return true;
}

bool stamp_parse_offset(Span text, double *offset) {
    Span rest = span_trim(text);
    const Span zone = take_word(&rest);
    if (zone.length > 0 && !span_matches(zone, "Z") && !span_matches(zone, "UTC") &&
        !span_matches(zone, "GMT"))
        return false;
    *offset = 0;
    if (rest.length == 0)
        return zone.length > 0;
    const int sign = rest.text[0] == '-' ? -1 : 1;
    if (!take_char(&rest, "+-"))
        return false;
    const Field hours = take_digits(&rest, 2);
    const bool colon = take_char(&rest, ":");
    const Field minutes = take_digits(&rest, 2);
    *offset = sign * (double)(hours.value * 3600 + minutes.value * 60);
    return rest.length == 0 && hours.digits > 0 && hours.value <= 14 && minutes.value < 60 &&
           (minutes.digits == 2 || (minutes.digits == 0 && !colon));
}

// Applies "am" or "pm", or the "a" or "p" that WeatherLink writes.
static bool take_half_day(Span *rest, Field *hour) {
    Span after = span_trim(*rest);
    const Span word = take_word(&after);
    const bool afternoon = span_matches(word, "p") || span_matches(word, "pm");
    if (!afternoon && !span_matches(word, "a") && !span_matches(word, "am"))
        return true;
    *rest = after;
    const bool valid = hour->value <= 12;
    hour->value = hour->value % 12 + (afternoon ? 12 : 0);
    return valid;
}

bool stamp_parse_clock(Span rest, Stamp *stamp) {
    (void)take_char(&rest, "Tt,_:");
    rest = span_trim(rest);
    Field hour = take_digits(&rest, 2);
    const bool colon = take_char(&rest, ":h");
    const Field minute = take_digits(&rest, 2);
    if (hour.digits == 0 || (minute.digits != 2 && (colon || minute.digits == 1)))
        return false;
    double second = 0;
    if (take_char(&rest, ":") || (!colon && rest.length > 0 && is_digit(rest.text[0]))) {
        const size_t length = number_scan(rest, MARK_EITHER, &second);
        if (length == 0)
            return false;
        rest = span_after(rest, length);
    }
    if (!take_half_day(&rest, &hour) || minute.value > 59 || second >= 61)
        return false;
    stamp->seconds = (double)(hour.value * 3600 + minute.value * 60) + second;
    return (hour.value < 24 || stamp->seconds == SECONDS_PER_DAY) &&
           (rest.length == 0 || stamp_parse_offset(rest, &stamp->offset));
}

StampResult stamp_read(Span text, DateOrder order, Stamp *stamp, Message *why) {
    *stamp = (Stamp){.offset = NO_NUMBER};
    text = span_trim(text);
    Span rest = text;
    Fields date;
    if (!take_fields(&rest, &date))
        return not_a_date(why);
    if (date.count == 1 && date.fields[0].digits > 4) {
        if (!split_compact(text, order, &date, &rest))
            return not_a_date(why);
    } else if (rest.length > 0 && is_digit(rest.text[0])) {
        return not_a_date(why);
    }
    if (span_matches(rest, "."))
        rest = span_after(rest, 1);
    if (date.count < 3)
        return rest.length == 0 ? read_month(&date, &stamp->date, why) : not_a_date(why);
    const StampResult result = read_date(&date, order, &stamp->date, why);
    if (result != STAMP_READ || rest.length == 0 || stamp_parse_clock(rest, stamp))
        return result;
    message_set(why, "has a time of day that cannot be read; write it like '14:30:00+04:00'");
    return STAMP_MISWRITTEN;
}
