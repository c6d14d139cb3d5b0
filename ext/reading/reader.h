// Reads a source of any number of files, or a table, as rows in the standard units.
#ifndef SOLAR_READING_READER_H
#define SOLAR_READING_READER_H

#include "reading/intake.h"

// How the host opens 'table:name'. NULL on failure.
typedef struct {
    Grid *(*open)(void *host, const char *source, const FileOptions *options, Message *why);
    void *host;
} Tables;

// The grids that a source stands for.
typedef struct {
    const char *source;
    Inputs inputs; // none for a table
    Part *parts;
    size_t count;
} Parts;

// Start from zeroes, but for `tables` and the interrupt.
typedef struct {
    Tables tables;
    Intake intake;
    Parts parts;

    bool is_joined; // rows wait with their stations
    size_t part;    // that is being read
    int64_t row_number;
    size_t swept; // stations that have been looked at since that part ended
    bool has_part_ended;
    Rows days; // of the station that is being given
    size_t given;

    const Station *station;
    const Row *row;
    Row single;
} Reader;

// Works out how to read every part. What stands in the way is left in each part's plan, and only a
// source or options that make no sense are a failure. The source's text must outlive the reader.
bool reader_open(Reader *reader, const char *source, Span options, Message *why);

// Opens a part's grid, if it is not open. Its columns are then those of its plan.
bool reader_open_part(Reader *reader, Part *part, Message *why);
void reader_close_part(Part *part);

// Fails on the first problem of any plan. Call it before reader_next().
bool reader_check(const Reader *reader, Message *why);

// Sets `station` and `row`.
FileStep reader_next(Reader *reader, Message *why);
void reader_close(Reader *reader);

#endif
