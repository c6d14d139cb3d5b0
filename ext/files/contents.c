// Opens an input as text or as a sheet, unpacking it on the way.
#include "files/contents.h"

#include "files/format_signs.h"
#include "files/system.h"
#include "files/unpack.h"

static Stream *open_bytes(const Input *input, Message *why) {
    if (!input->is_member)
        return system_open(input->path, why);
    Stream *archive = archive_open(input->archive, input->path, why);
    return archive ? zip_open(archive, &input->member, why) : NULL;
}

static bool open_text(Contents *contents, Problem *why) {
    Packaging packaging = PACKAGING_NONE;
    contents->stream = open_bytes(contents->input, problem_plain(why));
    if (!contents->stream || !signs_of_packaging(contents->stream, &packaging, problem_plain(why)))
        return false;
    if (packaging == PACKAGING_GZIP) {
        const Packed packed = {.packing = PACKED_GZIP};
        Stream *unpacked = unpack_open(contents->stream, packed, problem_plain(why));
        if (!unpacked)
            return false;
        contents->stream = unpacked;
    }
    Decoder *decoder = &contents->decoder;
    return decoder_open(decoder, contents->stream, problem_plain(why)) &&
           signs_allow_text(decoder_first_bytes(decoder), problem_plain(why)) &&
           decoder_start(decoder, contents->encoding, why);
}

static Sheet *open_sheet(const Input *input, Message *why) {
    if (!archive_open(input->archive, input->path, why))
        return NULL;
    const ZipMember *member = input->is_member ? &input->member : NULL;
    Workbook *book = archive_open_workbook(input->archive, member, why);
    if (!book || !workbook_read_shared(book, why))
        return NULL;
    return sheet_open(book, &input->sheet_part, why);
}

static bool open_cells(Contents *contents, Problem *why) {
    contents->sheet = open_sheet(contents->input, problem_plain(why));
    if (!contents->sheet)
        return false;
    if (contents->sheet->rows.width > 1 || contents->keeps_cells) {
        contents->has_cells = true;
        contents->rest = &contents->sheet->rest;
        return true;
    }
    contents->stream = sheet_open_as_text(contents->sheet, problem_plain(why));
    if (!contents->stream ||
        !decoder_open(&contents->decoder, contents->stream, problem_plain(why)))
        return false;
    return decoder_start(&contents->decoder, ENCODING_UTF8, why);
}

bool contents_open(Contents *contents, const Input *input, Encoding encoding, Problem *why) {
    contents->input = input;
    contents->encoding = encoding;
    contents->rest = &contents->decoder.rest;
    return input->sheet ? open_cells(contents, why) : open_text(contents, why);
}

static bool reopen(Contents *contents, bool keeps_cells, Problem *why) {
    const Input *input = contents->input;
    const Encoding encoding = contents->encoding;
    contents_close(contents);
    contents->keeps_cells = keeps_cells;
    return contents_open(contents, input, encoding, why);
}

bool contents_reopen_as_cells(Contents *contents, Problem *why) {
    return reopen(contents, true, why);
}

bool contents_rewind(Contents *contents, Problem *why) {
    if (contents->has_cells && sheet_rewind(contents->sheet))
        return true;
    return reopen(contents, contents->keeps_cells, why);
}

void contents_close(Contents *contents) {
    decoder_close(&contents->decoder);
    // The archive stays open for its other members.
    for (Stream *stream = contents->stream; stream && stream != contents->input->archive->file;) {
        Stream *parent = stream->parent;
        stream_close(stream);
        stream = parent;
    }
    sheet_close(contents->sheet);
    *contents = (Contents){0};
}
