#include "study/stuck.h"

enum { LONG_RUN = 30 }; // days; enough to bear on a fit

// At the end of its scale a value rests for days by nature: no sun, a clear or covered sky, fog.
static bool can_stick(const Day *day, Variable variable) {
    if (!(day->valid & ONLY(variable)) || period_is_month(day->period))
        return false;
    const double value = day->values[variable];
    switch (variable_info(variable)->quantity) {
    case QUANTITY_DURATION:
        return value > 0 && value < 24;
    case QUANTITY_ENERGY:
        return day->sun.extraterrestrial > 2;
    case QUANTITY_CLOUD:
        return value > 0 && value < 8;
    case QUANTITY_HUMIDITY:
        return value < 99;
    case QUANTITY_TEMPERATURE:
        return true;
    default:
        return value > 0;
    }
}

static bool continues_run(const Day *day, Variable variable) {
    return day->values[variable] == day[-1].values[variable] && can_stick(day, variable) &&
           can_stick(day - 1, variable) &&
           period_serial(day->period) - period_serial(day[-1].period) <= 1;
}

// Whole degrees in the tropics repeat for days, and hundredths of a megajoule never do. So the
// length that chance would hardly reach in this record comes from how often its values repeat.
static size_t unlikely_run(const Study *study, Variable variable) {
    double days = 1, repeats = 0;
    for (size_t i = 1; i < study->count; i++) {
        days += can_stick(&study->days[i], variable);
        repeats += continues_run(&study->days[i], variable);
    }
    // Weather persists, so a run that has begun goes on more readily than one begins.
    const double chance = clamp(1.3 * repeats / days, 1e-3, 0.93);
    return (size_t)ceil(1 + log(0.1 / days) / log(chance));
}

// A column that holds one value throughout is a setting, such as a wind of 2 m/s, and no sensor.
static void report_run(const Study *study, Variable variable, size_t first, size_t end,
                       size_t length, Findings *findings) {
    Finding finding = finding_in(FINDING_STUCK, variable, study->days[first].values[variable]);
    finding.day = first;
    finding.affects_results = length >= LONG_RUN && 2 * length < study->count;
    findings_add(findings, finding,
                 "%s is stuck at %.6g for %zu days in a row; check the sensor, or whether a gap "
                 "was filled by copying",
                 variable_name(variable), finding.value, length);
    for (finding.affects_results = false; ++finding.day < end;)
        findings_repeat(findings, finding);
}

static void find_runs(const Study *study, Variable variable, Findings *findings) {
    const Day *days = study->days;
    const size_t shortest = variable == RADIATION ? 4 : 6; // a spell of fine weather can last five
    size_t unlikely = 0;
    for (size_t first = 0, end; first + shortest <= study->count; first = end) {
        end = first + 1;
        if (days[first].values[variable] != days[first + shortest - 1].values[variable])
            continue;
        size_t length = 1; // in distinct days
        for (; end < study->count && continues_run(&days[end], variable); end++)
            length += !is_same_period(&days[end], &days[end - 1]);
        if (length >= shortest && unlikely == 0)
            unlikely = unlikely_run(study, variable);
        if (length >= shortest && length >= unlikely)
            report_run(study, variable, first, end, length, findings);
    }
}

// What the station's days are like, for judging a run of them without sun.
typedef struct {
    double rows[12], sunless[12]; // by calendar month
    double sunny_rows, sunny_range;
    Variables trusted; // to be in the right unit
} Climate;

static bool is_sunless(const Day *day) {
    return day->sunshine_ratio == 0;
}

static void count_in_climate(Climate *climate, const Day *days, size_t count, double weight) {
    for (const Day *day = days; day < days + count; day++) {
        if (isnan(day->sunshine_ratio))
            continue;
        climate->rows[day->period.month - 1] += weight;
        climate->sunless[day->period.month - 1] += is_sunless(day) ? weight : 0;
        if (day->sunshine_ratio > 0.5 && has_all(day->valid, TEMPERATURE_RANGE)) {
            climate->sunny_rows += weight;
            climate->sunny_range += weight * day_temperature_range(day);
        }
    }
}

// Minus the logarithm of the chance that a sunless spell lasts through this row as well. That is
// about the root of the season's share of sunless days, which without other years is taken to be
// that of the dullest places. So hills that hide the sun each winter raise no finding.
static double climate_evidence(const Climate *climate, const Day *day) {
    const double h0 = day->sun.extraterrestrial, worth = 10; // in rows
    const double dullest = h0 < 4 ? 0.97 : h0 < 8 ? 0.7 : h0 < 14 ? 0.5 : 0.35;
    const int month = day->period.month - 1;
    const double share =
        (climate->sunless[month] + worth * dullest) / (climate->rows[month] + worth);
    return -0.5 * log(fmax(share, period_is_month(day->period) ? dullest : 0.04)) *
           day->period.days;
}

// On that same scale. Under 1 in 200 real sunless days has a K above 0.4; over snow it is higher.
static double evidence_of(const Climate *climate, const Day *day) {
    const double clearness = climate->trusted & ONLY(RADIATION) && day->sun.extraterrestrial > 5
                                 ? day->clearness
                                 : NO_NUMBER;
    const double bright = fabs(day->latitude) > 60 ? 0.6 : 0.4;
    const double cloud =
        day->valid & climate->trusted & ONLY(CLOUD) ? day->values[CLOUD] : NO_NUMBER;
    if (clearness < 0.22)
        return 0;
    const double usual = climate_evidence(climate, day);
    if (day->sun.extraterrestrial <= 5)
        return usual;
    if (clearness > bright || cloud <= 3)
        return usual + (clearness > bright + 0.1 || cloud <= 3 ? 3.5 : 2);
    if (has_all(day->valid, TEMPERATURE_RANGE) && climate->sunny_rows >= 10 && isnan(clearness) &&
        day_temperature_range(day) * climate->sunny_rows > climate->sunny_range)
        return usual + 1.5;
    return cloud > 7.5 ? usual / 3 : usual;
}

static void report_dead(Study *study, size_t first, size_t end, int days, Findings *findings) {
    Finding finding = finding_in(FINDING_STUCK, SUNSHINE, 0);
    const Date from = period_date(study->days[first].period);
    Message year = {"", false};
    if (from.year != 0)
        message_set(&year, " %d", from.year);
    finding.day = first;
    findings_add(findings, finding,
                 "sunshine is stuck at 0 for %d days from %d %s%s, which the climate or the other "
                 "instruments rule out, so it is taken as missing; check the recorder",
                 days, from.day, calendar_month_name(from.month), year.text);
    finding.affects_results = false;
    for (; finding.day < end; finding.day++) {
        if (!is_sunless(&study->days[finding.day]))
            continue;
        if (finding.day > first)
            findings_repeat(findings, finding);
        day_forget(&study->days[finding.day], ONLY(SUNSHINE));
    }
}

// A run goes on through missing days and polar night, until the sun is seen.
static void find_dead_recorder(Study *study, Findings *findings) {
    const double beyond_chance = 14; // under one run in a million
    const FindingKinds doubts = ONLY(FINDING_UNIT) | ONLY(FINDING_SCALE) | ONLY(FINDING_TOTALS);
    Climate climate = {.trusted = (study_found(study, doubts, 0) ? 0 : ONLY(RADIATION)) |
                                  (study_found(study, doubts, ONLY(CLOUD)) ? 0 : ONLY(CLOUD))};
    count_in_climate(&climate, study->days, study->count, 1);
    for (size_t first = 0, end; first < study->count; first = end) {
        end = first + 1;
        if (!is_sunless(&study->days[first]))
            continue;
        int days = study->days[first].period.days;
        for (; end < study->count && !(study->days[end].values[SUNSHINE] > 0); end++)
            if (is_sunless(&study->days[end]) &&
                !is_same_period(&study->days[end], &study->days[end - 1]))
                days += study->days[end].period.days;
        if (days < 4)
            continue;
        Climate others = climate;
        count_in_climate(&others, study->days + first, end - first, -1);
        double evidence = 0;
        for (size_t i = first; i < end; i++)
            if (is_sunless(&study->days[i]) &&
                (i == first || !is_same_period(&study->days[i], &study->days[i - 1])))
                evidence += evidence_of(&others, &study->days[i]);
        if (evidence > beyond_chance) {
            report_dead(study, first, end, days, findings);
            climate = others;
        }
    }
}

void stuck_find(Study *study, Findings *findings) {
    for (Variables left = study->given & study->choices.needed & ~ONLY(ELEVATION); left;)
        find_runs(study, take_variable(&left), findings);
    if (study->given & ONLY(SUNSHINE) && !study_found(study, ONLY(FINDING_LATITUDE), 0))
        find_dead_recorder(study, findings);
}
