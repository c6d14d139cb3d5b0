// Keeps a zip archive or a workbook open while its members or sheets are read in turn, so that its
// list of sheets, its text and its styles are read once for all of them.
//
// It holds one file and one workbook at a time. Whatever was opened from it must be closed before
// it is asked for another. `why` completes a sentence that starts with the name of the file.
#ifndef SOLAR_FILES_ARCHIVE_H
#define SOLAR_FILES_ARCHIVE_H

#include "files/workbook.h"

// Start from zeroes.
typedef struct {
    Buffer path;
    Stream *file;
    Stream *member; // the workbook, if that is a member of the file
    uint64_t member_offset;
    Zip parts; // of the workbook
    Workbook book;
    bool has_book;
} Archive;

// These two give what is open already, if it is the same. They return NULL if they fail.
Stream *archive_open(Archive *archive, const char *path, Message *why);
// The workbook is a member of the open file; or, with NULL, the file itself.
Workbook *archive_open_workbook(Archive *archive, const ZipMember *member, Message *why);

void archive_close(Archive *archive);

#endif
