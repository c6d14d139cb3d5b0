// Station files: text in any encoding, gzip and zip. The first byte picks the options.
#include "fuzz/station_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const choices[][2] = {
        {"header", "0"},        {"header", "2"},       {"separator", "spaces"},
        {"separator", ";"},     {"decimal", ","},      {"encoding", "utf-16"},
        {"encoding", "cp1252"}, {"encoding", "cp932"}, {"missing", "M, -99"},
        {"skip", "1"},          {"sheet", "2"},        {"member", "*.*z"}};
    if (size == 0)
        return 0;
    FileOptions options;
    Problem why;
    file_options_start(&options);
    const char *const *choice = choices[data[0] % COUNT_OF(choices)];
    require(data[0] < 128 ||
            file_options_set(&options, span_of(choice[0]), span_of(choice[1]), &why));
    read_bytes(fuzz_text(data + 1, size - 1), &options);
    return 0;
}
