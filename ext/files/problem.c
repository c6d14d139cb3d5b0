// Builds problems, and puts them into words.
#include "files/problem.h"

// A value of this length is no name that anyone would type, and would crowd out the message.
enum { LONGEST_ADVISED = 127 };

static Advice advice_of(AdviceKind kind, const char *option, const char *key, Span value) {
    Advice advice = {.kind = kind, .option = option, .key = key};
    const int length =
        value.length <= LONGEST_ADVISED ? (int)value.length : span_shown_length(value);
    format_text(advice.value, sizeof advice.value, "%.*s", length, value.text);
    return advice;
}

Advice advice_name(const char *option) {
    return advice_of(ADVICE_NAME, option, NULL, span_of(""));
}

Advice advice_text(const char *option, Span value) {
    return advice_of(ADVICE_TEXT, option, NULL, value);
}

Advice advice_number(const char *option, double value) {
    Advice advice = {.kind = ADVICE_LITERAL, .option = option};
    format_text(advice.value, sizeof advice.value, "%g", value);
    return advice;
}

Advice advice_column(const char *role, const char *name) {
    if (!name)
        return advice_of(ADVICE_LITERAL, "columns", role, span_of("null"));
    return advice_of(ADVICE_TEXT, "columns", role, span_of(name));
}

Advice advice_unit(const char *variable, const char *unit) {
    return advice_of(ADVICE_TEXT, "units", variable, span_of(unit));
}

bool problem_set(Problem *problem, const char *format, ...) {
    problem_clear(problem);
    va_list arguments;
    va_start(arguments, format);
    format_list(problem->words.text, MESSAGE_SIZE, format, arguments);
    va_end(arguments);
    return false;
}

bool problem_append(Problem *problem, const char *format, ...) {
    const size_t used = strlen(problem->words.text);
    va_list arguments;
    va_start(arguments, format);
    format_list(problem->words.text + used, MESSAGE_SIZE - used, format, arguments);
    va_end(arguments);
    return false;
}

bool problem_prefix(Problem *problem, const char *format, ...) {
    char prefix[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    format_list(prefix, sizeof prefix, format, arguments);
    va_end(arguments);
    for (int i = 0; i < problem->advice_count; i++)
        problem->advice[i].place += strlen(prefix);
    return message_prefix(&problem->words, "%s", prefix);
}

bool problem_no_memory(Problem *problem) {
    return message_no_memory(problem_plain(problem));
}

bool problem_advise(Problem *problem, const char *words, Advice advice) {
    message_append(&problem->words, "%s", words);
    advice.place = strlen(problem->words.text);
    if (problem->advice_count < MOST_ADVICE)
        problem->advice[problem->advice_count++] = advice;
    return false;
}

// What a character of a text value is written as; NULL if it stands for itself.
static const char *escape_of(char c, Spelling spelling) {
    if ((unsigned char)c < ' ')
        return " ";
    if (spelling == SPELL_AS_ARGUMENT)
        return c == '\'' ? "''" : NULL;
    if (c == '\'' && spelling == SPELL_AS_COMMAND)
        return "'\\''"; // The shell's quotes close, an apostrophe follows, and they open again.
    if (c == '"')
        return "\\\"";
    return c == '\\' ? "\\\\" : NULL;
}

static void spell_value(const Advice *advice, Spelling spelling, Message *message) {
    if (advice->kind != ADVICE_TEXT) {
        message_append(message, "%s", advice->value);
        return;
    }
    const char *quote = spelling == SPELL_AS_ARGUMENT ? "'" : "\"";
    const char *unwritten = advice->value;
    message_append(message, "%s", quote);
    for (const char *at = advice->value; *at; at++) {
        const char *escape = escape_of(*at, spelling);
        if (escape) {
            message_append(message, "%.*s%s", (int)(at - unwritten), unwritten, escape);
            unwritten = at + 1;
        }
    }
    message_append(message, "%s%s", unwritten, quote);
}

static void spell_advice(const Advice *advice, Spelling spelling, Message *message) {
    if (spelling == SPELL_AS_ARGUMENT) {
        message_append(message, "%s=", advice->option);
        spell_value(advice, spelling, message);
        return;
    }
    if (advice->kind == ADVICE_NAME) {
        message_append(message, "\"%s\"", advice->option);
        return;
    }
    const bool is_command = spelling == SPELL_AS_COMMAND;
    message_append(message, "%s{\"%s\":", is_command ? "OPTIONS='" : "", advice->option);
    if (advice->key)
        message_append(message, "{\"%s\":", advice->key);
    spell_value(advice, spelling, message);
    message_append(message, "%s}%s", advice->key ? "}" : "", is_command ? "'" : "");
}

void problem_word(const Problem *problem, Spelling spelling, Message *message) {
    const char *words = problem->words.text;
    const size_t length = strlen(words);
    size_t written = 0;
    *message = (Message){.out_of_memory = problem_is_memory(problem)};
    for (int i = 0; i < problem->advice_count && problem->advice[i].place <= length; i++) {
        const Advice *advice = &problem->advice[i];
        message_append(message, "%.*s", (int)(advice->place - written), words + written);
        written = advice->place;
        Message spelled = {.text = ""};
        spell_advice(advice, spelling, &spelled);
        // Advice that was cut short would leave a quote open where it is pasted.
        if (strlen(message->text) + strlen(spelled.text) >= MESSAGE_SIZE)
            return;
        message_append(message, "%s", spelled.text);
    }
    message_append(message, "%s", words + written);
}
