// Reads one cell as a date or as a time of day.
#include "reading/words/moment.h"

#include "reading/words/written_number.h"
#include "text/when.h"

// What a number can be, by its size.
static const double end_of_serials = 1e5;     // a spreadsheet's count of days, up to 2173
static const double end_of_months = 1e6;      // a day of the year, or YYYYMM
static const double end_of_day_numbers = 1e7; // YYYYDDD
static const double end_of_dates = 1e8;       // YYYYMMDD; Unix seconds lie beyond it, either way
static const double first_milliseconds = 1e11;
static const double end_of_whole_numbers = 1e15; // a double keeps them all exactly
enum { LAST_YEAR_NUMBER = 2200 };                // a number up to this is not taken for a serial

// The digits that follow the year.
enum { DAY_NUMBER_DIGITS = 3, DATE_DIGITS = 4, HOUR_DIGITS = 6, SECOND_DIGITS = 10 };

int full_year(int year) {
    if (year > 99)
        return year;
    return year + (year > LAST_SHORT_YEAR ? 1900 : 2000);
}

static void take_stamp(Stamp stamp, Moment *moment) {
    const Date date = stamp.date;
    moment->period = date.day ? period_of_date(date) : period_of_month(date.year, date.month);
    moment->seconds = stamp.seconds;
    moment->offset = stamp.offset;
}

static bool read_day_number(int year, int day, Moment *moment, Message *why) {
    if (day < 1 || day > calendar_year_length(year))
        return message_set(why, "is not a date: %d has no day %d", year, day);
    moment->period = period_of_date(calendar_date_of_day(year, day));
    return true;
}

// How many digits follow a plausible year at the start of a whole number; 0 if there is none.
static int digits_after_year(int64_t number) {
    int digits = 0;
    for (; number > 9999; digits++)
        number /= 10;
    return calendar_is_record_year((double)number) ? digits : 0;
}

// YYYYMMDD, and then the hour, minute and second as far as they go.
static bool read_digits(int64_t number, int digits, Moment *moment, Message *why) {
    for (; digits < SECOND_DIGITS; digits += 2)
        number *= 100;
    const int day = (int)(number / 1000000), clock = (int)(number % 1000000);
    const Date date = {.year = day / 10000, .month = day / 100 % 100, .day = day % 100};
    if (!stamp_check_date(date, why))
        return false;
    const int minute = clock / 100 % 100;
    const int seconds = clock / 10000 * SECONDS_PER_HOUR + minute * 60 + clock % 100;
    *moment = (Moment){.period = period_of_date(date), .seconds = seconds, .offset = NO_NUMBER};
    return (seconds <= SECONDS_PER_DAY && minute < 60) ||
           message_set(why, "has no such time of day");
}

static bool read_in_order(double number, DateOrder order, Moment *moment, Message *why) {
    Stamp stamp;
    if (!when_stamp_from_number(number, order, &stamp, why))
        return false;
    take_stamp(stamp, moment);
    return true;
}

// A number that does not start with a year is told by its size.
static bool read_by_size(double number, Moment *moment, Message *why) {
    if (number > LAST_YEAR_NUMBER && number < end_of_serials)
        return read_in_order(number, ORDER_EXCEL, moment, why);
    bool is_date;
    if (number < end_of_months && number > -end_of_dates) {
        is_date = when_day_from_number(number, &moment->period, why);
    } else {
        const double seconds = number >= first_milliseconds ? number / 1000 : number;
        is_date = read_in_order(seconds, ORDER_UNSTATED, moment, why);
    }
    return is_date || message_set(why, "is not a date");
}

static bool read_number(double number, const DateStyle *style, Moment *moment, Message *why) {
    const bool is_whole = fabs(number) < end_of_whole_numbers && number == floor(number);
    const int64_t whole = is_whole ? (int64_t)number : -1;
    const int digits = digits_after_year(whole);
    if (style->has_day_numbers && whole > 0 && number < end_of_day_numbers)
        return read_day_number(full_year((int)(whole / 1000)), (int)(whole % 1000), moment, why);
    if (style->order == ORDER_EXCEL)
        return read_in_order(number, ORDER_EXCEL, moment, why);
    const bool needs_order = style->order == ORDER_DMY || style->order == ORDER_MDY ||
                             (style->order == ORDER_YMD && digits < DATE_DIGITS);
    const bool may_be_ordered = needs_order && whole >= LEAST_DATE_NUMBER && number < end_of_dates;
    if (may_be_ordered && read_in_order(number, style->order, moment, why))
        return true;
    if (digits == DAY_NUMBER_DIGITS)
        return read_day_number((int)(whole / 1000), (int)(whole % 1000), moment, why);
    const bool is_unix_time = digits == HOUR_DIGITS && style->has_unix_times;
    if (digits >= DATE_DIGITS && digits % 2 == 0 && !is_unix_time)
        return read_digits(whole, digits, moment, why);
    return read_by_size(number, moment, why);
}

// Whether four digits stand together anywhere in the text.
static bool has_long_year(Span text) {
    size_t run = 0;
    for (size_t i = 0; i < text.length && run < 4; i++)
        run = is_digit(text.text[i]) ? run + 1 : 0;
    return run == 4;
}

// The name of the month in Jun-20.
static Span short_month_name(Span text) {
    return (Span){text.text, text.length - strlen("-20")};
}

bool is_short_month(Span text) {
    if (text.length < strlen("Jun-20") || !is_letter(text.text[0]))
        return false;
    const char *ending = span_end(short_month_name(text));
    return is_one_of(ending[0], "-/ ") && is_digit(ending[1]) && is_digit(ending[2]) &&
           calendar_month_named(short_month_name(text));
}

// Reads a year of four digits, one sign, and a whole number of `digits` digits from 1 to `most`.
static bool split_year(Span text, char sign, size_t digits, int most, int *year, int *part) {
    enum { YEAR_DIGITS = 4 };
    double first = 0, second = 0;
    if (text.length != YEAR_DIGITS + 1 + digits || text.text[YEAR_DIGITS] != sign)
        return false;
    if (number_scan((Span){text.text, YEAR_DIGITS}, MARK_POINT, &first) != YEAR_DIGITS ||
        number_scan(span_after(text, YEAR_DIGITS + 1), MARK_POINT, &second) != digits)
        return false;
    if (!calendar_is_record_year(first) || second != floor(second) || second < 1 || second > most)
        return false;
    *year = (int)first;
    *part = (int)second;
    return true;
}

// Reads Jun-20, 2020M06 and 2020-167. Any other text keeps the failure that it has had.
static StampResult read_rare_form(Span text, StampResult failure, Moment *moment, Message *why) {
    int year, part;
    if (is_short_month(text)) {
        year = full_year((span_end(text)[-2] - '0') * 10 + (span_last(text) - '0'));
        moment->period = period_of_month(year, calendar_month_named(short_month_name(text)));
        return STAMP_READ;
    }
    if (split_year(text, 'M', 2, 12, &year, &part)) {
        moment->period = period_of_month(year, part);
        return STAMP_READ;
    }
    if (split_year(text, '-', DAY_NUMBER_DIGITS, LONGEST_YEAR, &year, &part))
        return read_day_number(year, part, moment, why) ? STAMP_READ : STAMP_IMPOSSIBLE;
    return failure;
}

static StampResult read_text(Span text, DateOrder order, Moment *moment, Message *why) {
    if (!is_digit(span_first(text)) && number_is_missing_word(span_trim(text)))
        return STAMP_READ;
    Stamp stamp;
    const StampResult result =
        stamp_read(text, order == ORDER_EXCEL ? ORDER_UNSTATED : order, &stamp, why);
    if (result != STAMP_READ)
        return read_rare_form(span_trim(text), result, moment, why);
    if (stamp.date.year > full_year(LAST_SHORT_YEAR) && !has_long_year(text))
        stamp.date.year -= 100;
    take_stamp(stamp, moment);
    return STAMP_READ;
}

// 06.2020 and 2020.06 are months, though they could be read as numbers.
static bool is_dotted_month(const Cell *cell) {
    return cell->type == CELL_TEXT && cell->text.length == strlen("06.2020") &&
           (cell->text.text[2] == '.' || cell->text.text[4] == '.');
}

StampResult moment_of_date(const Cell *cell, const DateStyle *style, Moment *moment, Message *why) {
    *moment = (Moment){.offset = NO_NUMBER};
    if (cell->type == CELL_NULL ||
        (cell->type == CELL_TEXT && when_plain_date(cell->text, &moment->period)))
        return STAMP_READ;
    const double number = written_number(cell);
    if (cell->type == CELL_TEXT && (isnan(number) || is_dotted_month(cell)))
        return read_text(cell->text, style->order, moment, why);
    return read_number(number, style, moment, why) ? STAMP_READ : STAMP_IMPOSSIBLE;
}

bool moment_in_order(const Cell *cell, DateOrder order, Moment *moment) {
    const DateStyle style = {.order = order};
    Message ignored;
    return moment_of_date(cell, &style, moment, &ignored) == STAMP_READ;
}

static double seconds_of_number(double number, const DateStyle *style) {
    if (style->has_hhmm || number > LAST_HOUR)
        return floor(number / 100) * SECONDS_PER_HOUR + fmod(number, 100) * 60;
    if (style->has_day_fractions) // They are rounded, so they are taken to the nearest minute.
        return round(number * MINUTES_PER_DAY) * 60;
    return round(number * SECONDS_PER_HOUR);
}

bool moment_set_time(const Cell *cell, const DateStyle *style, Moment *moment) {
    if (cell->type == CELL_NULL)
        return true;
    const double number = written_number(cell);
    if (!isnan(number)) {
        if (number < 0 || number > LAST_HHMM || (number > LAST_HOUR && fmod(number, 100) >= 60))
            return false;
        moment->seconds = seconds_of_number(number, style);
        return true;
    }
    Stamp stamp = {.offset = moment->offset};
    if (!stamp_parse_clock(cell->text, &stamp))
        return false;
    moment->seconds = stamp.seconds;
    moment->offset = stamp.offset;
    return true;
}
