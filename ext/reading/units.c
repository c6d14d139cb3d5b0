#include "reading/units.h"

#include "base/memory.h"
#include "text/fold.h"

typedef enum { ANYWHERE, METRIC, AMERICAN } Usage;

// The spellings are folded: see fold.h.
// clang-format off
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): rows are written in this order
static const struct {
    Quantity quantity;
    const char *name, *spellings;
    double times, over;
    Usage usage;
    double zero;
    Per per;
} units[] = {
    {QUANTITY_ENERGY, "MJ/m2", "mj megajoules megajoule", 1, 1, METRIC},
    {QUANTITY_ENERGY, "kWh/m2", "kwh kwhr kwhrs", 3.6, 1},
    {QUANTITY_ENERGY, "Wh/m2", "wh whr", 36, 1e4},
    {QUANTITY_ENERGY, "kJ/m2", "kj", 1, 1e3, METRIC},
    {QUANTITY_ENERGY, "J/m2", "j", 1, 1e6, METRIC},
    {QUANTITY_ENERGY, "J/cm2", "jcm2 jcmsq jsqcm joulescm2 joulecm2", 1, 100, METRIC},
    {QUANTITY_ENERGY, "langley", "langley langleys ly lang calcm2 calcm", 4184, 1e5},
    {QUANTITY_ENERGY, "Btu/ft2", "btuft2 btusqft", 113565, 1e7, AMERICAN},
    {QUANTITY_ENERGY, "W/m2", "w watt watts", 864, 1e4, .per = PER_DAY},
    {QUANTITY_ENERGY, "kW/m2", "kw", 864, 10, .per = PER_DAY},
    {QUANTITY_DURATION, "h", "h hr hrs hs hour hours hora horas heure heures std stunden uur", 1, 1},
    {QUANTITY_DURATION, "min", "min mins mn minute minutes minuten minutos", 1, 60},
    {QUANTITY_DURATION, "s", "s sec secs seconds segundos secondes sekunden", 1, 3600},
    {QUANTITY_TEMPERATURE, "°C", "c oc celsius celcius centigrade centigrados", 1, 1, METRIC},
    {QUANTITY_TEMPERATURE, "°F", "f of fahrenheit", 5, 9, AMERICAN, 32},
    {QUANTITY_TEMPERATURE, "K", "k kelvin", 1, 1, ANYWHERE, 273.15},
    {QUANTITY_HUMIDITY, "%", "% %rh %hr pct perc percent percents prozent porcentaje", 1, 1},
    {QUANTITY_HUMIDITY, "fraction", "fraction frac 01", 100, 1},
    {QUANTITY_CLOUD, "oktas", "oktas okta octas octa octants eighths achtel octavos oitavos 8 18 08", 1, 1},
    {QUANTITY_CLOUD, "tenths", "tenths decimos dixiemes zehntel 10 110 010", 8, 10},
    {QUANTITY_CLOUD, "%", "% pct perc percent prozent porcentaje", 8, 100},
    {QUANTITY_CLOUD, "fraction", "fraction frac 01", 8, 1},
    {QUANTITY_HEIGHT, "m", "m meters metres metros masl msnm mamsl", 1, 1},
    {QUANTITY_HEIGHT, "ft", "ft feet", 3048, 1e4, AMERICAN},
    {QUANTITY_DEPTH, "mm", "mm millimetres millimeters milimetros lm2 kgm2", 1, 1, METRIC},
    {QUANTITY_DEPTH, "cm", "cm", 10, 1, METRIC},
    {QUANTITY_DEPTH, "in", "in ins inch inches", 254, 10, AMERICAN},
    {QUANTITY_SPEED, "m/s", "ms ms1 msec mps meterssecond", 1, 1},
    {QUANTITY_SPEED, "km/h", "kmh kmh1 kmhr kph kmph", 10, 36, METRIC},
    {QUANTITY_SPEED, "km/day", "kmd kmd1 kmday kmdia", 10, 864, METRIC},
    {QUANTITY_SPEED, "mi/day", "miday milesday", 1609.344, 86400, AMERICAN},
    {QUANTITY_SPEED, "mph", "mph mih", 44704, 1e5, AMERICAN},
    {QUANTITY_SPEED, "knots", "knots knot kn kt kts nudos noeuds knoten", 1852, 3600},
};
// clang-format on

static const char square_metre[] = "m2 mm sqm msq qm perm2 m2s";

static const struct {
    const char *name, *spellings;
} periods[] = {[PER_ROW] = {"", ""},
               [PER_HOUR] = {"/h", "h h1 hr hour"},
               [PER_DAY] = {"/day", "d d1 day day1 dia dia1 j j1 jour tag"},
               [PER_MONTH] = {"/month", "mo month month1 mes mes1 mois monat"}};

// Takes the longest of the listed words off the front of the text.
static bool take_listed(Span *text, const char *list) {
    size_t longest = 0;
    for (Span rest = span_of(list); rest.length > 0;) {
        const Span word = list_take(&rest, ' ');
        if (word.length > longest && word.length <= text->length &&
            memcmp(word.text, text->text, word.length) == 0)
            longest = word.length;
    }
    *text = span_after(*text, longest);
    return longest > 0;
}

static bool is_amount(Quantity quantity) {
    return quantity == QUANTITY_ENERGY || quantity == QUANTITY_DURATION ||
           quantity == QUANTITY_DEPTH;
}

// What follows a unit's own name: "/m2" and "/day", in either order.
static bool read_ending(Span rest, Quantity quantity, Per *per) {
    const bool has_area = quantity == QUANTITY_ENERGY && take_listed(&rest, square_metre);
    *per = PER_ROW;
    if (rest.length == 0)
        return true;
    (void)take_listed(&rest, "per por par pro");
    for (*per = PER_MONTH; *per > PER_ROW && is_amount(quantity); --*per) {
        Span after = rest;
        if (take_listed(&after, periods[*per].spellings) &&
            (after.length == 0 ||
             (quantity == QUANTITY_ENERGY && !has_area && list_has(square_metre, after))))
            return true;
    }
    return false;
}

static bool read_plain(Span text, Quantity quantity, double parts, Unit *unit) {
    if (quantity == QUANTITY_TEMPERATURE)
        (void)take_listed(&text, "deg degree degrees degres grad graden grado grados grau graus");
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        Span rest = text;
        Per per;
        if (units[i].quantity != quantity || !take_listed(&rest, units[i].spellings) ||
            !read_ending(rest, quantity, &per))
            continue;
        *unit = (Unit){.times = units[i].times,
                       .over = units[i].over * parts,
                       .zero = units[i].zero * parts,
                       .per = units[i].per,
                       .is_metric = units[i].usage == METRIC,
                       .is_american = units[i].usage == AMERICAN};
        format_text(unit->name, sizeof unit->name, "%s%s",
                    parts == 1    ? ""
                    : parts == 10 ? "0.1 "
                                  : "0.01 ",
                    units[i].name);
        unit_set_per(unit, per);
        return true;
    }
    return false;
}

bool unit_read(Span text, Quantity quantity, Unit *unit) {
    Folded folded;
    fold(text, &folded);
    Span rest = folded_span(&folded);
    if (read_plain(rest, quantity, 1, unit))
        return true;
    (void)take_listed(&rest, "in en em");
    const double parts = take_listed(&rest, "001 1100 hundredths hundredthsof")   ? 100
                         : take_listed(&rest, "01 110 tenths tenthsof decimasde") ? 10
                                                                                  : 1;
    return rest.length < folded.length && read_plain(rest, quantity, parts, unit);
}

unsigned unit_quantities(Span text) {
    unsigned found = 0;
    Unit unit;
    for (Quantity quantity = 0; quantity <= QUANTITY_SPEED; quantity++)
        found |= (unsigned)unit_read(text, quantity, &unit) << quantity;
    return found;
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
