// Splits the options of a report into its own, those for solar_read and those for solar_series.
#ifndef SOLAR_REPORT_OPTIONS_H
#define SOLAR_REPORT_OPTIONS_H

#include "text/buffer.h"

typedef enum { FORMAT_HTML, FORMAT_CSV, FORMAT_COUNT } ReportFormat;

typedef struct {
    // Two JSON objects. The page shows them, so their keys stand in a fixed order, however the user
    // wrote them. Their values are checked by the functions that take them.
    Buffer reading, series;
    Buffer full;     // the stations that get a full page, as "name,name" or "*"; empty if not given
    Buffer stations; // solar_read's option of that name, which is a second source; may be empty
    bool wants[FORMAT_COUNT];
} ReportOptions;

// Start from zeroes, and free the options even if this fails. The text may be empty.
bool report_options_read(Span text, ReportOptions *options, Message *why);
void report_options_free(ReportOptions *options);

// As the option `formats` has it, such as "html".
const char *report_format_name(ReportFormat format);

// As solar_report's column `file` has it, such as "report.html".
const char *report_format_file(ReportFormat format);

#endif
