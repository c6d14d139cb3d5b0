#include "study/study.h"

#include "base/memory.h"

bool model_is_listed(Json names, const Model *model) {
    for (JsonItems items = json_items(names); json_next(&items);) {
        char name[MESSAGE_SIZE];
        if (json_string(items.value, name, sizeof name) &&
            span_matches(span_trim(span_of(name)), model->name))
            return true;
    }
    return false;
}

StudyOutcome study_survey(Study *study) {
    study->tallies = (Tallies){0};
    tallies_add(&study->tallies, study->days, study->count);
    study->given = 0;
    study->measured = study->impossible = 0;
    for (size_t i = 0; i < study->count; i++) {
        const Day *day = &study->days[i];

        study->given |= day->given;
        study->measured += day_is_measured(day);
        study->impossible += day_is_placed(day) && day->given & ~day->valid & ONLY(RADIATION);
    }
    return STUDY_OK;
}

void study_free(Study *study) {
    memory_free(study->days);
}

bool study_found(const Study *study, FindingKinds kinds, Variables inputs) {
    Slip found[MAX_SLIPS];
    for (int i = 0, count = tallies_find(&study->tallies, inputs, found); i < count; i++)
        if (kinds & ONLY(found[i].kind))
            return true;
    return false;
}

bool study_can_estimate(const Study *study) {
    return study->tallies.rows > 0;
}

bool study_append_findings(const Study *study, Variables inputs, Message *note) {
    Slip found[MAX_SLIPS];
    if (tallies_find(&study->tallies, inputs, found) == 0)
        return false;
    message_append(note, "%s%s", note->text[0] ? "; " : "", found[0].problem.text);
    return true;
}
