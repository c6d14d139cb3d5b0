#include "reading/moment.h"

#include "text/when.h"

enum { FIRST_YEAR = 1700, LAST_YEAR = 2200 };

double cell_number(const Cell *cell) {
    if (cell->type != CELL_TEXT)
        return cell->type == CELL_NULL ? NO_NUMBER : cell->real;
    int64_t whole = 0; // the parts of a date are nearly always plain digits
    size_t at = 0;
    for (; at < cell->text.length && at < 15 && is_digit(cell->text.text[at]); at++)
        whole = whole * 10 + (cell->text.text[at] - '0');
    double number = (double)whole;
    if (at > 0 && at < cell->text.length && cell->text.text[at] == '/')
        return NO_NUMBER;
    if (at == 0 || at < cell->text.length)
        (void)number_parse(cell->text, MARK_EITHER, &number);
    return number;
}

Span cell_unit(Span text, double *number) {
    text = span_trim(text);
    const size_t sign = span_first(text) == '-',
                 length = sign + number_scan(span_after(text, sign), MARK_EITHER, number);
    return number_parse((Span){text.text, length}, MARK_EITHER, number) == NUMBER_OK
               ? span_trim(span_after(text, length))
               : span_of("");
}

int full_year(int year) {
    return year > 99 ? year : year + (year > LAST_SHORT_YEAR ? 1900 : 2000);
}

static void take_stamp(Stamp stamp, Moment *moment) {
    *moment = (Moment){stamp.date.day ? period_of_date(stamp.date)
                                      : period_of_month(stamp.date.year, stamp.date.month),
                       stamp.seconds, stamp.offset};
}

static bool read_day_number(int year, int day, Moment *moment, Message *why) {
    if (day < 1 || day > calendar_days_before(year, 13))
        return message_set(why, "is not a date: %d has no day %d", year, day);
    moment->period = period_of_date(calendar_date(calendar_serial((Date){year, 1, 1}) + day - 1));
    return true;
}

// How many digits follow a plausible year at the start of a whole number; 0 if there is none.
static int digits_after_year(int64_t number) {
    int digits = 0;
    for (; number > 9999; digits++)
        number /= 10;
    return number >= FIRST_YEAR && number <= LAST_YEAR ? digits : 0;
}

// YYYYMMDD, and then the hour, minute and second as far as they go.
static bool read_digits(int64_t number, int digits, Moment *moment, Message *why) {
    for (; digits < 10; digits += 2)
        number *= 100;
    const int day = (int)(number / 1000000), clock = (int)(number % 1000000);
    const Date date = {day / 10000, day / 100 % 100, day % 100};
    if (!stamp_check_date(date, why))
        return false;
    const int seconds = clock / 10000 * 3600 + clock / 100 % 100 * 60 + clock % 100;
    *moment = (Moment){period_of_date(date), seconds, NO_NUMBER};
    return (seconds <= SECONDS_PER_DAY && clock / 100 % 100 < 60) ||
           message_set(why, "has no such time of day");
}

static bool read_number(double number, const DateStyle *style, Moment *moment, Message *why) {
    const int64_t whole = fabs(number) < 1e15 && number == floor(number) ? (int64_t)number : -1;
    const int digits = digits_after_year(whole);
    const bool is_ordered = style->order == ORDER_DMY || style->order == ORDER_MDY ||
                            (style->order == ORDER_YMD && digits < 4);
    Stamp stamp;
    if (style->has_day_numbers && whole > 0 && number < 1e7)
        return read_day_number(full_year((int)(whole / 1000)), (int)(whole % 1000), moment, why);
    if (style->order == ORDER_EXCEL ||
        (is_ordered && whole >= 10000 && number < 1e8 &&
         when_stamp_from_number(number, style->order, &stamp, why))) {
        if (!when_stamp_from_number(number, style->order, &stamp, why))
            return false;
    } else if (digits == 3) {
        return read_day_number((int)(whole / 1000), (int)(whole % 1000), moment, why);
    } else if (digits >= 4 && digits % 2 == 0 && !(digits == 6 && style->has_unix_times)) {
        return read_digits(whole, digits, moment, why);
    } else if (number > LAST_YEAR && number < 1e5) {
        (void)when_stamp_from_number(number, ORDER_EXCEL, &stamp, why);
    } else if (number < 1e6 && number > -1e8) {
        return when_day_from_number(number, &moment->period, why) ||
               message_set(why, "is not a date");
    } else if (!when_stamp_from_number(number >= 1e11 ? number / 1000 : number, ORDER_UNSTATED,
                                       &stamp, why)) {
        return message_set(why, "is not a date");
    }
    take_stamp(stamp, moment);
    return true;
}

// Whether four digits stand together anywhere in the text.
static bool has_long_year(Span text) {
    size_t run = 0;
    for (size_t i = 0; i < text.length && run < 4; i++)
        run = is_digit(text.text[i]) ? run + 1 : 0;
    return run == 4;
}

bool is_short_month(Span text) {
    return text.length >= 6 && is_letter(text.text[0]) && is_digit(text.text[text.length - 1]) &&
           is_digit(text.text[text.length - 2]) && strchr("-/ ", text.text[text.length - 3]) &&
           calendar_month_named((Span){text.text, text.length - 3});
}

// 2020-167, 2020M06 and Jun-20.
static bool read_rare_form(Span text, Moment *moment, Message *why) {
    double year, part;
    if (is_short_month(text)) {
        year = full_year(
            (int)cell_number(&(Cell){CELL_TEXT, .text = span_after(text, text.length - 2)}));
        moment->period =
            period_of_month((int)year, calendar_month_named((Span){text.text, text.length - 3}));
        return true;
    }
    if (text.length < 7 || text.length > 8 ||
        number_scan((Span){text.text, 4}, MARK_POINT, &year) != 4 || year < FIRST_YEAR ||
        year > LAST_YEAR ||
        number_scan(span_after(text, 5), MARK_POINT, &part) != text.length - 5 ||
        part != floor(part) || part < 1 || part > 366)
        return false;
    if (text.length == 8)
        return text.text[4] == '-' && read_day_number((int)year, (int)part, moment, why);
    if (text.text[4] != 'M' || part > 12)
        return false;
    moment->period = period_of_month((int)year, (int)part);
    return true;
}

bool moment_of_date(const Cell *cell, const DateStyle *style, Moment *moment, Message *why) {
    *moment = (Moment){.offset = NO_NUMBER};
    if (cell->type == CELL_NULL ||
        (cell->type == CELL_TEXT && when_plain_date(cell->text, &moment->period)))
        return true;
    const Span text = cell->text;
    const bool is_dotted_month =
        cell->type == CELL_TEXT && text.length == 7 && (text.text[2] == '.' || text.text[4] == '.');
    const double number = cell_number(cell);
    if (!isnan(number) && !is_dotted_month)
        return read_number(number, style, moment, why);
    if (!is_digit(span_first(text)) && number_is_missing_word(span_trim(text)))
        return true;
    Stamp stamp;
    if (!stamp_parse(text, style->order == ORDER_EXCEL ? ORDER_UNSTATED : style->order, &stamp,
                     why))
        return read_rare_form(span_trim(text), moment, why);
    if (stamp.date.year > 2000 + LAST_SHORT_YEAR && !has_long_year(text))
        stamp.date.year -= 100;
    take_stamp(stamp, moment);
    return true;
}

bool moment_set_time(const Cell *cell, const DateStyle *style, Moment *moment, Message *why) {
    const double number = cell_number(cell);
    Stamp stamp = {.offset = moment->offset};
    if (cell->type == CELL_NULL)
        return true;
    if (isnan(number) ? !stamp_parse_clock(cell->text, &stamp)
                      : number < 0 || number > 2400 || (number > 24 && fmod(number, 100) >= 60))
        return message_set(why, "is not a time of day");
    moment->offset = stamp.offset;
    moment->seconds = isnan(number) ? stamp.seconds
                      : style->has_hhmm || number > 24
                          ? floor(number / 100) * 3600 + fmod(number, 100) * 60
                      : style->has_day_fractions ? round(number * 1440) * 60
                                                 : round(number * 3600);
    return true;
}
