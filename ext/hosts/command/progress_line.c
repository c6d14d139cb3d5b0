#include "hosts/command/progress_line.h"

#include "hosts/command/process.h"

// Spaces wipe the old text, since not every console knows the escape codes for that.
static void wipe(ProgressLine *line) {
    const size_t length = strlen(line->shown);
    if (length == 0)
        return;
    char spaces[PROGRESS_LINE_SIZE] = "", wiper[PROGRESS_LINE_SIZE + 2];
    memset(spaces, ' ', length);
    format_text(wiper, sizeof wiper, "\r%s\r", spaces);
    process_say(wiper);
}

static void show(void *state, const char *stage, size_t stations_done, size_t stations) {
    ProgressLine *line = state;
    char text[PROGRESS_LINE_SIZE];
    if (line->is_terminal && stations > 1)
        format_text(text, sizeof text, "%s: %zu of %zu stations", stage, stations_done, stations);
    else
        format_text(text, sizeof text, "%s", stage);
    if (strcmp(text, line->shown) == 0)
        return;
    if (line->is_terminal)
        wipe(line);
    process_say(text);
    if (!line->is_terminal)
        process_say("\n");
    memcpy(line->shown, text, sizeof text);
}

Progress progress_line_open(ProgressLine *line) {
    *line = (ProgressLine){.is_terminal = process_has_terminal()};
    return (Progress){.show = show, .host = line};
}

void progress_line_close(ProgressLine *line) {
    if (line->is_terminal)
        wipe(line);
}
