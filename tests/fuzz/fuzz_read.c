// Whole records, through to their rows. The first byte picks the options. A row's date exists, and
// no value is infinite.
#include <stdio.h>
#include <unistd.h>

#include "fuzz/fuzz.h"
#include "reading/reader.h"

static void require_sound(const Row *row) {
    const Period period = row->period;
    require(period.first_day >= 0 && period.first_day <= 366);
    require(period.first_day == 0 || (period.month >= 1 && period.month <= 12));
    require(period.first_day == 0 || period.year == 0 ||
            period_date(period).day <= calendar_month_length(period.year, period.month));
    for (int variable = 0; variable < VARIABLE_COUNT; variable++)
        require(!isinf(row->values[variable]));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const choices[] = {
        "{\"latitude\":70,\"longitude\":-170}", "{\"date_order\":\"mdy\",\"utc_offset\":5.5}",
        "{\"date_order\":\"excel\",\"unit\":\"W/m2\"}", "{\"columns\":{\"station\":\"file\"}}",
        "{\"header\":0,\"columns\":{\"day\":\"c1\",\"time\":\"c2\",\"sunshine\":\"c3\"}}"};
    static FILE *scratch;
    if (!scratch)
        scratch = tmpfile();
    if (size == 0 || !scratch)
        return 0;
    require(ftruncate(fileno(scratch), 0) == 0 &&
            pwrite(fileno(scratch), data + 1, size - 1, 0) == (ssize_t)size - 1);
    char path[64];
    (void)snprintf(path, sizeof path, "/dev/fd/%d", fileno(scratch));
    Reader *reader = memory_array(1, sizeof *reader);
    if (!reader)
        return 0;
    Problem why = {0};
    if (reader_open(reader, path,
                    span_of(data[0] < 128 ? "" : choices[data[0] % COUNT_OF(choices)]), &why) &&
        reader_check(reader, &why))
        while (reader_next(reader, &why) == FILE_ROW)
            require_sound(reader->row);
    Message worded;
    problem_word(&why, SPELL_AS_COMMAND, &worded);
    reader_close(reader);
    memory_free(reader);
    return 0;
}
