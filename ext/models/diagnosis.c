#include "models/diagnosis.h"

void tallies_find(const Tallies *tallies, Variables inputs, Variables units_only,
                  Findings *findings) {
    if (tallies->timing.rows == 0 || !time_step_find(&tallies->timing, findings))
        return;
    const RadiationTally *radiation = &tallies->radiation;
    Diagnosis diagnosis = {tallies, inputs, timing_is_monthly(&tallies->timing),
                           tallies_clearness_at(radiation, (double)radiation->binned / 2)};
    diagnose_sunshine(&diagnosis);
    diagnose_radiation(&diagnosis);
    diagnose_latitude(&diagnosis, findings);
    for (Variables left = (inputs | units_only | ONLY(RADIATION)) & ~ONLY(ELEVATION); left;) {
        const Variable variable = take_variable(&left);
        const size_t before = findings->count;
        if (variable == RADIATION)
            find_radiation_unit(&diagnosis, findings);
        else
            find_input_unit(&diagnosis, variable, findings);
        if (findings->count > before) // those of its values that are possible are no fair sample
            inputs &= ~ONLY(variable);
    }
    shift_find(&tallies->shifts, inputs, "", findings);
}

bool tallies_warn(const Tallies *tallies, Variables inputs, FitNotes *notes) {
    Findings findings = {0};
    tallies_find(tallies, inputs, 0, &findings);
    for (size_t i = 0; i < findings.count; i++)
        findings_clause(&findings, &findings.items[i], fit_new_warning(notes));
    const bool failed = findings.text.failed;
    findings_free(&findings);
    return !failed;
}
