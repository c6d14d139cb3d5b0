// Finds instruments that have stopped responding to the sun.
#ifndef SOLAR_STUDY_DEAD_H
#define SOLAR_STUDY_DEAD_H

#include "study/study.h"

// A dead recorder's sunshine becomes missing. A dead pyranometer's values stay, but teach nothing.
void dead_find(Study *study, Findings *findings);

#endif
