// Unpacks gzip files and the members of zip archives as they are read. The only user of zlib.
#ifndef SOLAR_FILES_UNPACK_H
#define SOLAR_FILES_UNPACK_H

#include "files/stream.h"

typedef enum { PACKED_STORED, PACKED_DEFLATE, PACKED_GZIP } Packing;

// All but the first are for a zip archive's member.
typedef struct {
    Packing packing;
    uint64_t offset, packed_size, size;
    uint32_t crc;
} Packed;

// NULL if it fails. Checksums are checked when the end is read.
Stream *unpack_open(Stream *parent, Packed packed, Message *why);

#endif
