// The report's SQL: the files of sql/report/, in order of name.
#ifndef SOLAR_REPORT_SECTIONS_H
#define SOLAR_REPORT_SECTIONS_H

#include "report/options.h"

typedef struct {
    const char *name; // of the file; NULL after the last section
    const char *sql;
} Section;

// The files as they were when the library was built. The build makes this list with embed.sh.
extern const Section built_in_sections[];

// The files as they are now, with any changes that an analyst has made. Start from zeroes.
typedef struct {
    Section *items;
    Buffer names, texts; // what the items point into, each piece ending in NUL
} SectionFolder;

// Free the folder even if this fails.
bool section_folder_read(SectionFolder *folder, const char *path, Message *why);
void section_folder_free(SectionFolder *folder);

// Whether the formats that the options ask for need this section.
bool section_is_needed(const Section *section, const ReportOptions *options);

#endif
