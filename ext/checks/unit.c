// Finds an input that is in another unit, or in monthly totals. The limits were set by judgement
// (see checks.c), but for those of wind, which those stations lack: they were set by judgement.
#include "checks/unit.h"

#include "checks/share.h"
#include "checks/signs.h"

static Finding unit_of(Variable variable) {
    return finding_in(FINDING_UNIT, variable, NO_NUMBER);
}

static const char *how_often_above_1(int64_t small, int64_t count) {
    return small == count ? "never" : "seldom";
}

static void report_long_sunshine(const char *unit, int per_hour, Findings *findings) {
    findings_add(
        findings, unit_of(SUNSHINE),
        "sunshine looks like %s, not hours: it is often longer than the day; divide it by %d", unit,
        per_hour);
}

// sizes.c has chosen the unit.
static void check_sunshine(const Checking *checking) {
    const SunshineSummary *sunshine = &checking->summary->sunshine;
    Findings *findings = checking->findings;
    switch (checking->sizes.sunshine_unit) {
    case SUNSHINE_IN_HOURS:
        break;
    case SUNSHINE_AS_FRACTION:
        findings_add(findings, unit_of(SUNSHINE),
                     "sunshine looks like a fraction of the day, not hours: it is %s above 1; "
                     "multiply it by daylength()",
                     how_often_above_1(sunshine->small, sunshine->count));
        break;
    case SUNSHINE_IN_MONTHLY_TOTALS:
        findings_add(findings, finding_in(FINDING_TOTALS, SUNSHINE, NO_NUMBER),
                     "sunshine looks like monthly totals, not hours per day: it is often longer "
                     "than the day; divide it by days_in(day)");
        break;
    case SUNSHINE_IN_TENTHS:
        report_long_sunshine("tenths of an hour (or a percentage)", 10, findings);
        break;
    case SUNSHINE_IN_MINUTES:
        report_long_sunshine("minutes", 60, findings);
        break;
    case SUNSHINE_IN_SECONDS:
        report_long_sunshine("seconds", 3600, findings);
        break;
    }
}

// Where the seasons are in doubt, only values that are too hot for any season count. Through a
// whole year, °F must also show in the summer's heat or in the size of the seasons.
static bool is_too_warm(const VariableSummary *temperature, LatitudeVerdict latitude) {
    const double stray_share = 0.02;
    const double widest_mild_seasons = 15; // °C of amplitude; wider ones go with cold winters
    const Seasons seasons = seasons_of(temperature);
    if (latitude != LATITUDE_AS_GIVEN || seasons.amplitude < PLAINLY_COLDER_SUMMER)
        return is_often(temperature->hot, temperature);
    if (!is_often(temperature->too_high.here, temperature))
        return false;
    return !seasons_span_a_year(seasons) ||
           share_of(temperature->hot, temperature->count) > stray_share ||
           seasons.amplitude > widest_mild_seasons;
}

static void check_temperature(const Checking *checking, Variable variable) {
    const VariableSummary *temperature = &checking->summary->of[variable];
    if (is_often(temperature->excessive, temperature))
        findings_add(checking->findings, unit_of(variable),
                     "%s looks like °F, kelvin or tenths of a degree, not °C: much of it is out of "
                     "range; convert it",
                     variable_name(variable));
    else if (is_too_warm(temperature, checking->latitude))
        findings_add(checking->findings, unit_of(variable),
                     "%s looks like °F or tenths of a degree, not °C: it is too warm for the "
                     "latitude and the season; convert it, or check those",
                     variable_name(variable));
}

// Few places average as much as the first limit. The second will do where the sunshine is in totals
// too.
static void check_monthly_rain(const Checking *checking) {
    enum { FEWEST_MONTHS = 3 };
    const double wettest_mean = 25, beside_other_totals = 12; // mm a day
    const bool has_totals = checking->sizes.sunshine_unit == SUNSHINE_IN_MONTHLY_TOTALS;
    const double most_mean = has_totals ? beside_other_totals : wettest_mean;
    const VariableSummary *rain = &checking->summary->of[PRECIPITATION];
    if (rain->count >= FEWEST_MONTHS && summary_mean(rain) > most_mean)
        findings_add(checking->findings, finding_in(FINDING_TOTALS, PRECIPITATION, NO_NUMBER),
                     "precipitation looks like monthly totals, not mm per day: its mean is "
                     "%.0f; divide it by days_in(day)",
                     summary_mean(rain));
}

// A wet day has 1.5 to 17 mm on average, at 236 real stations. Inches also give amounts that no
// gauge reads in mm. A few storms can raise a mean far, so tenths take many more days to show.
static void check_daily_rain(const Checking *checking) {
    enum { FEWEST_FOR_INCHES = 6, FEWEST_FOR_TENTHS = 100 };
    const double least_mean = 0.9, most_mean = 40; // mm
    const double too_many_tiny = 0.125;
    const VariableSummary *rain = &checking->summary->of[PRECIPITATION];
    const double mean = summary_mean(rain);
    if (rain->count >= FEWEST_FOR_INCHES && mean < least_mean &&
        share_of(rain->small, rain->count) >= too_many_tiny)
        findings_add(checking->findings, unit_of(PRECIPITATION),
                     "precipitation looks like inches, not mm: a wet day has only %.2f on "
                     "average; multiply it by 25.4",
                     mean);
    else if (rain->count >= FEWEST_FOR_TENTHS && mean > most_mean)
        findings_add(checking->findings, unit_of(PRECIPITATION),
                     "precipitation looks like tenths of a mm: a wet day has %.0f on average; "
                     "divide it by 10",
                     mean);
}

// Returns whether it made a finding.
static bool check_range(const Checking *checking, Variable variable, const char *likely_unit) {
    const VariableSummary *values = &checking->summary->of[variable];
    if (!is_often(values->excessive, values))
        return false;
    findings_add(checking->findings, unit_of(variable),
                 "%s looks like %s: much of it is out of range; convert it",
                 variable_name(variable), likely_unit);
    return true;
}

// No air is as dry as 1% day after day, so a few rows are enough.
static void check_humidity(const Checking *checking, Variable variable) {
    enum { FEWEST_ROWS = 4 };
    const double nearly_all = 0.95;
    const VariableSummary *humidity = &checking->summary->of[variable];
    if (humidity->small >= FEWEST_ROWS && share_of(humidity->small, humidity->count) >= nearly_all)
        findings_add(checking->findings, unit_of(variable),
                     "%s looks like a fraction, not %%: it is %s above 1; multiply it by 100",
                     variable_name(variable), how_often_above_1(humidity->small, humidity->count));
    else
        (void)check_range(checking, variable, "tenths of a %");
}

// A desert may have just one okta for weeks. The mean of its values above 0 is then 1.
static void check_cloud(const Checking *checking) {
    enum { FEWEST_ROWS = 20 };
    const double below_one_okta = 0.9;
    const VariableSummary *cloud = &checking->summary->of[CLOUD];
    if (cloud->count >= FEWEST_ROWS && cloud->small == cloud->count &&
        summary_mean(cloud) < below_one_okta)
        findings_add(
            checking->findings, unit_of(CLOUD),
            "cloud looks like a fraction, not oktas: it is never above 1; multiply it by 8");
    else
        (void)check_range(checking, CLOUD, "tenths or %, not oktas");
}

static void check_wind(const Checking *checking, Variable variable) {
    enum { FEWEST_ROWS = 30 };       // so that one stormy week does not decide
    const double strong_breeze = 12; // m/s; hardly any place has that as its mean
    const VariableSummary *wind = &checking->summary->of[variable];
    if (check_range(checking, variable, "km per day or tenths, not m/s"))
        return;
    if (wind->count >= FEWEST_ROWS && summary_mean(wind) > strong_breeze)
        findings_add(checking->findings, unit_of(variable),
                     "wind looks like km/h, knots or tenths, not m/s: its mean is %.0f; convert it",
                     summary_mean(wind));
}

static void check_variable(const Checking *checking, Variable variable) {
    switch (variable_info(variable)->quantity) {
    case QUANTITY_DURATION:
        check_sunshine(checking);
        break;
    case QUANTITY_TEMPERATURE:
        check_temperature(checking, variable);
        break;
    case QUANTITY_HUMIDITY:
        check_humidity(checking, variable);
        break;
    case QUANTITY_CLOUD:
        check_cloud(checking);
        break;
    case QUANTITY_DEPTH:
        if (checking->sizes.monthly)
            check_monthly_rain(checking);
        else
            check_daily_rain(checking);
        break;
    case QUANTITY_SPEED:
        check_wind(checking, variable);
        break;
    case QUANTITY_ENERGY:
        (void)check_range(checking, variable, "another unit than MJ/m²");
        break;
    case QUANTITY_HEIGHT: // feet cannot be told from metres
        break;
    }
}

static void check_variables(const Checking *checking, Variables among) {
    for (Variables left = (checking->variables | checking->unit_only) & among; left;)
        check_variable(checking, take_variable(&left));
}

void check_unit_of_weather(Checking *checking) {
    check_variables(checking, WEATHER);
}

void check_unit_of_others(Checking *checking) {
    check_variables(checking, ~(WEATHER | ONLY(RADIATION)));
}
