// Tells a source's records from the notes and lists that may lie beside them in a folder, an
// archive or a workbook.
#ifndef SOLAR_READING_SELECTION_H
#define SOLAR_READING_SELECTION_H

#include "reading/source.h"

// Whether a table that could not be understood is only notes.
bool selection_can_do_without(const Source *source, const SourceTable *table);

// Passes over an open table that is no record, after taking any positions that it lists. What a
// record lacks is left in its schema.
bool selection_judge_table(Source *source, SourceTable *table, Problem *why);

size_t selection_count_records(const TableList *tables);

// After the scan, finds what is wrong with the records as a whole, and leaves it in a schema.
void selection_check_together(Source *source);

// Fails on the first problem of any record, or if there is no record.
bool selection_can_be_read(const TableList *tables, Problem *why);

#endif
