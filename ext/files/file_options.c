// Reads the values of the options about files.
#include "files/file_options.h"

#include "base/memory.h"
#include "files/missing_codes.h"

static const char code_separators[] = ",;| ";

typedef struct {
    const char *word;
    int meaning;
} Choice;

// -1 if the value is none of the choices, which end at a NULL word.
static int choose(const char *value, const Choice *choices) {
    while (choices->word && !span_matches(span_of(value), choices->word))
        choices++;
    return choices->word ? choices->meaning : -1;
}

static bool read_separator(const char *value, FileOptions *options) {
    static const Choice choices[] = {{"comma", ','},
                                     {"semicolon", ';'},
                                     {"tab", '\t'},
                                     {"\\t", '\t'},
                                     {"space", SEPARATOR_SPACES},
                                     {"spaces", SEPARATOR_SPACES},
                                     {"whitespace", SEPARATOR_SPACES},
                                     {"none", SEPARATOR_NONE},
                                     {NULL, 0}};
    const int choice = choose(value, choices);
    options->separator = (char)(choice < 0 ? value[0] : choice);
    return choice >= 0 || (strlen(value) == 1 && (unsigned char)value[0] < 0x80 &&
                           !is_digit(value[0]) && !strchr("\"\r\n", value[0]));
}

static bool read_decimal(const char *value, FileOptions *options) {
    static const Choice choices[] = {{".", MARK_POINT}, {"point", MARK_POINT}, {"dot", MARK_POINT},
                                     {",", MARK_COMMA}, {"comma", MARK_COMMA}, {NULL, 0}};
    const int choice = choose(value, choices);
    options->mark = choice < 0 ? MARK_EITHER : (DecimalMark)choice;
    return choice >= 0;
}

static bool read_lines(const char *value, int *lines) {
    enum { MOST_LINES = 1000000000 }; // so that it fits an int
    double line;
    if (number_parse(span_of(value), MARK_POINT, &line) != NUMBER_OK || line < 0 ||
        line > MOST_LINES)
        return false;
    *lines = (int)line;
    return *lines == line;
}

static bool read_header(const char *value, FileOptions *options) {
    return read_lines(value, &options->header);
}

static bool read_skip(const char *value, FileOptions *options) {
    return read_lines(value, &options->skip);
}

static bool read_encoding(const char *value, FileOptions *options) {
    static const Choice choices[] = {{"utf8", ENCODING_UTF8},
                                     {"utf16", ENCODING_UTF16},
                                     {"utf16le", ENCODING_UTF16LE},
                                     {"utf16be", ENCODING_UTF16BE},
                                     {"windows1252", ENCODING_1252},
                                     {"cp1252", ENCODING_1252},
                                     {"latin1", ENCODING_1252},
                                     {"iso88591", ENCODING_1252},
                                     {"windows1251", ENCODING_CYRILLIC},
                                     {"cp1251", ENCODING_CYRILLIC},
                                     {"shiftjis", ENCODING_JAPANESE},
                                     {"sjis", ENCODING_JAPANESE},
                                     {"cp932", ENCODING_JAPANESE},
                                     {"windows31j", ENCODING_JAPANESE},
                                     {"cp949", ENCODING_KOREAN},
                                     {"euckr", ENCODING_KOREAN},
                                     {"gbk", ENCODING_CHINESE},
                                     {"gb2312", ENCODING_CHINESE},
                                     {"cp936", ENCODING_CHINESE},
                                     {NULL, 0}};
    char name[OPTION_SIZE] = "";
    for (size_t length = 0; *value; value++)
        if (*value != '-' && *value != '_')
            name[length++] = *value;
    const int choice = choose(name, choices);
    options->encoding = choice < 0 ? ENCODING_GUESS : (Encoding)choice;
    return choice >= 0;
}

static bool read_missing(const char *value, FileOptions *options) {
    MissingCodes *missing = &options->missing;
    *missing = (MissingCodes){.number_count = 0};
    options->has_own_missing = true;
    char *words = missing->words;
    for (value += strspn(value, code_separators); *value; value += strspn(value, code_separators)) {
        const Span code = {value, strcspn(value, code_separators)};
        double number;
        if (number_parse(code, MARK_POINT, &number) == NUMBER_OK) {
            if (missing->number_count == MOST_MISSING_CODES)
                return false;
            missing->numbers[missing->number_count++] = number;
        }
        memcpy(words, code.text, code.length);
        words += code.length + 1;
        value += code.length;
    }
    return true;
}

static bool read_sheet(const char *value, FileOptions *options) {
    return format_text(options->sheet, sizeof options->sheet, "%s", value) > 0;
}

static bool read_member(const char *value, FileOptions *options) {
    return format_text(options->member, sizeof options->member, "%s", value) > 0;
}

typedef struct {
    const char *name;
    bool (*read)(const char *value, FileOptions *options);
    const char *accepted;
} Option;

static const Option known[] = {
    {"separator", read_separator, "one character in quotes, 'tab', 'spaces' or 'none'"},
    {"decimal", read_decimal, "'.' or ','"},
    {"header", read_header, "a line number, or 0 for none"},
    {"skip", read_skip, "a number of lines"},
    {"encoding", read_encoding,
     "'utf-8', 'utf-16', 'utf-16le', 'utf-16be', 'windows-1252', 'windows-1251', 'shift-jis', "
     "'cp949' or 'gbk'"},
    {"missing", read_missing, "up to 16 codes in 250 bytes, such as '-99.9, M'"},
    {"sheet", read_sheet, "a sheet's name, or its number from 1"},
    {"member", read_member, "the name of a file in the archive, in which * stands for anything"},
};

static const Option *find_option(Span name) {
    for (size_t i = 0; i < COUNT_OF(known); i++)
        if (span_matches(name, known[i].name))
            return &known[i];
    return NULL;
}

void file_options_start(FileOptions *options) {
    *options = (FileOptions){.header = HEADER_GUESS, .missing = missing_codes_by_default()};
}

static bool refuse_name(Span name, Span value, Problem *why) {
    problem_set(why, "unknown option %.*s=%.*s; the options are ", SPAN_SHOWN(name),
                SPAN_SHOWN(value));
    for (size_t i = 0; i < COUNT_OF(known); i++)
        problem_append(why, "%s%s=", i ? ", " : "", known[i].name);
    return false;
}

static bool refuse_value(const Option *option, Span value, Problem *why) {
    problem_clear(why);
    problem_advise(why, "", advice_text(option->name, span_shown(value)));
    problem_advise(why, " is not understood; ", advice_name(option->name));
    return problem_append(why, " takes %s", option->accepted);
}

bool file_options_set(FileOptions *options, Span name, Span value, Problem *why) {
    const Option *option = find_option(name);
    if (!option)
        return refuse_name(name, value, why);
    char text[OPTION_SIZE - 1] = ""; // The list of codes needs one more NUL.
    if (value.length >= sizeof text)
        return refuse_value(option, value, why);
    memcpy(text, value.text, value.length);
    if (!option->read(text, options))
        return refuse_value(option, value, why);
    if (options->header <= 0 || options->skip < options->header)
        return true;
    problem_clear(why);
    problem_advise(why, "", advice_number("header", options->header));
    problem_advise(why, " is among the lines that ", advice_number("skip", options->skip));
    return problem_append(why, " passes over; it counts from the top of the file");
}
