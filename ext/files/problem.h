// What stands in the way of reading, as data: its words, and the options that it advises.
//
// An option is written in one way for station_file, in another for solar_read, and in a third on a
// command line. So a problem keeps its advice apart from its words until problem_word() spells it
// for whoever asked.
#ifndef SOLAR_FILES_PROBLEM_H
#define SOLAR_FILES_PROBLEM_H

#include "text/format.h"
#include "text/span.h"

enum { OPTION_SIZE = 256, MOST_ADVICE = 4 };

typedef enum {
    ADVICE_NAME,   // it only names the option
    ADVICE_TEXT,   // the value is text
    ADVICE_LITERAL // the value is a number or null
} AdviceKind;

// One option with a value. The option and the key are never copied, so they must be constants.
typedef struct {
    AdviceKind kind;
    const char *option;
    const char *key; // within an option that is an object, such as `columns`; otherwise NULL
    char value[OPTION_SIZE];
    size_t place; // where it stands in the problem's words
} Advice;

Advice advice_name(const char *option);
Advice advice_text(const char *option, Span value);
Advice advice_number(const char *option, double value);

// These stand for {"columns":{role:name}} and {"units":{variable:unit}}. A name may be NULL.
Advice advice_column(const char *role, const char *name);
Advice advice_unit(const char *variable, const char *unit);

// A zeroed problem is empty.
typedef struct {
    Message words;
    int advice_count;
    Advice advice[MOST_ADVICE];
} Problem;

// All of these return false, so that a failing function can end with `return problem_set(...)`.
PRINTF_LIKE(2) bool problem_set(Problem *problem, const char *format, ...);
PRINTF_LIKE(2) bool problem_append(Problem *problem, const char *format, ...);
PRINTF_LIKE(2) bool problem_prefix(Problem *problem, const char *format, ...);
bool problem_no_memory(Problem *problem);

// Appends some words, and then the advice.
bool problem_advise(Problem *problem, const char *words, Advice advice);

// Lends the problem to code that has no option to advise, and so reports in a plain Message.
static inline Message *problem_plain(Problem *problem) {
    problem->advice_count = 0;
    return &problem->words;
}

static inline void problem_clear(Problem *problem) {
    problem->words.text[0] = '\0';
    problem->words.out_of_memory = false;
    problem->advice_count = 0;
}

static inline bool problem_is_set(const Problem *problem) {
    return problem->words.text[0] != '\0' || problem->advice_count > 0;
}

static inline bool problem_is_memory(const Problem *problem) {
    return problem->words.out_of_memory;
}

typedef enum {
    SPELL_AS_ARGUMENT, // decimal=',' for station_file
    SPELL_AS_JSON,     // {"decimal":","} for solar_read and solar_columns
    SPELL_AS_COMMAND   // OPTIONS='{"decimal":","}' for a shell
} Spelling;

void problem_word(const Problem *problem, Spelling spelling, Message *message);

#endif
