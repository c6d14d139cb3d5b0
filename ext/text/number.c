// Reads and writes numbers without the help of the locale.
#include "text/number.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/numeric.h"
#include "text/utf8.h"

enum {
    EXACT_DIGITS = 19, // these fit 64 bits
    EXACT_POWERS = 22, // 10^22 is the last power of ten that a double holds exactly
    KEPT_DIGITS = 780, // no later digit can change how a double rounds, except by being nonzero
    LARGEST_EXPONENT = 100000000
};

static bool is_mark(char c, DecimalMark mark) {
    return (c == '.' && mark != MARK_COMMA) || (c == ',' && mark != MARK_POINT);
}

// strtod rounds correctly, and only its decimal mark follows the locale: so give it none.
static double round_long_number(Span digits, int64_t exponent) {
    char plain[KEPT_DIGITS + 32];
    size_t length = 0;
    bool dropped_nonzero = false;
    for (size_t i = 0; i < digits.length; i++) {
        const char c = digits.text[i];
        if (!is_digit(c) || (c == '0' && length == 0))
            continue;
        if (length < KEPT_DIGITS) {
            plain[length++] = c;
        } else {
            dropped_nonzero |= c != '0';
            exponent++;
        }
    }
    plain[length++] = dropped_nonzero ? '1' : '0';
    (void)snprintf(plain + length, sizeof plain - length, "e%lld", (long long)exponent - 1);
    return strtod(plain, NULL);
}

// Reads "e-12" and returns its length; 0 if the text does not start with an exponent.
static size_t scan_exponent(Span text, int64_t *exponent) {
    if (text.length < 2 || to_lower(text.text[0]) != 'e')
        return 0;
    const size_t first = text.text[1] == '-' || text.text[1] == '+' ? 2 : 1;
    size_t at = first;
    int64_t size = 0;
    for (; at < text.length && is_digit(text.text[at]); at++)
        if (size < LARGEST_EXPONENT)
            size = size * 10 + (text.text[at] - '0');
    if (at == first)
        return 0;
    *exponent += text.text[1] == '-' ? -size : size;
    return at;
}

size_t number_scan(Span text, DecimalMark mark, double *value) {
    static const double powers[EXACT_POWERS + 1] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    uint64_t mantissa = 0;
    int64_t exponent = 0;
    size_t at = 0;
    for (; at < text.length && is_digit(text.text[at]); at++)
        mantissa = mantissa * 10 + (uint64_t)(text.text[at] - '0');
    size_t digit_count = at;
    if (at < text.length && is_mark(text.text[at], mark))
        for (at++; at < text.length && is_digit(text.text[at]); at++, digit_count++, exponent--)
            mantissa = mantissa * 10 + (uint64_t)(text.text[at] - '0');
    if (digit_count == 0)
        return 0;
    const Span digits = {text.text, at};
    at += scan_exponent(span_after(text, at), &exponent);

    // With both factors exact, one multiplication or division rounds correctly.
    if (digit_count > EXACT_DIGITS || mantissa > UINT64_C(1) << 53 || exponent < -EXACT_POWERS ||
        exponent > EXACT_POWERS)
        *value = round_long_number(digits, exponent);
    else if (exponent < 0)
        *value = (double)(int64_t)mantissa / powers[-exponent];
    else
        *value = (double)(int64_t)mantissa * powers[exponent];
    return at;
}

bool number_is_error_word(Span text) {
    static const char *const others[] = {"#N/A", "#NV", "#N/D", "#N/B", "#Н/Д"};
    if (text.length < 3 || text.text[0] != '#' || memchr(text.text, ' ', text.length))
        return text.length == 7 && span_starts_with(text, "Err:5"); // LibreOffice
    size_t hashes = 0;
    while (hashes < text.length && text.text[hashes] == '#')
        hashes++;
    bool is_error = hashes == text.length || text.text[text.length - 1] == '!' ||
                    text.text[text.length - 1] == '?';
    for (size_t i = 0; i < COUNT_OF(others); i++)
        is_error |= span_matches(text, others[i]);
    return is_error;
}

bool number_is_missing_word(Span text) {
    static const char *const words[] = {"", "NA", "N/A", "NaN", "null", "-", "--", "---", "***"};
    for (size_t i = 0; i < COUNT_OF(words) && text.length <= 4; i++)
        if (span_matches(text, words[i]))
            return true;
    return number_is_error_word(text);
}

// '1,234' may be a thousand or about one. '0,125' cannot be a thousand.
static bool comma_is_ambiguous(Span number) {
    if (number.length < 5 || number.text[number.length - 4] != ',')
        return false;
    bool whole_part = false;
    for (size_t i = 0; i < number.length; i++) {
        if (i != number.length - 4 && !is_digit(number.text[i]))
            return false;
        whole_part |= i < number.length - 4 && number.text[i] != '0';
    }
    return whole_part;
}

static ALWAYS_INLINE NumberStatus parse_narrow(Span text, DecimalMark mark, double *value) {
    static const char unicode_minus[] = "\xE2\x88\x92";
    if (text.length == 0 || !is_digit(text.text[0]) || !is_digit(text.text[text.length - 1]))
        text = span_trim(text);
    Span number = text;
    bool negative = false;
    if (text.length > 0 && (text.text[0] == '-' || text.text[0] == '+')) {
        negative = text.text[0] == '-';
        number = span_after(text, 1);
    } else if (span_starts_with(text, unicode_minus)) {
        negative = true;
        number = span_after(text, sizeof unicode_minus - 1);
    }

    double size = 0;
    *value = NO_NUMBER;
    if (number.length == 0 || number_scan(number, mark, &size) != number.length) {
        if (span_matches(number, "inf") || span_matches(number, "infinity"))
            return NUMBER_INFINITE;
        return number_is_missing_word(text) ? NUMBER_MISSING : NUMBER_INVALID;
    }
    if (mark == MARK_EITHER && comma_is_ambiguous(number))
        return NUMBER_AMBIGUOUS;
    if (isinf(size))
        return NUMBER_INFINITE;
    *value = negative ? -size : size;
    return NUMBER_OK;
}

static NumberStatus parse_wide(Span text, DecimalMark mark, double *value) {
    char narrow[4 * NUMBER_TEXT_SIZE];
    const size_t length = utf8_narrow(text.text, text.length, narrow, sizeof narrow);
    return length ? parse_narrow((Span){narrow, length}, mark, value) : NUMBER_INVALID;
}

NumberStatus number_parse(Span text, DecimalMark mark, double *value) {
    const NumberStatus status = parse_narrow(text, mark, value);
    return status == NUMBER_INVALID ? parse_wide(text, mark, value) : status;
}

void number_force_point(char *text) {
    char *out = text;
    bool in_mark = false; // some locales' mark is several bytes long
    for (const char *at = text; *at; at++) {
        const bool plain = is_digit(*at) || *at == '-' || *at == '+' || *at == 'e';
        if (plain)
            *out++ = *at;
        else if (!in_mark)
            *out++ = '.';
        in_mark = !plain;
    }
    *out = '\0';
}

void number_write(double value, char text[NUMBER_TEXT_SIZE]) {
    for (int digits = 15; digits <= 17; digits++) {
        (void)snprintf(text, NUMBER_TEXT_SIZE, "%.*g", digits, value == 0 ? 0.0 : value);
        number_force_point(text);
        double back;
        if (number_parse(span_of(text), MARK_POINT, &back) == NUMBER_OK && back == value)
            return;
    }
}
