// Quality control of one station: what is impossible, and what is suspect.
#ifndef SOLAR_STUDY_QC_H
#define SOLAR_STUDY_QC_H

#include "study/study.h"

StudyOutcome qc_station(const Study *study, Findings *findings);

#endif
