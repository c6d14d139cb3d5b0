// Folds words to one spelling, and searches lists of words.
#include "text/fold.h"

#include "base/memory.h"
#include "text/utf8.h"

// The character as ASCII, where it has such a form; " " for punctuation; NULL for another script.
static const char *plain_form(uint32_t code, char letter[2]) {
    static const char latin[] = "AAAAAAACEEEEIIIIDNOOOOO OUUUUY saaaaaaaceeeeiiiidnooooo ouuuuy y";
    static const struct {
        uint32_t code;
        const char *text;
    } signs[] = {{0xB2, "2"},   {0xB9, "1"},    {0xDF, "ss"},    {0x2103, "C"},
                 {0x2109, "F"}, {0x33A1, "m2"}, {0x33A0, "cm2"}, {0x339C, "mm"}};
    if (code > 0xFF00 && code < 0xFF5F) // the full-width forms of ASCII
        code -= 0xFF00 - ' ';
    for (size_t i = 0; i < COUNT_OF(signs) && code >= 0x80; i++)
        if (code == signs[i].code)
            return signs[i].text;
    if (code >= 0x300 && code < 0x370) // an accent that is written after its letter
        return "";
    const bool is_sign = code == 0x2DA || (code >= 0x2000 && code <= 0x3002) || code >= 0xFE00;
    if (code > 0xFF && !is_sign)
        return NULL;
    letter[0] = ' ';
    if (code < 0x80)
        letter[0] = (char)code;
    else if (code >= 0xC0 && code <= 0xFF)
        letter[0] = latin[code - 0xC0];
    return is_letter(letter[0]) || is_digit(letter[0]) || letter[0] == '%' ? letter : " ";
}

static bool is_new_word(char before, char c) {
    return before == ' ' || c == '%' || is_digit(before) != is_digit(c) ||
           is_letter(before) != is_letter(c) || (before >= 'a' && c != to_lower(c));
}

void fold(Span text, Folded *folded) {
    memset(folded, 0, sizeof *folded);
    char before = ' ';
    while (text.length > 0) {
        uint32_t code = UTF8_REPLACEMENT;
        size_t size = utf8_decode(text.text, text.length, &code);
        char letter[2] = "";
        const char *plain = size ? plain_form(code, letter) : " ";
        size += size == 0;
        const Span form = plain ? span_of(plain) : (Span){text.text, size};
        text = span_after(text, size);
        if (folded->length + form.length >= FOLDED_SIZE)
            break;
        for (size_t i = 0; i < form.length; before = form.text[i++]) {
            if (form.text[i] == ' ')
                continue;
            folded->starts_word[folded->length] = is_new_word(before, form.text[i]);
            folded->text[folded->length++] = to_lower(form.text[i]);
        }
    }
    folded->starts_word[folded->length] = true;
}

Span list_take(Span *list, char separator) {
    const char *end = memchr(list->text, separator, list->length);
    const Span item = end ? span_between(list->text, end) : *list;
    *list = span_after(*list, item.length + (end != NULL));
    return item;
}

bool list_has(const char *list, Span word) {
    for (Span rest = span_of(list); rest.length > 0;)
        if (span_equal(list_take(&rest, ' '), word))
            return true;
    return false;
}

bool list_has_any_case(const char *list, Span word) {
    while (*list) {
        size_t same = 0;
        while (same < word.length && list[same] &&
               to_lower(list[same]) == to_lower(word.text[same]))
            same++;
        const size_t length = strcspn(list, " ");
        if (same == word.length && length == word.length)
            return true;
        list += list[length] ? length + 1 : length;
    }
    return false;
}
