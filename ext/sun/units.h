// The units that daily radiation comes in.
#ifndef SOLAR_SUN_UNITS_H
#define SOLAR_SUN_UNITS_H

#include "text/format.h"
#include "text/span.h"

typedef struct {
    const char *name;
    double joules; // per m² and day; a whole number, so that conversions round only once or twice
} RadiationUnit;

enum { UNIT_COUNT = 8 };
extern const RadiationUnit radiation_units[UNIT_COUNT]; // MJ/m2 is the first

// NULL, with a whole sentence in `why`, for an unknown name.
const RadiationUnit *unit_named(Span name, Message *why);

double unit_to_mj(const RadiationUnit *unit, double value);
double unit_from_mj(const RadiationUnit *unit, double value);

#endif
