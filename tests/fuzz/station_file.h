// Reads bytes as a station's file. Text that comes out is always UTF-8.
#ifndef SOLAR_TESTS_FUZZ_STATION_FILE_H
#define SOLAR_TESTS_FUZZ_STATION_FILE_H

#include <stdio.h>
#include <unistd.h>

#include "base/memory.h"
#include "files/station_file.h"
#include "fuzz/fuzz.h"
#include "text/utf8.h"

static inline void require_utf8(Span text) {
    require(utf8_valid_length(text.text, text.length) == text.length);
}

static inline void read_all(const Input *input, const FileOptions *options) {
    StationFile *file = memory_array(1, sizeof *file);
    Problem why;
    if (!file)
        return;
    if (station_file_open(file, input, options, &why)) {
        require_utf8(buffer_span(&file->layout.names));
        require_utf8(buffer_span(&file->layout.head));
        while (station_file_next(file, &why) == FILE_ROW) {
            Cell cell;
            for (int i = 0; i < file->layout.shape.width; i++)
                if (station_file_cell(file, i, &cell, &why) && cell.type == CELL_TEXT)
                    require_utf8(cell.text);
        }
    }
    station_file_close(file);
    memory_free(file);
}

static inline void read_bytes(Span bytes, const FileOptions *options) {
    static FILE *scratch;
    if (!scratch)
        scratch = tmpfile();
    if (!scratch)
        return;
    require(ftruncate(fileno(scratch), 0) == 0 &&
            pwrite(fileno(scratch), bytes.text, bytes.length, 0) == (ssize_t)bytes.length);
    char path[64];
    (void)snprintf(path, sizeof path, "/dev/fd/%d", fileno(scratch));
    Inputs inputs = {0};
    Problem why;
    if (inputs_find(path, options, &inputs, &why))
        for (size_t i = 0; i < inputs.count; i++) {
            require_utf8(span_of(inputs.items[i].name));
            read_all(&inputs.items[i], options);
        }
    inputs_free(&inputs);
}

#endif
