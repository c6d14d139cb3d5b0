// Reads a zip archive's directory, and finds where each member's bytes are.
// The numbers that are added to a record's start are the offsets of its fields in section 4.3.
#include "files/zip.h"

#include "base/memory.h"
#include "files/unpack.h"

// The sizes of the format's records, without the names and comments that follow them.
enum { LOCAL_SIZE = 30, ENTRY_SIZE = 46, END_SIZE = 22, LOCATOR_SIZE = 20, END64_SIZE = 56 };
enum { TAIL_SIZE = LOCATOR_SIZE + END_SIZE + UINT16_MAX, LARGEST_DIRECTORY = 16 << 20 };
enum { METHOD_STORED = 0, METHOD_DEFLATE = 8, FLAG_ENCRYPTED = 1, EXTRA_ZIP64 = 1 };

static uint64_t little_endian(const char *bytes, int size) {
    uint64_t value = 0;
    while (size-- > 0)
        value = value << 8 | (unsigned char)bytes[size];
    return value;
}

static bool damaged(Message *why) {
    return message_set(
        why,
        "is a zip archive or workbook that is damaged or cut short; download or save it again");
}

static bool read_exactly(Stream *stream, uint64_t offset, char *into, size_t size, Message *why) {
    size_t got = 0;
    if (offset <= stream->size && !stream->read(stream, offset, into, size, &got, why))
        return false;
    return got == size || damaged(why);
}

typedef struct {
    uint64_t size, offset;
} DirectoryPlace;

// The closing record says where the directory is. A comment may follow it.
static bool find_directory(Stream *stream, char *tail, DirectoryPlace *place, Message *why) {
    const size_t size = stream->size < TAIL_SIZE ? (size_t)stream->size : TAIL_SIZE;
    if (!read_exactly(stream, stream->size - size, tail, size, why))
        return false;
    for (size_t after = size; after >= END_SIZE; after--) {
        const char *end = tail + after - END_SIZE;
        if (memcmp(end, "PK\5\6", 4) != 0 || little_endian(end + 20, 2) > size - after)
            continue;
        *place = (DirectoryPlace){.size = little_endian(end + 12, 4),
                                  .offset = little_endian(end + 16, 4)};
        if (end - tail < LOCATOR_SIZE || memcmp(end - LOCATOR_SIZE, "PK\6\7", 4) != 0)
            return little_endian(end + 4, 2) == 0 ||
                   message_set(why, "is one part of a split zip archive; unpack it first");
        char end64[END64_SIZE] = "";
        if (!read_exactly(stream, little_endian(end - LOCATOR_SIZE + 8, 8), end64, sizeof end64,
                          why))
            return false;
        *place = (DirectoryPlace){.size = little_endian(end64 + 40, 8),
                                  .offset = little_endian(end64 + 48, 8)};
        return memcmp(end64, "PK\6\6", 4) == 0 || damaged(why);
    }
    return damaged(why);
}

// Each size that is all ones stands in a Zip64 extra field instead.
static void read_wide_sizes(Span extra, ZipMember *member) {
    uint64_t *const sizes[] = {&member->size, &member->packed_size, &member->header_offset};
    while (extra.length >= 4 && little_endian(extra.text + 2, 2) <= extra.length - 4) {
        const size_t end = 4 + (size_t)little_endian(extra.text + 2, 2);
        for (size_t i = 0, at = 4; i < COUNT_OF(sizes) && at + 8 <= end; i++)
            if (little_endian(extra.text, 2) == EXTRA_ZIP64 && *sizes[i] == UINT32_MAX) {
                *sizes[i] = little_endian(extra.text + at, 8);
                at += 8;
            }
        extra = span_after(extra, end);
    }
}

static uint64_t hash_in_any_case(Span name) {
    uint64_t hash = 0;
    for (size_t i = 0; i < name.length; i++)
        hash = hash * 31 + (unsigned char)to_lower(name.text[i]);
    return hash;
}

static bool read_entries(Zip *zip, size_t size, Message *why) {
    for (char *at = zip->directory, *end = at + size; at < end;) {
        if (end - at < ENTRY_SIZE || memcmp(at, "PK\1\2", 4) != 0)
            return damaged(why);
        char *name = at + ENTRY_SIZE;
        const size_t name_size = (size_t)little_endian(at + 28, 2),
                     extra_size = (size_t)little_endian(at + 30, 2),
                     rest = name_size + extra_size + (size_t)little_endian(at + 32, 2);
        if (rest > (size_t)(end - name))
            return damaged(why);
        for (size_t i = 0; i < name_size; i++) // Some Windows programs write backslashes.
            name[i] = (char)(name[i] == '\\' ? '/' : name[i]);
        ZipEntry *entry = &zip->entries[zip->count++];
        *entry = (ZipEntry){.name = {name, name_size},
                            .name_hash = hash_in_any_case((Span){name, name_size}),
                            .member = {.header_offset = little_endian(at + 42, 4),
                                       .packed_size = little_endian(at + 20, 4),
                                       .size = little_endian(at + 24, 4),
                                       .crc = (uint32_t)little_endian(at + 16, 4),
                                       .method = (uint16_t)little_endian(at + 10, 2),
                                       .flags = (uint16_t)little_endian(at + 8, 2)}};
        read_wide_sizes((Span){name + name_size, extra_size}, &entry->member);
        at = name + rest;
    }
    return true;
}

bool zip_read(Zip *zip, Stream *stream, Message *why) {
    DirectoryPlace place = {0};
    zip->stream = stream;
    char *tail = memory_array(TAIL_SIZE, 1);
    const bool found = tail ? find_directory(stream, tail, &place, why) : message_no_memory(why);
    memory_free(tail);
    if (!found)
        return false;
    if (place.size > stream->size)
        return damaged(why);
    if (place.size > LARGEST_DIRECTORY)
        return message_set(why, "holds too many files: their list is over the limit of %d MiB",
                           LARGEST_DIRECTORY >> 20);
    const size_t size = (size_t)place.size;
    zip->directory = memory_array(size, 1);
    zip->entries = memory_array(size / ENTRY_SIZE, sizeof *zip->entries);
    if (!zip->directory || !zip->entries)
        return message_no_memory(why);
    return read_exactly(stream, place.offset, zip->directory, size, why) &&
           read_entries(zip, size, why);
}

void zip_free(Zip *zip) {
    memory_free(zip->directory);
    memory_free(zip->entries);
    *zip = (Zip){0};
}

const ZipMember *zip_find(const Zip *zip, const char *name) {
    const uint64_t hash = hash_in_any_case(span_of(name));
    for (size_t i = 0; i < zip->count; i++)
        if (zip->entries[i].name_hash == hash && span_matches(zip->entries[i].name, name))
            return &zip->entries[i].member;
    return NULL;
}

// The sizes come from the directory, since a local header may leave them to a data descriptor.
static bool locate(Stream *archive, const ZipMember *member, Packed *packed, Message *why) {
    char local[LOCAL_SIZE] = "";
    if (member->flags & FLAG_ENCRYPTED)
        return message_set(why, "is encrypted; unpack it with its password first");
    if (member->method != METHOD_STORED && member->method != METHOD_DEFLATE)
        return message_set(why, "is packed by method %d, and only deflate is read; unpack it first",
                           member->method);
    if (member->size > archive->allowance)
        return stream_refuse_size(why);
    if (!read_exactly(archive, member->header_offset, local, sizeof local, why))
        return false;
    const uint64_t header_size =
        LOCAL_SIZE + little_endian(local + 26, 2) + little_endian(local + 28, 2);
    *packed = (Packed){.packing = member->method == METHOD_STORED ? PACKED_STORED : PACKED_DEFLATE,
                       .offset = member->header_offset + header_size,
                       .packed_size = member->packed_size,
                       .size = member->size,
                       .crc = member->crc};
    return memcmp(local, "PK\3\4", 4) == 0 || damaged(why);
}

Stream *zip_open(Stream *archive, const ZipMember *member, Message *why) {
    Packed packed = {0};
    return locate(archive, member, &packed, why) ? unpack_open(archive, packed, why) : NULL;
}
