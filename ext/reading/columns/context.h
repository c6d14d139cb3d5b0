// Some headings say too little alone: "Value", "Max", "Insolation". What is around them tells.
#ifndef SOLAR_READING_COLUMNS_CONTEXT_H
#define SOLAR_READING_COLUMNS_CONTEXT_H

#include "reading/schema.h"

void context_complete_meanings(Schema *schema, const CellTable *cells);

#endif
