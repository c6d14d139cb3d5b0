#include "files/file_options.h"

#include "base/memory.h"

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
    double line;
    if (number_parse(span_of(value), MARK_POINT, &line) != NUMBER_OK || line < 0 || line > 1e9)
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
    *missing = (MissingCodes){"", {0}, 0};
    char *words = missing->words;
    for (size_t length; *value; value += length + (value[length] != '\0')) {
        length = strcspn(value, ",;| ");
        double number;
        if (length == 0)
            continue;
        if (number_parse((Span){value, length}, MARK_POINT, &number) == NUMBER_OK) {
            if (missing->number_count == MOST_MISSING_CODES)
                return false;
            missing->numbers[missing->number_count++] = number;
        }
        words = (char *)memcpy(words, value, length) + length + 1;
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
    *options =
        (FileOptions){.header = HEADER_GUESS, .missing = {"", {-999, -9999, -6999, -7999}, 4}};
}

bool file_options_set(FileOptions *options, Span name, Span value, Message *why) {
    const Option *option = find_option(name);
    if (!option) {
        message_set(why, "unknown option %.*s=%.*s; the options are ", SPAN_SHOWN(name),
                    SPAN_SHOWN(value));
        for (size_t i = 0; i < COUNT_OF(known); i++)
            message_append(why, "%s%s=", i ? ", " : "", known[i].name);
        return false;
    }
    char text[OPTION_SIZE - 1] = ""; // the list of codes needs one more NUL
    if (value.length >= sizeof text ||
        !option->read(memcpy(text, value.text, value.length), options))
        return message_set(why, "%s='%.*s' is not understood; %s= takes %s", option->name,
                           SPAN_SHOWN(value), option->name, option->accepted);
    return options->header <= 0 || options->skip < options->header ||
           message_set(why,
                       "header=%d is among the lines that skip=%d passes over; it counts from the "
                       "top of the file",
                       options->header, options->skip);
}

void file_options_reword_as_json(Message *message) {
    const Message old = *message;
    message->text[0] = '\0';
    for (const char *at = old.text; *at;) {
        const Span name = span_leading_letters(span_of(at));
        const bool starts_word = at == old.text || at[-1] == ' ';
        if (!starts_word || at[name.length] != '=' || !find_option(name)) {
            const size_t length = 1 + strcspn(at + 1, " ");
            const size_t kept = *at == ' ' ? 1 : length;
            message_append(message, "%.*s", (int)kept, at);
            at += kept;
            continue;
        }
        at += name.length + 1;
        const bool is_quoted = *at == '\'' && strchr(at + 1, '\'');
        const Span value = {at + is_quoted,
                            is_quoted ? strcspn(at + 1, "'") : strspn(at, "0123456789")};
        const char *quote = is_quoted ? "\"" : "";
        if (value.length > 0)
            message_append(message, "{\"%.*s\":%s%.*s%s}", SPAN_SHOWN(name), quote,
                           SPAN_SHOWN(value), quote);
        else
            message_append(message, "\"%.*s\"", SPAN_SHOWN(name));
        at += value.length + (is_quoted ? 2 : 0);
    }
}
