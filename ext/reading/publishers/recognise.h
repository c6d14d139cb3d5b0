// Finds the publisher of a file, and the codes of its columns.
#ifndef SOLAR_READING_PUBLISHERS_RECOGNISE_H
#define SOLAR_READING_PUBLISHERS_RECOGNISE_H

#include "reading/publishers/publisher.h"

// The publisher of a file that has no header, from how it starts; or NULL. *lines_above is then
// the number of lines above the rows.
const Publisher *recognise_headless(Preamble opening, int *lines_above);

// The first publisher that fits, or else that of people's own sheets. NULL when memory runs out.
const Publisher *recognise_columns(const Heading *headings, int width, Span head,
                                   Span first_station);

// Whether the text is of a format whose lines may leave out their last cells.
bool recognise_short_rows(Span opening);

// Whether a file of this name is one of the notes that come with a publisher's data.
bool recognise_notes(const char *file_name);

// NULL if the column is not one of the publisher's codes.
const Code *recognise_code(const Publisher *publisher, const char *name);

// Takes the rows up to the site line, which is the first that is neither blank nor a comment.
PreambleRow recognise_site_line(Preamble *preamble, int *lines_before);

#endif
