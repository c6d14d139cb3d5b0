// The signs by which formats are known.
#include "files/format_signs.h"

#include "base/memory.h"

static const char zip_sign[] = "PK\3\4", empty_zip_sign[] = "PK\5\6", gzip_sign[] = "\x1F\x8B";

bool signs_of_packaging(Stream *stream, Packaging *packaging, Message *why) {
    char bytes[sizeof zip_sign - 1];
    Span start = {bytes, 0};
    if (!stream->read(stream, 0, bytes, sizeof bytes, &start.length, why))
        return false;
    *packaging = PACKAGING_NONE;
    if (span_starts_with(start, zip_sign) || span_starts_with(start, empty_zip_sign))
        *packaging = PACKAGING_ZIP;
    else if (span_starts_with(start, gzip_sign))
        *packaging = PACKAGING_GZIP;
    return true;
}

static bool refuse(const char *format, Message *why) {
    return message_set(why, "is not a text table but %s", format);
}

bool signs_allow_text(Span start, Message *why) {
    static const struct {
        const char *sign, *format;
    } others[] = {
        {zip_sign, "an archive inside another; unpack the outer one first"},
        {gzip_sign, "an archive inside another; unpack the outer one first"},
        {"\x28\xB5\x2F\xFD", "a Zstandard file; unpack it first"},
        {"Rar!\x1A", "a RAR archive; unpack it first"},
        {"BZh9", "a bzip2 file; unpack it first"},
        {"\3757zXZ", "an xz file; unpack it first"},
        {"7z\xBC\xAF", "a 7-Zip archive; unpack it first"},
        {"\xD0\xCF\x11\xE0",
         "an old Excel workbook (xls), or one with a password; save it as plain xlsx or CSV"},
        {"SQLite format 3", "a SQLite database; ATTACH it instead"},
        {"%PDF-", "a PDF document"},
        {"CDF\x01", "a NetCDF file"},
        {"\x89HDF", "an HDF5 or NetCDF file"},
        {"<!DOCTYPE", "a web page; the download may have failed"},
        {"<!doctype", "a web page; the download may have failed"},
        {"<html", "a web page; the download may have failed"},
        {"<?xml", "XML"},
        {"{\"", "JSON; read it with json_each()"},
        {"[{", "JSON; read it with json_each()"},
    };
    enum { TAR_SIGN_AT = 257 };
    if (start.length > TAR_SIGN_AT && start.text[TAR_SIGN_AT - 1] == '\0' &&
        span_starts_with(span_after(start, TAR_SIGN_AT), "ustar"))
        return refuse("a tar archive; unpack it first", why);
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (span_starts_with(start, others[i].sign))
            return refuse(others[i].format, why);
    return true;
}

bool signs_allow_archive(const Zip *zip, Message *why) {
    if (zip_find(zip, "xl/workbook.bin"))
        return refuse("a binary Excel workbook (xlsb); save it as xlsx or CSV", why);
    if (zip_find(zip, "mimetype") && zip_find(zip, "content.xml"))
        return refuse("an OpenDocument file (ods); save it as xlsx or CSV", why);
    if (zip_find(zip, "Index/Document.iwa"))
        return refuse("a Numbers document; export it as xlsx or CSV", why);
    if (zip_find(zip, "[Content_Types].xml"))
        return refuse("an Office document that is not a workbook", why);
    return true;
}
