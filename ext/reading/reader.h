// Reads a source of any number of files, or a table, as rows in the standard units.
#ifndef SOLAR_READING_READER_H
#define SOLAR_READING_READER_H

#include "reading/source.h"

// Start from zeroes, but for the source's `sql_tables` and `interrupt`.
typedef struct {
    Source source;
    bool is_joined; // rows wait with their stations, to be made into days

    size_t table; // that is being read
    int64_t rows_read;
    bool has_table_ended;
    size_t first_waiting, end_waiting; // no station outside these numbers has rows that wait
    size_t next_waiting;               // the next to be looked at, once the table has ended
    Rows days;                         // of the station that is being given
    size_t days_given;
    Row latest; // as it was read

    const Station *station;
    const Row *row;
} Reader;

// Works out how to read every table. What stands in the way is left in each table's schema, and
// only a source or options that make no sense are a failure. The name must outlive the reader.
bool reader_open(Reader *reader, const char *source_name, Span options, Problem *why);

// Fails on the first problem of any schema. Call it before reader_next().
bool reader_check(const Reader *reader, Problem *why);

// Sets `station` and `row`.
FileStep reader_next(Reader *reader, Problem *why);
void reader_close(Reader *reader);

#endif
