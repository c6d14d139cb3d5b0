// The formats of satellite products, typical years, crop models and loggers.
#ifndef SOLAR_READING_PUBLISHERS_PRODUCTS_H
#define SOLAR_READING_PUBLISHERS_PRODUCTS_H

#include "reading/publishers/publisher.h"

extern const Publisher product_publishers[]; // ends with a NULL name

#endif
