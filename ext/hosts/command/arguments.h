// The arguments of the solar-report command, such as FILE=my.csv, and what they ask of the report.
#ifndef SOLAR_HOSTS_COMMAND_ARGUMENTS_H
#define SOLAR_HOSTS_COMMAND_ARGUMENTS_H

#include "report/options.h"

typedef enum {
    ARGUMENT_FILE,
    ARGUMENT_DB,
    ARGUMENT_TABLE,
    ARGUMENT_OUT,
    ARGUMENT_CSV,
    ARGUMENT_LATITUDE,
    ARGUMENT_LONGITUDE,
    ARGUMENT_ELEVATION,
    ARGUMENT_STATIONS,
    ARGUMENT_UNIT,
    ARGUMENT_OPTIONS,
    ARGUMENT_FULL,
    ARGUMENT_COUNT
} Argument;

// Start from zeroes.
typedef struct {
    Buffer values[ARGUMENT_COUNT]; // empty where one is not given
    bool needs_usage;              // the mistake is one that the usage text would mend

    // Set by arguments_finish().
    const char *input;                 // FILE= or DB=
    const char *outputs[FORMAT_COUNT]; // NULL for a format that is not asked for
    Buffer options;                    // for the report, as JSON
} Arguments;

extern const char command_usage[];

// Takes one word of the command line. A later word overrules an earlier one with the same name,
// and an empty value counts as none, since `make report` passes every name.
bool arguments_add(Arguments *arguments, const char *word, Message *why);
bool arguments_finish(Arguments *arguments, Message *why);
void arguments_free(Arguments *arguments);

// NULL if it is not given.
static inline const char *argument_value(const Arguments *arguments, Argument argument) {
    return arguments->values[argument].length > 0 ? arguments->values[argument].text : NULL;
}

// The name of the argument that says where a format goes, such as "OUT".
const char *argument_for_format(ReportFormat format);

#endif
