// The directory of a zip archive, after PKWARE's APPNOTE.TXT, section 4.3.
#ifndef SOLAR_FILES_ZIP_H
#define SOLAR_FILES_ZIP_H

#include "files/stream.h"
#include "text/span.h"

typedef struct {
    uint64_t header_offset, packed_size, size;
    uint32_t crc;
    uint16_t method, flags;
} ZipMember;

typedef struct {
    Span name;
    uint64_t name_hash; // in small letters; a workbook looks up a name for each of its sheets
    ZipMember member;
} ZipEntry;

// Start from zeroes.
typedef struct {
    Stream *stream;
    char *directory;
    ZipEntry *entries;
    size_t count;
} Zip;

// Free it even if reading fails. The stream stays the caller's.
bool zip_read(Zip *zip, Stream *stream, Message *why);
void zip_free(Zip *zip);

// By its whole name, in any letter case; NULL if there is none.
const ZipMember *zip_find(const Zip *zip, const char *name);

// NULL if it fails.
Stream *zip_open(Stream *archive, const ZipMember *member, Message *why);

#endif
