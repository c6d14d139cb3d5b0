// The table of models, each with its source, and the look-ups in it. To add a model, add a row.
#include "models/catalogue.h"

#include "base/memory.h"

// The shapes that several rows share.
// clang-format off
#define ANGSTROM    .formula = "a + b·s",                SHAPE_LINEAR,      {ONE, S}
#define QUADRATIC   .formula = "a + b·s + c·s²",         SHAPE_LINEAR,      {ONE, S, S_SQUARED}
#define CUBIC       .formula = "a + b·s + c·s² + d·s³",  SHAPE_LINEAR,      {ONE, S, S_SQUARED, S_CUBED}
#define LOGARITHMIC .formula = "a + b·ln s",             SHAPE_LINEAR,      {ONE, LN_S}
#define LINEAR_LOG  .formula = "a + b·s + c·ln s",       SHAPE_LINEAR,      {ONE, S, LN_S}
#define EXPONENTIAL .formula = "a·exp(b·s)",             SHAPE_EXPONENTIAL, {S}
#define POWER       .formula = "a·s^b",                  SHAPE_EXPONENTIAL, {LN_S}
#define WITH_TMEAN  .formula = "a + b·s + c·tmean",      SHAPE_LINEAR,      {ONE, S, T_MEAN}
#define WITH_RH     .formula = "a + b·s + c·humidity",   SHAPE_LINEAR,      {ONE, S, RH}
#define ROOT_RANGE  .formula = "a·√dT",                  SHAPE_LINEAR,      {ROOT_DT}

#define AHMED   "Ahmed and Shaikh"
#define HEJASE  "Hejase and Assi 2013"
#define ASSI    "Assi and Jama"
#define GHAMDI  "Al-Ghamdi et al. 2016"
#define FAO     "FAO paper 56 (Allen et al. 1998)"
#define ERBS    "Erbs, Klein and Duffie 1982"

#define IN_STUDIES .on_request = true, .needs_record = true
#define WORLD      SHAPE_WORLD, {SEASON_COS, SEASON_SIN}, .optional_inputs = ONLY(ELEVATION), IN_STUDIES

#define UAE       "the UAE, s near 0.82", HEJASE ", Table II", .on_request = true
#define ABU_DHABI "Abu Dhabi, s near 0.82", ASSI ", Table 2", .on_request = true
#define AL_AIN    "Al Ain, s near 0.82", ASSI ", Table 2", .on_request = true
#define AL_BAHA   "Al-Baha, monthly means", GHAMDI ", Table 1", .on_request = true

// Assi and Jama's logarithms are base 10, and their power form is e^a·s^b.
#define LN_10 2.302585092994046
#define EXP_MINUS_0_4698 0.625127281237236
#define EXP_MINUS_0_4058 0.6664434427854631

// A row has its name, its kind and its shape. A published set then has its coefficients, and every row
// has its range and its source. The columns are those of Model, in that order.
static const Model models[] = {
    {"angstrom", KIND_FORM, ANGSTROM, .range = "any s", "Ångström 1924; Prescott 1940"},
    {"quadratic", KIND_FORM, QUADRATIC, .range = "any s", "Akinoglu and Ecevit 1990, in " ASSI},
    {"cubic", KIND_FORM, CUBIC, .range = "any s", "Samuel 1991, in " ASSI},
    {"logarithmic", KIND_FORM, LOGARITHMIC, .range = "s > 0", "Ampratwum and Dorvlo 1999, in " ASSI},
    {"linear_log", KIND_FORM, LINEAR_LOG, .range = "s > 0", "Newland 1988, in " ASSI},
    {"exponential", KIND_FORM, EXPONENTIAL, .range = "any s", "Elagib and Mansell 2000, in " ASSI},
    {"power", KIND_FORM, POWER, .range = "s > 0", "Coppolino 1994, in " ASSI},
    {"sunshine_temperature", KIND_FORM, WITH_TMEAN, .range = "any s", GHAMDI ", model 6"},
    {"sunshine_humidity", KIND_FORM, WITH_RH, .range = "any s", GHAMDI ", model 7"},
    {"sunshine_temperature_humidity", KIND_FORM, .formula = "a + b·s + c·tmean + d·humidity",
     SHAPE_LINEAR, {ONE, S, T_MEAN, RH}, .range = "any s", GHAMDI ", model 8"},
    {"temperature_humidity", KIND_FORM, .formula = "a + b·tmean + c·humidity",
     SHAPE_LINEAR, {ONE, T_MEAN, RH}, .range = "any day", GHAMDI ", model 11"},
    {"hargreaves", KIND_FORM, .formula = "a·√dT + b",
     SHAPE_LINEAR, {ROOT_DT, ONE}, .range = "any dT", "Chen et al. 2004; " GHAMDI ", model 10"},
    {"hargreaves_samani", KIND_FORM, ROOT_RANGE, .range = "any dT", "Hargreaves and Samani 1982"},
    {"temperature_power", KIND_FORM, .formula = "a·dT^b",
     SHAPE_EXPONENTIAL, {LN_DT}, .range = "dT > 0", GHAMDI ", model 9, after Allen 1997"},
    {"bristow_campbell", KIND_FORM, .formula = "a·(1 − exp(−b·dT^c))",
     SHAPE_SATURATING, {DT}, .range = "any dT", "Bristow and Campbell 1984, with the same day's dT"},
    {"supit", KIND_FORM, .formula = "a·√dT + b·√(1 − cloud/8) + c/H0",
     SHAPE_LINEAR, {ROOT_DT, ROOT_CLEAR_SKY, PER_H0}, .range = "any dT", "Supit and van Kappel 1998"},
    {"combined", KIND_FORM, .formula = "Σ coefficient·term, over the terms that the day's inputs allow",
     SHAPE_COMBINED, {SEASON_COS, SEASON_SIN}, .range = "days with sunshine, both temperatures or cloud", "sqlite-solar"},
    {"adaptive", KIND_FORM, .formula = "the terms of world and 26 more, moved towards the station's measurements",
     WORLD, .range = "any day with one of the inputs but tmean or elevation", "sqlite-solar"},

    {"fao56", KIND_PUBLISHED, ANGSTROM, {0.25, 0.50}, "anywhere without a local fit", FAO ", eq. 35"},
    {"rietveld", KIND_PUBLISHED, ANGSTROM, {0.18, 0.62}, "latitudes 0 to 69°", "Rietveld 1978, in " AHMED},
    {"glover_mcculloch", KIND_PUBLISHED, .formula = "0.29·cos φ + 0.52·s",
     SHAPE_LINEAR, {COS_PHI, S}, {0.29, 0.52}, "latitudes below 60°", "Glover and McCulloch 1958, in " AHMED},
    {"tiwari", KIND_PUBLISHED, .formula = "(−0.110 + 0.235·cos φ + 0.323·s) + (1.449 − 0.553·cos φ − 0.694·s)·s",
     SHAPE_LINEAR, {ONE, COS_PHI, S, S_COS_PHI, S_SQUARED}, {-0.110, 0.235, 0.323 + 1.449, -0.553, -0.694},
     "monthly means; no latitudes stated", "Tiwari and Sangeeta 1997, in " AHMED},
    {"gopinathan", KIND_PUBLISHED,
     .formula = "(−0.309 + 0.539·cos φ − 0.0693·z + 0.290·s) + (1.527 − 1.027·cos φ + 0.0926·z − 0.359·s)·s",
     SHAPE_LINEAR, {ONE, COS_PHI, Z, S, S_COS_PHI, S_Z, S_SQUARED},
     {-0.309, 0.539, -0.0693, 0.290 + 1.527, -1.027, 0.0926, -0.359},
     "monthly means; latitudes 5 to 54°", "Gopinathan 1988, in " AHMED},
    {"hargreaves_inland", KIND_PUBLISHED, ROOT_RANGE, {0.16}, "inland", FAO ", eq. 50"},
    {"hargreaves_coastal", KIND_PUBLISHED, ROOT_RANGE, {0.19}, "coasts, but not small islands", FAO ", eq. 50"},
    {"world", KIND_PUBLISHED, .formula = "Σ coefficient·term, over the day's inputs and those of the days around",
     WORLD, .range = "latitudes to 72°, elevations to 3,500 m", "sqlite-solar, from 241 stations"},
    {"mahmood_hubbard", KIND_PUBLISHED, .formula = "(0.182·dT^0.69·(clear-day H)^0.91 − 2.4999)/0.8023/H0",
     SHAPE_LINEAR, {MAHMOOD_HUBBARD}, {1}, "made for the northern Great Plains; latitudes below 66°",
     "Mahmood and Hubbard 2002, as in R's sirad", .on_request = true},
    {"thornton_running", KIND_PUBLISHED,
     .formula = "(0.87^air mass − 0.061·vapour pressure)·(1 − 0.9·exp(−B·dT^1.5)), times 0.75 if wet; "
     "B = 0.031 + 0.201·exp(−0.185·mean dT of the last 30 days)",
     SHAPE_LINEAR, {THORNTON_RUNNING}, {1}, "made for the United States",
     "Thornton and Running 1999, as in MTCLIM without snow or its arid correction", IN_STUDIES,
     .optional_inputs = ONLY(ELEVATION) | ONLY(PRECIPITATION) | ONLY(DEWPOINT)},

    {"uae_angstrom", KIND_PUBLISHED, ANGSTROM, {0.072, 0.694}, UAE},
    {"uae_quadratic", KIND_PUBLISHED, QUADRATIC, {-0.359, 1.763, -0.659}, UAE},
    {"uae_cubic", KIND_PUBLISHED, CUBIC, {10.092, -38.456, 50.746, -21.828},
     "meaningless away from where it was fitted: " UAE},
    {"uae_logarithmic", KIND_PUBLISHED, LOGARITHMIC, {0.753, 0.561}, UAE},
    {"uae_linear_log", KIND_PUBLISHED, LINEAR_LOG, {0.880, -0.1295, 0.666}, UAE},
    {"uae_exponential", KIND_PUBLISHED, EXPONENTIAL, {0.263, 1.088}, UAE},

    {"abu_dhabi_angstrom", KIND_PUBLISHED, ANGSTROM, {0.1833, 0.5301}, ABU_DHABI},
    {"abu_dhabi_quadratic", KIND_PUBLISHED, QUADRATIC, {0.1890, 0.8450, -0.3900}, ABU_DHABI},
    {"abu_dhabi_cubic", KIND_PUBLISHED, CUBIC, {0.4201, 0.5292, -0.7771, 0.5211}, ABU_DHABI},
    {"abu_dhabi_logarithmic", KIND_PUBLISHED, LOGARITHMIC, {0.6290, 0.1053 / LN_10}, ABU_DHABI},
    {"abu_dhabi_linear_log", KIND_PUBLISHED, LINEAR_LOG, {0.7621, -0.16268, 0.08576 / LN_10}, ABU_DHABI},
    {"abu_dhabi_exponential", KIND_PUBLISHED, EXPONENTIAL, {0.5399, 0.1630}, ABU_DHABI},
    {"abu_dhabi_power", KIND_PUBLISHED, POWER, {EXP_MINUS_0_4698, 0.034}, ABU_DHABI},

    {"al_ain_angstrom", KIND_PUBLISHED, ANGSTROM, {0.1833, 0.6478}, AL_AIN},
    {"al_ain_quadratic", KIND_PUBLISHED, QUADRATIC, {0.6351, 0.0966, -0.0255}, AL_AIN},
    {"al_ain_cubic", KIND_PUBLISHED, CUBIC, {0.4411, 0.8292, -0.9771, 0.4211}, AL_AIN},
    {"al_ain_logarithmic", KIND_PUBLISHED, LOGARITHMIC, {0.6858, 0.0153 / LN_10}, AL_AIN},
    {"al_ain_linear_log", KIND_PUBLISHED, LINEAR_LOG, {0.7081, -0.01268, 0.01276 / LN_10}, AL_AIN},
    {"al_ain_exponential", KIND_PUBLISHED, EXPONENTIAL, {0.6416, 0.099}, AL_AIN},
    {"al_ain_power", KIND_PUBLISHED, POWER, {EXP_MINUS_0_4058, 0.00014}, AL_AIN},

    {"al_baha_angstrom", KIND_PUBLISHED, ANGSTROM, {-0.0003, 0.9921}, AL_BAHA},
    {"al_baha_quadratic", KIND_PUBLISHED, QUADRATIC, {0.4742, -0.2417, 0.796}, AL_BAHA},
    {"al_baha_power", KIND_PUBLISHED, POWER, {0.9906, 0.9958}, AL_BAHA},
    {"al_baha_exponential", KIND_PUBLISHED, EXPONENTIAL, {0.2813, 1.2921}, AL_BAHA},
    {"al_baha_sunshine_temperature", KIND_PUBLISHED, WITH_TMEAN, {0.007, 0.923, 0.003}, AL_BAHA},
    {"al_baha_sunshine_humidity", KIND_PUBLISHED, WITH_RH, {0.134, 0.8213, -0.0006}, AL_BAHA},

    {"page", KIND_DIFFUSE, .range = "any K; made for monthly means", "Page 1961, in " HEJASE, &diffuse_page},
    {"liu_jordan", KIND_DIFFUSE, .range = "any K; made for monthly means", "Liu and Jordan 1960; Klein 1977, in " HEJASE,
     &diffuse_liu_jordan},
    {"modi_sukhatme", KIND_DIFFUSE, .range = "K 0.34 to 0.73", "Modi and Sukhatme 1979, in " HEJASE, &diffuse_modi_sukhatme},
    {"kenisarin", KIND_DIFFUSE, .range = "K 0.15 to 0.8", "Kenisarin and Tkachenkova 1992, in " HEJASE, &diffuse_kenisarin},
    {"alnaser", KIND_DIFFUSE, .range = "K 0.42 to 0.77 (our limit: beyond it the curve turns)", "Alnaser 1989, in " HEJASE,
     &diffuse_alnaser},
    {"erbs_monthly", KIND_DIFFUSE, .range = "any K; made for monthly means with K 0.3 to 0.8", ERBS, &diffuse_erbs_monthly},
    {"erbs_daily", KIND_DIFFUSE, .range = "any K; made for days", ERBS, &diffuse_erbs_daily},
};
// clang-format on

size_t model_count(void) {
    return COUNT_OF(models);
}

const Model *model_at(size_t index) {
    return index < COUNT_OF(models) ? &models[index] : NULL;
}

const Model *model_named(Span name, ModelKind wanted, Message *why) {
    name = span_trim(name);
    for (size_t i = 0; i < COUNT_OF(models); i++)
        if (span_matches(name, models[i].name))
            return &models[i];
    const char *nearest = "";
    int least = INT32_MAX;
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        if ((models[i].kind == KIND_DIFFUSE) != (wanted == KIND_DIFFUSE))
            continue;
        // The start of a name, such as 'bristow', is as good as one typo.
        const bool begins = name.length >= 4 && strlen(models[i].name) > name.length &&
                            memcmp(models[i].name, name.text, name.length) == 0;
        const int typos = begins ? 1 : span_distance(name, models[i].name);
        const int distance = 2 * typos + (models[i].kind != wanted); // the kind only breaks a tie
        if (distance < least) {
            least = distance;
            nearest = models[i].name;
        }
    }
    message_set(
        why, "unknown model '%.*s'; did you mean '%s'? SELECT * FROM solar_models lists them all",
        SPAN_SHOWN(name), nearest);
    return NULL;
}

const Model *model_called(const char *name) {
    Message unused;
    return model_named(span_of(name), KIND_FORM, &unused);
}

const char *model_kind_name(ModelKind kind) {
    static const char *const names[] = {
        [KIND_FORM] = "form", [KIND_PUBLISHED] = "published", [KIND_DIFFUSE] = "diffuse"};
    return names[kind];
}

Variables model_inputs(const Model *model) {
    if (model->kind == KIND_DIFFUSE)
        return ONLY(RADIATION);
    if (model->shape == SHAPE_COMBINED)
        return WEATHER;
    if (model->shape == SHAPE_WORLD)
        return WEATHER | ONLY(PRECIPITATION);
    Variables inputs = 0;
    for (const Term *term = model->terms; *term != NO_TERM; term++)
        inputs |= term_inputs(*term);
    return inputs;
}

int model_coefficient_count(const Model *model) {
    if (model_has_submodels(model))
        return 0;
    if (model->shape != SHAPE_LINEAR)
        return nonlinear_coefficient_count(model->shape);
    int count = 0;
    while (model->terms[count] != NO_TERM)
        count++;
    return count;
}

static bool is_coefficient_letter(const char *formula, const char *at) {
    return *at >= 'a' && *at <= 'd' && !is_letter(at[1]) && (at == formula || !is_letter(at[-1]));
}

void model_write_formula(const Model *model, const double *coefficients, Message *formula) {
    message_set(formula, "%s", "");
    const char *copied = model->formula;
    for (const char *at = copied; *at && coefficients; at++) {
        if (!is_coefficient_letter(model->formula, at))
            continue;
        const double value = coefficients[*at - 'a'];
        // Large coefficients cancel one another, so they need their decimals too.
        const int digits = 5 + (fabs(value) >= 1) + (fabs(value) >= 10) + (fabs(value) >= 100);
        const bool after_plus = at - copied >= 2 && at[-2] == '+';
        if (value < 0 && after_plus)
            message_append(formula, "%.*s− %.*g", (int)(at - copied - 2), copied, digits, -value);
        else
            message_append(formula, "%.*s%s%.*g", (int)(at - copied), copied, value < 0 ? "−" : "",
                           digits, fabs(value));
        copied = at + 1;
    }
    message_append(formula, "%s", copied);
}
