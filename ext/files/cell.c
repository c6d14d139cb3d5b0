#include "files/cell.h"

#include <math.h>

#include "files/code_page.h"
#include "text/stamp.h"
#include "text/utf8.h"

enum { LONGEST_NUMBER = 64, EXACT_INTEGER_DIGITS = 18 };

static size_t count_of(Span text, char c) {
    size_t count = 0;
    for (size_t i = 0; i < text.length; i++)
        count += text.text[i] == c;
    return count;
}

// Digits with the punctuation of dates, times and numbers, whether or not they make a real one.
static bool is_figures(Span text) {
    int digits = 0, commas = 0, spaces = 0;
    for (size_t i = 0; i < text.length; i++) {
        const char c = text.text[i];
        if (!(c >= '+' && c <= ':') && c != ' ' && c != 'T' && c != 'Z') // + , - . / digits :
            return false;
        digits += is_digit(c);
        commas += c == ',';
        spaces += c == ' ';
    }
    return digits > 0 && !is_letter(text.text[0]) && commas <= 1 && spaces <= 2;
}

static bool is_mark(char c) {
    return c == '*' || c == '#' || c == '$' || c == '|' || c == ' ';
}

// Publishers mark an estimate or an incomplete total: 6.6*, 7#, 8$, 9||, 5.9 ) and 5.9 ].
static Span without_mark(Span text) {
    Span number = text;
    if (number.length > 2 && number.text[number.length - 2] == ' ' &&
        strchr(")]", number.text[number.length - 1]))
        number.length--;
    while (number.length > 0 && is_mark(number.text[number.length - 1]))
        number.length--;
    double value;
    const bool is_number = number.length < text.length && is_figures(number) &&
                           number_parse(number, MARK_EITHER, &value) != NUMBER_INVALID;
    return is_number ? number : text;
}

static bool is_missing_code(Span text, const MissingCodes *missing) {
    for (const char *word = missing->words; *word; word += strlen(word) + 1)
        if (span_matches(text, word))
            return true;
    return false;
}

// Such as 15-jun-2020. Most words and whole lines are ruled out before they are parsed.
static bool is_written_date(Span text) {
    size_t digits = 0;
    for (size_t i = 0; i < text.length; i++)
        digits += is_digit(text.text[i]);
    if (text.length < 6 || text.length >= LONGEST_NUMBER || digits < 2 ||
        count_of(text, ',') + count_of(text, ';') > 2)
        return false;
    Stamp stamp;
    Message ignored;
    return (stamp_parse(text, ORDER_DMY, &stamp, &ignored) ||
            stamp_parse(text, ORDER_MDY, &stamp, &ignored)) &&
           stamp.date.year != 0;
}

Look cell_look(Span text, const MissingCodes *missing) {
    if (text.length == 0 || is_figures(text)) // nearly every cell
        return text.length == 0 ? LOOKS_EMPTY : LOOKS_VALUE;
    char narrow[LONGEST_NUMBER];
    const size_t narrowed = utf8_narrow(text.text, text.length, narrow, sizeof narrow);
    text = without_mark(span_trim(narrowed ? (Span){narrow, narrowed} : text));
    double number;
    const NumberStatus status = number_parse(text, MARK_EITHER, &number);
    if (status == NUMBER_OK || is_figures(text))
        return LOOKS_VALUE;
    if (status == NUMBER_MISSING || is_missing_code(text, missing))
        return text.length == 0 ? LOOKS_EMPTY : LOOKS_MISSING;
    return is_written_date(text) ? LOOKS_VALUE : LOOKS_WORDY;
}

static Span without_sign(Span text) {
    return span_after(text, text.length > 0 && (text.text[0] == '-' || text.text[0] == '+'));
}

static size_t leading_digits(Span text) {
    size_t count = 0;
    while (count < text.length && is_digit(text.text[count]))
        count++;
    return count;
}

// The length of the mark between thousands that starts the text; 0 if there is none.
static size_t group_mark_length(Span text, DecimalMark mark) {
    const char *const marks[] = {mark == MARK_COMMA ? "." : ",", " ", "'", "\xC2\xA0",
                                 "\xE2\x80\xAF"};
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++)
        if (span_starts_with(text, marks[i]))
            return strlen(marks[i]);
    return 0;
}

// Reads a number whose thousands are set apart, such as 1,234.5 or 1.234.567.
static bool read_grouped(Span text, DecimalMark mark, double *number) {
    Span rest = without_sign(text);
    const size_t lead = leading_digits(rest);
    if (lead < 1 || lead > 3 || rest.text[0] == '0' || text.length >= LONGEST_NUMBER)
        return false;
    rest = span_after(rest, lead);
    char plain[LONGEST_NUMBER];
    size_t length = text.length - rest.length, groups = 0;
    memcpy(plain, text.text, length);
    for (size_t skipped; (skipped = group_mark_length(rest, mark)) > 0; groups++, length += 3) {
        rest = span_after(rest, skipped);
        if (leading_digits(rest) != 3)
            return false;
        memcpy(plain + length, rest.text, 3);
        rest = span_after(rest, 3);
    }
    memcpy(plain + length, rest.text, rest.length);
    return groups > 0 &&
           number_parse((Span){plain, length + rest.length}, mark, number) == NUMBER_OK;
}

static bool read_with_mark(Span text, DecimalMark mark, double *number) {
    return number_parse(text, mark, number) == NUMBER_OK || read_grouped(text, mark, number);
}

void cell_note_signs(Span text, const MissingCodes *missing, ColumnSigns *signs) {
    text = without_mark(span_trim(text));
    const Look look = cell_look(text, missing);
    signs->values += look == LOOKS_VALUE;
    signs->words += look == LOOKS_WORDY;
    if (look != LOOKS_VALUE)
        return;
    const bool point = memchr(text.text, '.', text.length),
               comma = memchr(text.text, ',', text.length);
    if (comma || (point && !signs->has_point) || (point && count_of(text, '.') > 1)) {
        double number;
        const bool as_point = read_with_mark(text, MARK_POINT, &number),
                   as_comma = read_with_mark(text, MARK_COMMA, &number);
        signs->has_point |= as_point && !as_comma;
        signs->has_comma |= as_comma && !as_point;
    }
    if (text.length > 1 && text.text[0] == '0' && leading_digits(text) == text.length &&
        (int)text.length > signs->padded_digits)
        signs->padded_digits = (int)text.length;
}

bool cell_decode(Field field, Buffer *scratch, Span *text, Message *why) {
    unsigned char bits = 0;
    for (size_t i = 0; i < field.text.length; i++)
        bits |= (unsigned char)field.text.text[i];
    *text = field.text;
    if (bits < 0x80 && !field.has_doubled_quotes)
        return true;
    buffer_clear(scratch);
    for (Span rest = field.text; rest.length > 0;) {
        uint32_t code;
        const size_t size = utf8_decode(rest.text, rest.length, &code);
        if (size == 0 || code == UNDECODED)
            return message_set(
                why, "has text in an encoding that its bytes do not settle; save the file as "
                     "UTF-8, or give "
                     "encoding='windows-1252', 'windows-1251', 'shift-jis', 'cp949' or 'gbk'");
        buffer_add(scratch, (Span){rest.text, size});
        rest =
            span_after(rest, size + (code == '"' && field.has_doubled_quotes && rest.length > 1));
    }
    *text = span_trim(buffer_span(scratch));
    // A number or a date in full-width digits is given in plain ones.
    static const MissingCodes none = {""};
    char narrow[LONGEST_NUMBER];
    const Span plain = {narrow, utf8_narrow(text->text, text->length, narrow, sizeof narrow)};
    if (plain.length > 0 && cell_look(plain, &none) != LOOKS_WORDY) {
        buffer_clear(scratch);
        buffer_add(scratch, span_trim(plain));
        *text = buffer_span(scratch);
    }
    return !scratch->failed || message_no_memory(why);
}

static bool read_whole(Span text, const ColumnStyle *style, Cell *cell) {
    const Span digits = without_sign(text);
    uint64_t size = 0;
    for (size_t i = 0; i < digits.length; i++) {
        if (!is_digit(digits.text[i]))
            return false;
        size = size * 10 + (uint64_t)(digits.text[i] - '0');
    }
    if (digits.length == 0)
        return false;
    const bool padded = digits.length > 1 && text.text[0] == '0';
    if (digits.length <= EXACT_INTEGER_DIGITS &&
        (!padded || (style->pads_numbers && digits.length == 2)) &&
        (!style->is_identifier || text.text[0] == '-')) {
        cell->type = CELL_INTEGER;
        cell->integer = text.text[0] == '-' ? -(int64_t)size : (int64_t)size;
        cell->real = (double)cell->integer;
    }
    return true;
}

// A mark that is not the column's is still taken where it can mean nothing else.
static bool read_real(Span text, const ColumnStyle *style, Cell *cell, Message *why) {
    double as_point = 0, as_comma = 0;
    if (style->mark != MARK_EITHER && read_with_mark(text, style->mark, &cell->real)) {
        cell->type = CELL_REAL;
        return true;
    }
    const bool point = read_with_mark(text, MARK_POINT, &as_point),
               comma = read_with_mark(text, MARK_COMMA, &as_comma);
    if (!point && !comma)
        return true;
    cell->type = CELL_REAL;
    cell->real = point ? as_point : as_comma;
    if (!point || !comma || as_point == as_comma)
        return true;
    const bool has_comma = count_of(text, ',') > 0;
    cell->real = has_comma ? as_comma : as_point;
    return has_comma == (style->file_mark == MARK_COMMA) ||
           message_set(why,
                       "has '%.*s', which is ambiguous: its %s may mark decimals or thousands; "
                       "give decimal=',' or decimal='.'",
                       SPAN_SHOWN(text), has_comma ? "comma" : "point");
}

static bool is_missing(const Cell *cell, Span text, const MissingCodes *missing) {
    for (int i = 0; i < missing->number_count && cell->type != CELL_TEXT; i++)
        if (cell->real == missing->numbers[i])
            return true;
    return is_missing_code(text, missing) ||
           (cell->type == CELL_TEXT && number_is_error_word(text));
}

// Some programs write 2.5-
static Span with_minus_first(Span text, char turned[LONGEST_NUMBER]) {
    if (text.length >= LONGEST_NUMBER || text.text[text.length - 1] != '-' ||
        !is_digit(text.text[0]))
        return text;
    turned[0] = '-';
    memcpy(turned + 1, text.text, text.length - 1);
    return (Span){turned, text.length};
}

bool cell_read(Span text, const ColumnStyle *style, const MissingCodes *missing, Cell *cell,
               Message *why) {
    *cell = (Cell){CELL_TEXT, .text = text};
    char turned[LONGEST_NUMBER];
    if (text.length == 0 || text.text[0] == ' ' || !is_digit(text.text[text.length - 1])) {
        text = span_trim(text); // inside quotes
        if (text.length == 0 || is_missing_code(text, missing) || number_is_missing_word(text)) {
            cell->type = CELL_NULL;
            return true;
        }
        text = with_minus_first(without_mark(text), turned);
    }
    if (!is_letter(text.text[0]) && !read_whole(text, style, cell) &&
        !read_real(text, style, cell, why))
        return false;
    if (is_missing(cell, text, missing))
        cell->type = CELL_NULL;
    return true;
}
