// Opens an archive or a workbook, unless it is open already.
#include "files/archive.h"

#include "files/system.h"

// Packed bytes can be read only forwards, so each step back in a workbook inside an archive would
// unpack it anew. One of up to this size is unpacked into memory instead.
enum { LARGEST_HELD_WORKBOOK = 16 << 20 };

static void close_workbook(Archive *archive) {
    workbook_free(&archive->book);
    zip_free(&archive->parts);
    stream_close(archive->member);
    archive->member = NULL;
    archive->has_book = false;
}

void archive_close(Archive *archive) {
    close_workbook(archive);
    stream_close(archive->file);
    archive->file = NULL;
    buffer_free(&archive->path);
}

Stream *archive_open(Archive *archive, const char *path, Message *why) {
    if (archive->file && span_equal(buffer_span(&archive->path), span_of(path)))
        return archive->file;
    archive_close(archive);
    buffer_add(&archive->path, span_of(path));
    if (archive->path.failed)
        message_no_memory(why);
    else
        archive->file = system_open(path, why);
    return archive->file;
}

static Stream *open_member(Stream *file, const ZipMember *member, Message *why) {
    Stream *packed = zip_open(file, member, why);
    if (!packed || packed->size > LARGEST_HELD_WORKBOOK)
        return packed;
    Stream *held = stream_copy_to_memory(packed, why);
    stream_close(packed);
    return held;
}

static bool has_workbook(const Archive *archive, const ZipMember *member) {
    if (!archive->has_book)
        return false;
    if (!member)
        return !archive->member;
    return archive->member && archive->member_offset == member->header_offset;
}

Workbook *archive_open_workbook(Archive *archive, const ZipMember *member, Message *why) {
    if (has_workbook(archive, member))
        return &archive->book;
    close_workbook(archive);
    if (member) {
        archive->member = open_member(archive->file, member, why);
        archive->member_offset = member->header_offset;
        if (!archive->member)
            return NULL;
    }
    if (!zip_read(&archive->parts, member ? archive->member : archive->file, why) ||
        !workbook_read(&archive->book, &archive->parts, why))
        return NULL;
    archive->has_book = true;
    return &archive->book;
}
