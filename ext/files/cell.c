// Reads fields as numbers, missing values or text, however they are written.
#include "files/cell.h"

#include "base/memory.h"
#include "base/numeric.h"
#include "files/code_page.h"
#include "text/stamp.h"
#include "text/utf8.h"

enum {
    LONGEST_NUMBER = 64,
    EXACT_INTEGER_DIGITS = 18, // these always fit 64 bits
    GROUP_DIGITS = 3,          // between the marks of thousands
    SHORTEST_DATE = 6          // 1jun20
};

static size_t count_of(Span text, char c) {
    size_t count = 0;
    for (size_t i = 0; i < text.length; i++)
        count += text.text[i] == c;
    return count;
}

// Digits with the punctuation of dates, times and numbers, whether or not they make a real one.
// A number has at most one comma, and a date with a time and a zone has at most two spaces.
static bool is_figures(Span text) {
    int digits = 0, commas = 0, spaces = 0;
    for (size_t i = 0; i < text.length; i++) {
        const char c = text.text[i];
        const bool is_digit_or_sign = c >= '+' && c <= ':'; // + , - . / the digits and :
        if (!is_digit_or_sign && c != ' ' && c != 'T' && c != 'Z')
            return false;
        digits += is_digit(c);
        commas += c == ',';
        spaces += c == ' ';
    }
    return digits > 0 && !is_letter(text.text[0]) && commas <= 1 && spaces <= 2;
}

static bool is_flag(char c) {
    return c == '*' || c == '#' || c == '$' || c == '|' || c == ' ';
}

// Publishers flag an estimate or an incomplete total: 6.6*, 7#, 8$, 9||, 5.9 ) and 5.9 ].
static Span without_flag(Span text) {
    Span number = text;
    if (number.length > 2 && number.text[number.length - 2] == ' ' &&
        strchr(")]", span_last(number)))
        number.length--;
    while (is_flag(span_last(number)))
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
    if (text.length < SHORTEST_DATE || text.length >= LONGEST_NUMBER || digits < 2 ||
        count_of(text, ',') + count_of(text, ';') > 2)
        return false;
    Stamp stamp;
    Message ignored;
    const bool is_date = stamp_parse(text, ORDER_DMY, &stamp, &ignored) ||
                         stamp_parse(text, ORDER_MDY, &stamp, &ignored);
    return is_date && stamp.date.year != 0;
}

static Look look_closely(Span text, const MissingCodes *missing) {
    char narrow[LONGEST_NUMBER];
    const size_t narrowed = utf8_narrow(text.text, text.length, narrow, sizeof narrow);
    text = without_flag(span_trim(narrowed ? (Span){narrow, narrowed} : text));
    double number;
    const NumberStatus status = number_parse(text, MARK_EITHER, &number);
    if (status == NUMBER_OK || is_figures(text))
        return LOOKS_VALUE;
    if (status == NUMBER_MISSING || is_missing_code(text, missing))
        return text.length == 0 ? LOOKS_EMPTY : LOOKS_MISSING;
    return is_written_date(text) ? LOOKS_VALUE : LOOKS_WORDY;
}

Look cell_look(Span text, const MissingCodes *missing) {
    if (text.length == 0)
        return LOOKS_EMPTY;
    return is_figures(text) ? LOOKS_VALUE : look_closely(text, missing);
}

static Span without_sign(Span text) {
    const char first = span_first(text);
    return span_after(text, first == '-' || first == '+');
}

static size_t leading_digits(Span text) {
    size_t count = 0;
    while (count < text.length && is_digit(text.text[count]))
        count++;
    return count;
}

// Takes a mark between thousands off the front of the text, if it starts with one.
static bool take_group_mark(Span *text, DecimalMark mark) {
    // The last two are the no-break space and the narrow one.
    const char *const marks[] = {mark == MARK_COMMA ? "." : ",", " ", "'", "\xC2\xA0",
                                 "\xE2\x80\xAF"};
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (span_starts_with(*text, marks[i])) {
            *text = span_after(*text, strlen(marks[i]));
            return true;
        }
    }
    return false;
}

// Reads a number whose thousands are set apart, such as 1,234.5 or 1.234.567.
static bool read_grouped(Span text, DecimalMark mark, double *number) {
    Span rest = without_sign(text);
    const size_t lead = leading_digits(rest);
    if (lead < 1 || lead > GROUP_DIGITS || rest.text[0] == '0' || text.length >= LONGEST_NUMBER)
        return false;
    rest = span_after(rest, lead);
    char plain[LONGEST_NUMBER];
    size_t length = text.length - rest.length;
    bool has_groups = false;
    memcpy(plain, text.text, length);
    while (take_group_mark(&rest, mark)) {
        if (leading_digits(rest) != GROUP_DIGITS)
            return false;
        memcpy(plain + length, rest.text, GROUP_DIGITS);
        length += GROUP_DIGITS;
        rest = span_after(rest, GROUP_DIGITS);
        has_groups = true;
    }
    memcpy(plain + length, rest.text, rest.length);
    return has_groups &&
           number_parse((Span){plain, length + rest.length}, mark, number) == NUMBER_OK;
}

static bool read_with_mark(Span text, DecimalMark mark, double *number) {
    return number_parse(text, mark, number) == NUMBER_OK || read_grouped(text, mark, number);
}

static void note_decimal_mark(Span text, ColumnSigns *signs) {
    // Once a point is known to mark decimals, one more number with a single point says nothing.
    const size_t harmless_points = signs->has_point ? 1 : 0;
    if (!span_has(text, ',') && count_of(text, '.') <= harmless_points)
        return;
    double number;
    const bool as_point = read_with_mark(text, MARK_POINT, &number);
    const bool as_comma = read_with_mark(text, MARK_COMMA, &number);
    signs->has_point |= as_point && !as_comma;
    signs->has_comma |= as_comma && !as_point;
}

void cell_note_signs(const Field *field, const MissingCodes *missing, ColumnSigns *signs) {
    const bool is_typed = field->type != FIELD_TEXT;
    const Span text = is_typed ? field->text : without_flag(span_trim(field->text));
    const Look look = is_typed ? LOOKS_VALUE : cell_look(text, missing);
    signs->values += look == LOOKS_VALUE;
    signs->words += look == LOOKS_WORDY;
    if (look != LOOKS_VALUE)
        return;
    if (is_typed)
        signs->has_point |= span_has(text, '.');
    else
        note_decimal_mark(text, signs);
    const bool is_padded =
        text.length > 1 && text.text[0] == '0' && leading_digits(text) == text.length;
    if (is_padded && (int)text.length > signs->padded_digits)
        signs->padded_digits = (int)text.length;
}

static bool is_ascii(Span text) {
    unsigned char bits = 0;
    for (size_t i = 0; i < text.length; i++)
        bits |= (unsigned char)text.text[i];
    return bits < 0x80;
}

static bool refuse_encoding(Problem *why) {
    problem_set(why,
                "has text in an encoding that its bytes do not settle; save the file as UTF-8");
    problem_advise(why, ", or give ", advice_text("encoding", span_of("windows-1252")));
    return problem_append(why, ", 'windows-1251', 'shift-jis', 'cp949' or 'gbk'");
}

// Undoes doubled quotes, and gives a number or a date in full-width digits in plain ones.
static NEVER_INLINE bool rewrite(const Field *field, Buffer *scratch, Span *text, Problem *why) {
    buffer_clear(scratch);
    for (Span rest = field->text; rest.length > 0;) {
        uint32_t code;
        const size_t size = utf8_decode(rest.text, rest.length, &code);
        if (size == 0 || code == UNDECODED)
            return refuse_encoding(why);
        buffer_add(scratch, (Span){rest.text, size});
        const bool is_doubled = code == '"' && field->has_doubled_quotes && rest.length > 1;
        rest = span_after(rest, is_doubled ? 2 : size);
    }
    *text = span_trim(buffer_span(scratch));
    static const MissingCodes no_codes = {.words = ""};
    char narrow[LONGEST_NUMBER];
    const Span plain = {narrow, utf8_narrow(text->text, text->length, narrow, sizeof narrow)};
    if (plain.length > 0 && cell_look(plain, &no_codes) != LOOKS_WORDY) {
        buffer_clear(scratch);
        buffer_add(scratch, span_trim(plain));
        *text = buffer_span(scratch);
    }
    return !scratch->failed || problem_no_memory(why);
}

bool cell_decode(const Field *field, Buffer *scratch, Span *text, Problem *why) {
    *text = field->text;
    if (is_ascii(field->text) && !field->has_doubled_quotes)
        return true;
    return rewrite(field, scratch, text, why);
}

// Whether the text is a whole number. It stays text where a number would lose something: its
// leading zeros, its last digits, or its place among other identifiers.
static ALWAYS_INLINE bool read_whole(Span text, const ColumnStyle *style, Cell *cell) {
    const Span digits = without_sign(text);
    uint64_t size = 0;
    for (size_t i = 0; i < digits.length; i++) {
        if (!is_digit(digits.text[i]))
            return false;
        size = size * 10 + (uint64_t)(digits.text[i] - '0');
    }
    if (digits.length == 0)
        return false;
    const bool is_negative = text.text[0] == '-';
    const bool is_padded = digits.length > 1 && text.text[0] == '0';
    const bool keeps_zeros = is_padded && !(style->pads_numbers && digits.length == 2);
    if (keeps_zeros || digits.length > EXACT_INTEGER_DIGITS ||
        (style->is_identifier && !is_negative))
        return true;
    cell->type = CELL_INTEGER;
    cell->integer = is_negative ? -(int64_t)size : (int64_t)size;
    cell->real = (double)cell->integer;
    return true;
}

static NEVER_INLINE bool refuse_ambiguous(Span text, Problem *why) {
    problem_set(why, "has '%.*s', which is ambiguous: its %s may mark decimals or thousands",
                SPAN_SHOWN(text), span_has(text, ',') ? "comma" : "point");
    problem_advise(why, "; give ", advice_text("decimal", span_of(",")));
    return problem_advise(why, " or ", advice_text("decimal", span_of(".")));
}

// A mark that is not the column's is still taken where it can mean nothing else.
static bool read_real(Span text, const ColumnStyle *style, Cell *cell, Problem *why) {
    if (style->mark != MARK_EITHER && read_with_mark(text, style->mark, &cell->real)) {
        cell->type = CELL_REAL;
        return true;
    }
    double as_point = 0, as_comma = 0;
    const bool point = read_with_mark(text, MARK_POINT, &as_point);
    const bool comma = read_with_mark(text, MARK_COMMA, &as_comma);
    if (!point && !comma)
        return true;
    cell->type = CELL_REAL;
    cell->real = point ? as_point : as_comma;
    if (!point || !comma || as_point == as_comma)
        return true;
    const bool has_comma = span_has(text, ',');
    cell->real = has_comma ? as_comma : as_point;
    return has_comma == (style->file_mark == MARK_COMMA) || refuse_ambiguous(text, why);
}

static ALWAYS_INLINE bool is_missing(const Cell *cell, Span text, const MissingCodes *missing) {
    if (cell->type == CELL_TEXT)
        return is_missing_code(text, missing) || number_is_error_word(text);
    for (int i = 0; i < missing->number_count; i++)
        if (cell->real == missing->numbers[i])
            return true;
    return is_missing_code(text, missing);
}

// Some programs write 2.5- for -2.5.
static Span with_minus_first(Span text, char turned[LONGEST_NUMBER]) {
    if (text.length >= LONGEST_NUMBER || span_last(text) != '-' || !is_digit(text.text[0]))
        return text;
    turned[0] = '-';
    memcpy(turned + 1, text.text, text.length - 1);
    return (Span){turned, text.length};
}

bool cell_read(Span text, const ColumnStyle *style, const MissingCodes *missing, Cell *cell,
               Problem *why) {
    *cell = cell_of_text(text);
    char turned[LONGEST_NUMBER];
    if (!is_digit(span_last(text)) || text.text[0] == ' ') {
        text = span_trim(text); // There may be blanks inside quotes.
        if (text.length == 0 || is_missing_code(text, missing) || number_is_missing_word(text)) {
            cell->type = CELL_NULL;
            return true;
        }
        text = with_minus_first(without_flag(text), turned);
    }
    const bool may_be_real = !is_letter(text.text[0]) && !read_whole(text, style, cell);
    if (may_be_real && !read_real(text, style, cell, why))
        return false;
    if (is_missing(cell, text, missing))
        cell->type = CELL_NULL;
    return true;
}

void cell_of_number(const Field *field, const ColumnStyle *style, const MissingCodes *missing,
                    Cell *cell) {
    *cell = cell_of_text(field->text);
    if (!read_whole(field->text, style, cell)) {
        cell->type = CELL_REAL;
        cell->real = field->number;
    }
    if (is_missing(cell, field->text, missing))
        cell->type = CELL_NULL;
}
