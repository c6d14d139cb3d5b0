#include "files/unit_row.h"

#include "base/memory.h"
#include "text/utf8.h"

static bool is_unit_word(Span word) {
    static const char *const words[] = {
        "c",    "f",      "k",       "oc",      "deg",        "degc",    "degf",  "degk",
        "degt", "degree", "degrees", "celsius", "fahrenheit", "grad",    "mm",    "cm",
        "m",    "km",     "in",      "ft",      "mi",         "nmi",     "sq",    "per",
        "of",   "s",      "sec",     "seconds", "min",        "minutes", "h",     "hr",
        "hrs",  "hours",  "d",       "day",     "w",          "kw",      "wh",    "kwh",
        "j",    "kj",     "mj",      "ly",      "langley",    "cal",     "wm",    "mjm",
        "mol",  "umol",   "pa",      "hpa",     "kpa",        "mb",      "mbar",  "mmhg",
        "inhg", "v",      "mv",      "volts",   "kt",         "kn",      "knots", "mph",
        "kph",  "okta",   "oktas",   "octas",   "tenths",     "percent", "pct",   "ts",
        "rn",   "utc",    "yyyy",    "yy",      "dd",         "hh",      "ss",    "yyyymmdd",
        "hhmm", "yr",     "mo",      "dy",      "mn",         "unit",    "units", "unitless",
        "none", "мм",     "см",      "м",       "с",          "С",       "ч",     "час",
        "сут",  "град",   "Вт",      "кВт",     "МДж",        "гПа",     "балл",  "時間",
        "度",   "小时",   "毫米",    "시간"};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (span_matches(word, words[i]))
            return true;
    return false;
}

// Greek is left out for the μ of μmol, and so are the signs such as ℃ and ㎡.
static bool is_alphabetic(uint32_t code) {
    if (code < 0x80)
        return is_letter((char)code);
    return (code >= 0x400 && code < 0x2000) || (code >= 0x3040 && code < 0x3100) ||
           (code >= 0x4E00 && code < 0xD800);
}

bool looks_like_unit(Span text) {
    if (strchr("([", text.text[0]) && strchr(")]", text.text[text.length - 1]))
        return true;
    Span word = {text.text, 0};
    for (size_t at = 0, size; at <= text.length; at += size ? size : 1) {
        uint32_t code = ' ';
        size = at < text.length ? utf8_decode(text.text + at, text.length - at, &code) : 0;
        if (is_alphabetic(code)) {
            word = (Span){text.text + at - word.length, word.length + size};
        } else if (word.length > 0 && !is_unit_word(word)) {
            return false;
        } else {
            word.length = 0;
        }
    }
    return true;
}
