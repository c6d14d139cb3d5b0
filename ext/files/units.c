// The one list of units and their spellings.
#include "files/units.h"

#include "base/memory.h"
#include "text/fold.h"
#include "text/utf8.h"

typedef enum { ANYWHERE, METRIC, AMERICAN } Usage;

// Each row starts with the quantity, the name and two lists of spellings, which are folded (see
// fold.h). Those of the first list are plain enough to show that a row under the names holds units.
// Those of the second could also be names, as "hora" could.
// clang-format off
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): rows are written in this order
static const struct {
    Quantity quantity;
    const char *name, *plain_spellings, *other_spellings;
    double times, over;
    Usage usage;
    double zero;
    Per per;
} units[] = {
    {QUANTITY_ENERGY, "MJ/m2", "mj", "megajoules megajoule",
     .times = 1, .over = 1, .usage = METRIC},
    {QUANTITY_ENERGY, "kWh/m2", "kwh", "kwhr kwhrs", .times = 3.6, .over = 1},
    {QUANTITY_ENERGY, "Wh/m2", "wh", "whr", .times = 36, .over = 1e4},
    {QUANTITY_ENERGY, "kJ/m2", "kj", "", .times = 1, .over = 1e3, .usage = METRIC},
    {QUANTITY_ENERGY, "J/m2", "j", "", .times = 1, .over = 1e6, .usage = METRIC},
    {QUANTITY_ENERGY, "J/cm2", "", "jcm2 jcmsq jsqcm joulescm2 joulecm2",
     .times = 1, .over = 100, .usage = METRIC},
    {QUANTITY_ENERGY, "langley", "langley ly", "langleys lang calcm2 calcm",
     .times = 4184, .over = 1e5},
    {QUANTITY_ENERGY, "Btu/ft2", "", "btuft2 btusqft",
     .times = 113565, .over = 1e7, .usage = AMERICAN},
    {QUANTITY_ENERGY, "W/m2", "w", "watt watts", .times = 864, .over = 1e4, .per = PER_DAY},
    {QUANTITY_ENERGY, "kW/m2", "kw", "", .times = 864, .over = 10, .per = PER_DAY},
    {QUANTITY_DURATION, "h", "h hr hrs hours", "hs hour hora horas heure heures std stunden uur",
     .times = 1, .over = 1},
    {QUANTITY_DURATION, "min", "min mn minutes", "mins minute minuten minutos",
     .times = 1, .over = 60},
    {QUANTITY_DURATION, "s", "s sec seconds", "secs segundos secondes sekunden",
     .times = 1, .over = 3600},
    {QUANTITY_TEMPERATURE, "°C", "c oc celsius", "celcius centigrade centigrados",
     .times = 1, .over = 1, .usage = METRIC},
    {QUANTITY_TEMPERATURE, "°F", "f of fahrenheit", "",
     .times = 5, .over = 9, .usage = AMERICAN, .zero = 32},
    {QUANTITY_TEMPERATURE, "K", "k", "kelvin", .times = 1, .over = 1, .zero = 273.15},
    {QUANTITY_HUMIDITY, "%", "pct percent", "% %rh %hr perc percents prozent porcentaje",
     .times = 1, .over = 1},
    {QUANTITY_HUMIDITY, "fraction", "", "fraction frac 01", .times = 100, .over = 1},
    {QUANTITY_CLOUD, "oktas", "oktas okta octas",
     "octa octants eighths achtel octavos oitavos 8 18 08", .times = 1, .over = 1},
    {QUANTITY_CLOUD, "tenths", "tenths", "decimos dixiemes zehntel 10 110 010",
     .times = 8, .over = 10},
    {QUANTITY_CLOUD, "%", "pct percent", "% perc prozent porcentaje", .times = 8, .over = 100},
    {QUANTITY_CLOUD, "fraction", "", "fraction frac 01", .times = 8, .over = 1},
    {QUANTITY_HEIGHT, "m", "m", "meters metres metros masl msnm mamsl", .times = 1, .over = 1},
    {QUANTITY_HEIGHT, "ft", "ft", "feet", .times = 3048, .over = 1e4, .usage = AMERICAN},
    {QUANTITY_DEPTH, "mm", "mm", "millimetres millimeters milimetros lm2 kgm2",
     .times = 1, .over = 1, .usage = METRIC},
    {QUANTITY_DEPTH, "cm", "cm", "", .times = 10, .over = 1, .usage = METRIC},
    {QUANTITY_DEPTH, "in", "in", "ins inch inches", .times = 254, .over = 10, .usage = AMERICAN},
    {QUANTITY_SPEED, "m/s", "", "ms ms1 msec mps meterssecond", .times = 1, .over = 1},
    {QUANTITY_SPEED, "km/h", "kph", "kmh kmh1 kmhr kmph",
     .times = 10, .over = 36, .usage = METRIC},
    {QUANTITY_SPEED, "km/day", "", "kmd kmd1 kmday kmdia",
     .times = 10, .over = 864, .usage = METRIC},
    {QUANTITY_SPEED, "mi/day", "", "miday milesday",
     .times = 1609.344, .over = 86400, .usage = AMERICAN},
    {QUANTITY_SPEED, "mph", "mph", "mih", .times = 44704, .over = 1e5, .usage = AMERICAN},
    {QUANTITY_SPEED, "knots", "knots kn kt", "knot kts nudos noeuds knoten",
     .times = 1852, .over = 3600},
};
// clang-format on

// What else may stand in a row of units: parts of units, the units of what we do not read, and the
// forms of dates.
static const char other_unit_words[] =
    "deg degc degf degk degt degree degrees grad km mi nmi sq per d day cal wm mjm mol umol pa hpa "
    "kpa mb mbar mmhg inhg v mv volts ts rn utc yyyy yy dd hh ss yyyymmdd hhmm yr mo dy unit units "
    "unitless none мм см м с С ч час сут град Вт кВт МДж гПа балл 時間 度 小时 毫米 시간";

static const char degree_words[] = "deg degree degrees degres grad graden grado grados grau graus";
static const char in_words[] = "in en em", per_words[] = "per por par pro";

// As in "0.1 mm", "1/10 mm" and "tenths of mm".
typedef struct {
    double parts; // of the unit
    const char *name, *spellings;
} Fraction;
static const Fraction whole = {.parts = 1, .name = ""};
static const Fraction fractions[] = {
    {.parts = 100, .name = "0.01 ", .spellings = "001 1100 hundredths hundredthsof"},
    {.parts = 10, .name = "0.1 ", .spellings = "01 110 tenths tenthsof decimasde"}};

static const char square_metre[] = "m2 mm sqm msq qm perm2 m2s";

static const struct {
    const char *name, *spellings;
} periods[] = {[PER_ROW] = {"", ""},
               [PER_HOUR] = {"/h", "h h1 hr hour"},
               [PER_DAY] = {"/day", "d d1 day day1 dia dia1 j j1 jour tag"},
               [PER_MONTH] = {"/month", "mo month month1 mes mes1 mois monat"}};

// The length of the longest of the listed words that starts the text; 0 if none does.
static size_t listed_length(Span text, const char *list) {
    size_t longest = 0;
    for (Span rest = span_of(list); rest.length > 0;) {
        const Span word = list_take(&rest, ' ');
        if (word.length > longest && word.length <= text.length &&
            memcmp(word.text, text.text, word.length) == 0)
            longest = word.length;
    }
    return longest;
}

static bool take_listed(Span *text, const char *list) {
    const size_t length = listed_length(*text, list);
    *text = span_after(*text, length);
    return length > 0;
}

static bool is_amount(Quantity quantity) {
    return quantity == QUANTITY_ENERGY || quantity == QUANTITY_DURATION ||
           quantity == QUANTITY_DEPTH;
}

// What follows a unit's own name: "/m2" and "/day", in either order.
static bool read_ending(Span rest, Quantity quantity, Per *per) {
    const bool is_energy = quantity == QUANTITY_ENERGY;
    const bool has_area = is_energy && take_listed(&rest, square_metre);
    *per = PER_ROW;
    if (rest.length == 0 || !is_amount(quantity))
        return rest.length == 0;
    (void)take_listed(&rest, per_words);
    for (*per = PER_MONTH; *per > PER_ROW; --*per) {
        Span after = rest;
        if (!take_listed(&after, periods[*per].spellings))
            continue;
        if (after.length == 0 || (is_energy && !has_area && list_has(square_metre, after)))
            return true;
    }
    return false;
}

static bool read_plain(Span text, Quantity quantity, const Fraction *fraction, Unit *unit) {
    if (quantity == QUANTITY_TEMPERATURE)
        (void)take_listed(&text, degree_words);
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if (units[i].quantity != quantity)
            continue;
        const size_t plain = listed_length(text, units[i].plain_spellings);
        const size_t other = listed_length(text, units[i].other_spellings);
        const size_t length = plain > other ? plain : other;
        Per per;
        if (length == 0 || !read_ending(span_after(text, length), quantity, &per))
            continue;
        *unit = (Unit){.times = units[i].times,
                       .over = units[i].over * fraction->parts,
                       .zero = units[i].zero * fraction->parts,
                       .per = units[i].per,
                       .is_metric = units[i].usage == METRIC,
                       .is_american = units[i].usage == AMERICAN};
        format_text(unit->name, sizeof unit->name, "%s%s", fraction->name, units[i].name);
        unit_set_per(unit, per);
        return true;
    }
    return false;
}

bool unit_read(Span text, Quantity quantity, Unit *unit) {
    Folded folded;
    fold(text, &folded);
    Span rest = folded_span(&folded);
    if (rest.length == 0)
        return false;
    if (read_plain(rest, quantity, &whole, unit))
        return true;
    const bool has_in = take_listed(&rest, in_words);
    for (size_t i = 0; i < COUNT_OF(fractions); i++)
        if (take_listed(&rest, fractions[i].spellings))
            return read_plain(rest, quantity, &fractions[i], unit);
    return has_in && read_plain(rest, quantity, &whole, unit);
}

unsigned unit_quantities(Span text) {
    unsigned found = 0;
    Unit unit;
    for (Quantity quantity = 0; quantity <= QUANTITY_SPEED; quantity++)
        found |= (unsigned)unit_read(text, quantity, &unit) << quantity;
    return found;
}

static bool is_unit_word(Span word) {
    for (size_t i = 0; i < COUNT_OF(units); i++)
        if (list_has_any_case(units[i].plain_spellings, word))
            return true;
    return list_has_any_case(other_unit_words, word);
}

// Greek is left out for the μ of μmol, and so are the signs such as ℃ and ㎡.
static bool is_alphabetic(uint32_t code) {
    if (code < 0x80)
        return is_letter((char)code);
    const bool is_alphabet = code >= 0x400 && code < 0x2000; // from Cyrillic on
    const bool is_kana = code >= 0x3040 && code < 0x3100;
    const bool is_han_or_hangul = code >= 0x4E00 && code < 0xD800;
    return is_alphabet || is_kana || is_han_or_hangul;
}

// Takes the letters off the front of the text, and the character that ends them.
static Span take_word(Span *text) {
    Span word = {text->text, 0};
    while (text->length > 0) {
        uint32_t code = ' ';
        const size_t size = utf8_decode(text->text, text->length, &code);
        *text = span_after(*text, size ? size : 1);
        if (size == 0 || !is_alphabetic(code))
            break;
        word.length += size;
    }
    return word;
}

bool unit_may_be_written(Span text) {
    if (is_one_of(span_first(text), "([") && is_one_of(span_last(text), ")]"))
        return true;
    while (text.length > 0) {
        const Span word = take_word(&text);
        if (word.length > 0 && !is_unit_word(word))
            return false;
    }
    return true;
}

void units_list(Quantity quantity, Message *list) {
    for (size_t i = 0; i < COUNT_OF(units); i++)
        if (units[i].quantity == quantity)
            message_list_item(list, i == 0 || units[i - 1].quantity != quantity, units[i].name);
}

void unit_set_per(Unit *unit, Per per) {
    if (unit->per != PER_ROW)
        return;
    unit->per = per;
    const size_t length = strlen(unit->name);
    format_text(unit->name + length, sizeof unit->name - length, "%s", periods[per].name);
}
