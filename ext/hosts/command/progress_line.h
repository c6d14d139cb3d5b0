// Shows the command's progress on standard error. A terminal gets one line that is rewritten as the
// work goes on, and wiped at the end. A log gets a line for each stage.
#ifndef SOLAR_HOSTS_COMMAND_PROGRESS_LINE_H
#define SOLAR_HOSTS_COMMAND_PROGRESS_LINE_H

#include <stdbool.h>

#include "base/progress.h"

enum { PROGRESS_LINE_SIZE = 80 }; // a longer line would wrap, and could not be rewritten

typedef struct {
    bool is_terminal;
    char shown[PROGRESS_LINE_SIZE];
} ProgressLine;

Progress progress_line_open(ProgressLine *line);
void progress_line_close(ProgressLine *line);

#endif
