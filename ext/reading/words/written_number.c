// Reads a number from text that may have either decimal mark, or a unit after it.
#include "reading/words/written_number.h"

#include "base/numeric.h"

enum { EXACT_DIGITS = 15 }; // a double holds every whole number of so many

double written_number(const Cell *cell) {
    if (cell->type != CELL_TEXT)
        return cell->type == CELL_NULL ? NO_NUMBER : cell->real;
    // The parts of a date are nearly always plain digits, which need no full parser.
    const Span text = cell->text;
    int64_t whole = 0;
    size_t at = 0;
    for (; at < text.length && at < EXACT_DIGITS && is_digit(text.text[at]); at++)
        whole = whole * 10 + (text.text[at] - '0');
    if (at > 0 && at == text.length)
        return (double)whole;
    if (at > 0 && text.text[at] == '/')
        return NO_NUMBER;
    double number;
    (void)number_parse(text, MARK_EITHER, &number);
    return number;
}

Span written_unit(Span text, double *number) {
    text = span_trim(text);
    const size_t sign = span_first(text) == '-';
    const size_t length = sign + number_scan(span_after(text, sign), MARK_EITHER, number);
    if (number_parse((Span){text.text, length}, MARK_EITHER, number) != NUMBER_OK)
        return span_of("");
    return span_trim(span_after(text, length));
}
