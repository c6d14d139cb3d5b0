// The Makefile reads the version from here.
#ifndef SOLAR_BASE_VERSION_H
#define SOLAR_BASE_VERSION_H

#define SOLAR_VERSION "0.2.0"

#endif
