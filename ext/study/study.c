// Runs the checks that suit the kind of study.
#include "study/study.h"

#include "checks/checks.h"

StudyOutcome study_check(Study *study) {
    const StudyKind kind = study->choices.kind;
    const CheckOptions options = {.depth = kind == STUDY_QC ? DEPTH_QC : DEPTH_STUDY,
                                  .needed = study->choices.needed,
                                  .rules_out_stuck_values = kind == STUDY_SERIES,
                                  .interrupt = study->interrupt};
    if (!checks_run(&study->record, &options))
        return STUDY_INTERRUPTED;
    return findings_lack_memory(&study->record.findings) ? STUDY_NO_MEMORY : STUDY_OK;
}

void study_free(Study *study) {
    record_free(&study->record);
}
