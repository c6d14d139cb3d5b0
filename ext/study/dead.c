#include "study/dead.h"

#define WRONG_SIZE (ONLY(FINDING_UNIT) | ONLY(FINDING_SCALE) | ONLY(FINDING_TOTALS))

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

static Message date_in_words(const Day *day) {
    const Date date = period_date(day->period);
    Message words;
    message_set(&words, "%d %s", date.day, calendar_month_name(date.month));
    if (date.year != 0)
        message_append(&words, " %d", date.year);
    return words;
}

static void report_sunless(Study *study, size_t first, size_t end, int days, Findings *findings) {
    Finding finding = finding_in(FINDING_STUCK, SUNSHINE, 0);
    const Message from = date_in_words(&study->record.days[first]);
    finding.day = first;
    findings_add(findings, finding,
                 "sunshine is stuck at 0 for %d days from %s, which the climate or the other "
                 "instruments rule out, so it is taken as missing; check the recorder",
                 days, from.text);
    finding.affects_results = false;
    for (; finding.day < end; finding.day++) {
        if (!is_sunless(&study->record.days[finding.day]))
            continue;
        if (finding.day > first)
            findings_repeat(findings, finding);
        day_forget(&study->record.days[finding.day], ONLY(SUNSHINE));
    }
}

// A run goes on through missing days and polar night, until the sun is seen.
static void find_dead_recorder(Study *study, Findings *findings) {
    const double beyond_chance = 14; // under one run in a million
    Climate climate = {.trusted = (study_found(study, WRONG_SIZE, 0) ? 0 : ONLY(RADIATION)) |
                                  (study_found(study, WRONG_SIZE, ONLY(CLOUD)) ? 0 : ONLY(CLOUD))};
    count_in_climate(&climate, study->record.days, study->record.count, 1);
    for (size_t first = 0, end; first < study->record.count; first = end) {
        end = first + 1;
        if (!is_sunless(&study->record.days[first]))
            continue;
        int days = study->record.days[first].period.days;
        for (; end < study->record.count && !(study->record.days[end].values[SUNSHINE] > 0); end++)
            if (is_sunless(&study->record.days[end]) &&
                !is_same_period(&study->record.days[end], &study->record.days[end - 1]))
                days += study->record.days[end].period.days;
        if (days < 4)
            continue;
        Climate others = climate;
        count_in_climate(&others, study->record.days + first, end - first, -1);
        double evidence = 0;
        for (size_t i = first; i < end; i++)
            if (is_sunless(&study->record.days[i]) &&
                (i == first || !is_same_period(&study->record.days[i], &study->record.days[i - 1])))
                evidence += evidence_of(&others, &study->record.days[i]);
        if (evidence > beyond_chance) {
            report_sunless(study, first, end, days, findings);
            climate = others;
        }
    }
}

// NAN under a low sun, where frost and rounding make K tell little.
static double telling_clearness(const Day *day) {
    return day->sun.extraterrestrial > 10 ? day->clearness : NO_NUMBER;
}

static void report_darkness(Study *study, size_t first, size_t end, int days, Findings *findings) {
    Day *day = &study->record.days[first];
    Finding finding = finding_in(FINDING_STUCK, RADIATION, day->values[RADIATION]);
    const Message from = date_in_words(day);
    finding.day = first;
    findings_add(findings, finding,
                 "radiation is stuck near 0 for %d days from %s, darker than any overcast sky, so "
                 "no model learns from them; check the pyranometer, and make them NULL",
                 days, from.text);
    for (finding.affects_results = false; finding.day < end; finding.day++, day++) {
        if (isnan(telling_clearness(day)))
            continue;
        finding.value = day->values[RADIATION];
        if (finding.day > first)
            findings_repeat(findings, finding);
        study_distrust(study, day);
    }
}

// The darkest real spell that is known here, four days at Hong Kong in 1983, has evidence of 2.4.
static void find_dead_pyranometer(Study *study, Findings *findings) {
    const double dark = 0.04, most_per_day = 2, beyond_chance = 5;
    for (size_t first = 0, end; first < study->record.count; first = end) {
        end = first + 1;
        if (!(telling_clearness(&study->record.days[first]) < dark))
            continue;
        double evidence = 0;
        int days = 0;
        for (end = first;
             end < study->record.count && !(telling_clearness(&study->record.days[end]) >= dark);
             end++) {
            const Day *day = &study->record.days[end];
            if (isnan(telling_clearness(day)) || (end > first && is_same_period(day, day - 1)))
                continue;
            evidence += fmin(log(dark / day->clearness), most_per_day) * day->period.days;
            days += day->period.days;
        }
        if (evidence > beyond_chance)
            report_darkness(study, first, end, days, findings);
    }
}

void dead_find(Study *study, Findings *findings) {
    if (study_found(study, ONLY(FINDING_LATITUDE), 0))
        return;
    if (study->record.measured > 0 && !study_found(study, WRONG_SIZE, 0))
        find_dead_pyranometer(study, findings);
    if (study->record.given & ONLY(SUNSHINE))
        find_dead_recorder(study, findings);
}
