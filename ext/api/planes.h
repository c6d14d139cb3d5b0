// Radiation on planes and in hours. Their rows are with the other uses, in uses.c.
#ifndef SOLAR_API_PLANES_H
#define SOLAR_API_PLANES_H

#include "api/table.h"
#include "models/catalogue.h"

// NULL, with the reason, unless the catalogue has a diffuse correlation of that name.
const Model *diffuse_model_named(Span name, Message *why);

RowCallback sql_tilted;

#define HOURS_ARGUMENTS "latitude, longitude, day, radiation [, options]"
extern const Table hours_table;

#endif
