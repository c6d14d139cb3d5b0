// Reads degrees, with their minutes, seconds and hemisphere.
#include "reading/words/degrees.h"

#include "base/memory.h"
#include "base/numeric.h"
#include "text/fold.h"
#include "text/number.h"

static const char north_or_east[] = "n north norte nord e east este leste est ost";
static const char south_or_west[] = "s south sur sul sud w west oeste ouest";
static const char south_or_west_with_unit[] = "degs degw"; // "deg S" and "deg W", folded
static const char minus_signs[] = "- −";
static const char signs_after_parts[] = "° º : '' ' \"\" \" ′ ″ ’";

bool degrees_is_south_or_west(Span word) {
    return list_has(south_or_west, word) || list_has(south_or_west_with_unit, word);
}

static bool take_sign(Span *text, const char *signs) {
    for (Span list = span_of(signs); list.length > 0;) {
        const Span sign = list_take(&list, ' ');
        if (text->length >= sign.length && memcmp(text->text, sign.text, sign.length) == 0) {
            *text = span_after(*text, sign.length);
            return true;
        }
    }
    return false;
}

// 1 for north or east, -1 for south or west, and 0 for anything else. O is west in Spanish,
// Portuguese and French but east in German, so it gives NAN.
static double take_hemisphere(Span *text) {
    const Span trimmed = span_trim(*text), letters = span_leading_letters(trimmed);
    Folded word;
    fold(letters, &word);
    double sign = NO_NUMBER;
    if (list_has(north_or_east, folded_span(&word)))
        sign = 1;
    else if (list_has(south_or_west, folded_span(&word)))
        sign = -1;
    else if (!span_matches(letters, "o"))
        return 0;
    *text = span_after(trimmed, letters.length);
    return sign;
}

// Reads degrees, minutes and seconds from `rest`, and moves *text past them. NAN if there are none.
static double take_parts(Span rest, bool by_blanks, Span *text) {
    static const double parts_of_degree[] = {1, 60, 3600};
    double degrees = NO_NUMBER;
    for (size_t i = 0; i < COUNT_OF(parts_of_degree); i++) {
        double part = 0;
        const size_t length = number_scan(rest, MARK_EITHER, &part);
        if (length == 0)
            break;
        degrees = i == 0 ? part : degrees + part / parts_of_degree[i];
        rest = span_after(rest, length);
        *text = rest;
        if (!take_sign(&rest, signs_after_parts) && !(by_blanks && span_first(rest) == ' '))
            break;
        rest = span_trim(rest);
        *text = rest;
        if (part != floor(part)) // Only the last part can have decimals.
            break;
    }
    return degrees;
}

// With `by_blanks`, 33 54 S is read too, but only if it has its letter.
static double take_angle(Span *text, bool by_blanks) {
    double side = take_hemisphere(text);
    Span rest = span_trim(*text);
    const bool is_negative = take_sign(&rest, minus_signs);
    (void)take_sign(&rest, "+");
    const double degrees = take_parts(rest, by_blanks, text);
    if (side == 0)
        side = take_hemisphere(text);
    if (by_blanks && side == 0)
        return NO_NUMBER;
    if (is_negative)
        return -degrees;
    return side == 0 ? degrees : side * degrees;
}

double degrees_take(Span *text) {
    Span rest = *text;
    const double degrees = take_angle(&rest, true);
    if (isnan(degrees))
        return take_angle(text, false);
    *text = rest;
    return degrees;
}
