// Numbers to and from text, the same in every locale.
#ifndef SOLAR_TEXT_NUMBER_H
#define SOLAR_TEXT_NUMBER_H

#include "text/span.h"

typedef enum { MARK_EITHER, MARK_POINT, MARK_COMMA } DecimalMark;

typedef enum {
    NUMBER_OK,
    NUMBER_MISSING,   // blank, or a word such as NA
    NUMBER_AMBIGUOUS, // '1,234' with MARK_EITHER
    NUMBER_INFINITE,
    NUMBER_INVALID
} NumberStatus;

// Reads a whole value, with blanks around it and perhaps in full-width digits, correctly rounded.
// *value is NAN unless NUMBER_OK.
NumberStatus number_parse(Span text, DecimalMark mark, double *value);

// Reads the unsigned number that starts the text, and returns its length; 0 if there is none.
size_t number_scan(Span text, DecimalMark mark, double *value);

// The text must be trimmed. The first includes the second: a spreadsheet's #DIV/0!, #N/A and their
// kin.
bool number_is_missing_word(Span text);
bool number_is_error_word(Span text);

enum { NUMBER_TEXT_SIZE = 32 };

// The shortest of 15, 16 or 17 digits that reads back as the same finite double.
void number_write(double value, char text[NUMBER_TEXT_SIZE]);

// Turns the locale's decimal mark, in what snprintf wrote for a finite number, into a point.
void number_force_point(char *text);

#endif
