// Unpacks bytes with zlib, and checks their size and checksum.
#include "files/unpack.h"

#ifndef SOLAR_HAS_ZLIB
Stream *unpack_open(Stream *parent, Packed packed, Message *why) {
    (void)parent;
    (void)packed;
    message_set(why, "is gzip, zip or xlsx, and this library was built without zlib; install the "
                     "package zlib1g-dev and run make again");
    return NULL;
}
#else
#include <zlib.h>

#include "base/memory.h"

enum { INPUT_SIZE = 1 << 15, GZIP_WRAPPER = 16 };

typedef struct {
    Stream base;
    Packed packed;
    z_stream zlib;
    uint64_t taken, given; // bytes so far, packed and unpacked
    uLong crc;
    bool ended;
    char input[INPUT_SIZE];
} Unpacker;

static void *allocate(void *unused, uInt count, uInt size) {
    (void)unused;
    return memory_array(count, size);
}

static void deallocate(void *unused, void *block) {
    (void)unused;
    memory_free(block);
}

static bool damaged(const char *sign, Message *why) {
    return message_set(why, "is damaged: %s; download or save it again", sign);
}

// Leaves no input only at the end of the packed bytes.
static bool take_input(Unpacker *self, Message *why) {
    if (self->zlib.avail_in > 0)
        return true;
    Stream *parent = self->base.parent;
    const uint64_t left =
        self->packed.packing == PACKED_GZIP ? INPUT_SIZE : self->packed.packed_size - self->taken;
    size_t got = 0;
    if (!parent->read(parent, self->packed.offset + self->taken, self->input,
                      left < INPUT_SIZE ? (size_t)left : INPUT_SIZE, &got, why))
        return false;
    self->taken += got;
    self->zlib.next_in = (Bytef *)self->input;
    self->zlib.avail_in = (uInt)got;
    return true;
}

// Another gzip member may follow, or zeros that pad the file.
static bool end_member(Unpacker *self, Message *why) {
    z_stream *zlib = &self->zlib;
    while (self->packed.packing == PACKED_GZIP) {
        if (!take_input(self, why))
            return false;
        if (zlib->avail_in == 0)
            break;
        if (*zlib->next_in != 0)
            return inflateReset(zlib) == Z_OK;
        zlib->next_in++;
        zlib->avail_in--;
    }
    self->ended = true;
    return true;
}

static bool step(Unpacker *self, Message *why) {
    z_stream *zlib = &self->zlib;
    if (!take_input(self, why))
        return false;
    if (self->packed.packing == PACKED_STORED) {
        const uInt size = zlib->avail_in < zlib->avail_out ? zlib->avail_in : zlib->avail_out;
        memcpy(zlib->next_out, zlib->next_in, size);
        zlib->next_in += size;
        zlib->avail_in -= size;
        zlib->next_out += size;
        zlib->avail_out -= size;
        self->ended = size == 0;
        return true;
    }
    switch (inflate(zlib, Z_NO_FLUSH)) {
    case Z_OK:
        return true;
    case Z_STREAM_END:
        return end_member(self, why);
    case Z_MEM_ERROR:
        return message_no_memory(why);
    case Z_BUF_ERROR:
        return damaged("it is cut short", why);
    default:
        return damaged("its packed data or their checksum are wrong", why);
    }
}

static bool give(Unpacker *self, char *into, size_t size, size_t *got, Message *why) {
    self->zlib.next_out = (Bytef *)into;
    self->zlib.avail_out = (uInt)size;
    while (self->zlib.avail_out > 0 && !self->ended)
        if (!step(self, why))
            return false;
    *got = size - self->zlib.avail_out;
    self->given += *got;
    if (self->packed.packing == PACKED_GZIP) {
        // It states no size, so it is judged by the part that has been read.
        if (self->given > self->base.allowance || self->given > stream_allowance(self->taken))
            return stream_refuse_size(why);
        return true;
    }
    self->crc = crc32(self->crc, (Bytef *)into, (uInt)*got);
    if (self->given > self->packed.size || (self->ended && self->given < self->packed.size))
        return damaged("its size is not what the archive says", why);
    return !self->ended || self->crc == self->packed.crc ||
           damaged("its checksum (CRC) is wrong", why);
}

static bool unpack_read(Stream *stream, uint64_t offset, char *into, size_t size, size_t *got,
                        Message *why) {
    Unpacker *self = (Unpacker *)stream;
    if (offset < self->given) {
        (void)inflateReset(&self->zlib);
        self->taken = self->given = 0;
        self->crc = 0;
        self->zlib.avail_in = 0;
        self->ended = false;
    }
    while (self->given < offset && !self->ended) {
        char passed[4096];
        const uint64_t gap = offset - self->given;
        if (!give(self, passed, gap < sizeof passed ? (size_t)gap : sizeof passed, got, why))
            return false;
    }
    return give(self, into, size, got, why);
}

static void unpack_release(Stream *stream) {
    (void)inflateEnd(&((Unpacker *)stream)->zlib);
}

// An archive's members share its allowance, or archives inside it would multiply it.
static uint64_t allowance_of(const Stream *parent, Packed packed) {
    if (packed.packing == PACKED_GZIP || packed.packed_size >= parent->size)
        return parent->allowance;
    return (uint64_t)((double)parent->allowance * (double)packed.packed_size /
                      (double)parent->size);
}

Stream *unpack_open(Stream *parent, Packed packed, Message *why) {
    Unpacker *self = memory_array(1, sizeof *self);
    if (self) {
        self->base = (Stream){.read = unpack_read,
                              .release = unpack_release,
                              .parent = parent,
                              .size = packed.size,
                              .allowance = allowance_of(parent, packed)};
        self->packed = packed;
        self->zlib.zalloc = allocate;
        self->zlib.zfree = deallocate;
        const int window_bits =
            packed.packing == PACKED_GZIP ? GZIP_WRAPPER + MAX_WBITS : -MAX_WBITS;
        if (inflateInit2(&self->zlib, window_bits) == Z_OK)
            return &self->base;
    }
    memory_free(self);
    message_no_memory(why);
    return NULL;
}
#endif
