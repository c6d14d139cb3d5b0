// Station files. The first byte picks the options. Text that comes out is always UTF-8.
#include <stdio.h>
#include <unistd.h>

#include "base/memory.h"
#include "files/station_file.h"
#include "fuzz/fuzz.h"
#include "text/utf8.h"

static void require_utf8(Span text) {
    for (uint32_t code; text.length > 0;) {
        const size_t size = utf8_decode(text.text, text.length, &code);
        require(size > 0);
        text = span_after(text, size);
    }
}

static void read_all(const Input *input, const FileOptions *options) {
    StationFile *file = memory_array(1, sizeof *file);
    Message why;
    if (!file)
        return;
    if (station_file_open(file, input, options, &why)) {
        require_utf8(buffer_span(&file->layout.names));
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

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const choices[][2] = {
        {"header", "0"},        {"header", "2"},       {"separator", "spaces"},
        {"separator", ";"},     {"decimal", ","},      {"encoding", "utf-16"},
        {"encoding", "cp1252"}, {"missing", "M, -99"}, {"skip", "1"}};
    static FILE *scratch;
    if (!scratch)
        scratch = tmpfile();
    if (size == 0 || !scratch)
        return 0;
    require(ftruncate(fileno(scratch), 0) == 0 &&
            pwrite(fileno(scratch), data + 1, size - 1, 0) == (ssize_t)size - 1);
    char path[64];
    (void)snprintf(path, sizeof path, "/dev/fd/%d", fileno(scratch));
    FileOptions options;
    Message why;
    file_options_start(&options);
    const char *const *choice = choices[data[0] % COUNT_OF(choices)];
    require(data[0] < 128 ||
            file_options_set(&options, span_of(choice[0]), span_of(choice[1]), &why));
    Inputs inputs = {0};
    if (inputs_find(path, &options, &inputs, &why))
        for (size_t i = 0; i < inputs.count; i++)
            read_all(&inputs.items[i], &options);
    inputs_free(&inputs);
    return 0;
}
