// The quirks of the CABO weather files of Wageningen's crop models.
#ifndef SOLAR_READING_PUBLISHERS_CABO_H
#define SOLAR_READING_PUBLISHERS_CABO_H

#include "reading/publishers/publisher.h"

bool cabo_is_site_line(PreambleRow row);
bool cabo_is_flag_row(const Cell *station, Variables variables, const double *values);

#endif
