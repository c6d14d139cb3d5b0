#include "study/study.h"

void study_survey(Study *study) {
    study->slips = (Slips){0};
    slips_add(&study->slips, study->days, study->count);
    study->given = 0;
    study->measured = study->impossible = 0;
    for (size_t i = 0; i < study->count; i++) {
        const Day *day = &study->days[i];

        study->given |= day->given;
        study->measured += day_is_measured(day);
        study->impossible += day_is_placed(day) && day->given & ~day->valid & ONLY(RADIATION);
    }
}

bool study_append_slip(const Study *study, Variables inputs, Message *note) {
    Slip found[MAX_SLIPS];
    if (slips_find(&study->slips, inputs, found) == 0)
        return false;
    message_append(note, "%s%s", note->text[0] ? "; " : "", found[0].problem.text);
    return true;
}
