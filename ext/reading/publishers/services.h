// The formats of the weather services.
#ifndef SOLAR_READING_PUBLISHERS_SERVICES_H
#define SOLAR_READING_PUBLISHERS_SERVICES_H

#include "reading/publishers/publisher.h"

extern const Publisher service_publishers[]; // ends with a NULL name

#endif
