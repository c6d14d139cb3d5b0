#include "reading/heading.h"

enum { LONGEST_NAME = 256, UNKNOWN_COST = 100, UNREACHED = 1 << 20 };

// Finds the next pair of brackets. `before` is the text up to it, or all the rest.
static bool take_brackets(Span *rest, Span *before, Span *inside) {
    size_t open = 0;
    while (open < rest->length && rest->text[open] != '(' && rest->text[open] != '[')
        open++;
    *before = (Span){rest->text, open};
    size_t close = open;
    for (int depth = 0; close < rest->length; close++) {
        const char c = rest->text[close];
        if ((depth += (c == '(' || c == '[') - (c == ')' || c == ']')) == 0)
            break;
    }
    const bool found = open < rest->length;
    *inside = (Span){rest->text + open + found, close - open - found};
    *rest = span_after(*rest, close + (close < rest->length));
    return found;
}

// Folds the name without the brackets that hold a unit, or without any. Returns the last unit.
static Span fold_name(Span name, bool keeps_words, Folded *folded) {
    char kept[LONGEST_NAME] = "";
    size_t length = 0;
    Span unit = span_of(""), before, inside;
    while (name.length > 0 && length < sizeof kept) {
        const bool is_unit =
            take_brackets(&name, &before, &inside) && keeps_words && unit_quantities(inside);
        unit = is_unit ? inside : unit;
        length +=
            format_text(kept + length, sizeof kept - length, "%.*s %.*s ", (int)before.length,
                        before.text, keeps_words && !is_unit ? (int)inside.length : 0, inside.text);
    }
    fold(span_of(kept), folded);
    return unit;
}

void heading_fold_bare(Span name, Folded *folded) {
    (void)fold_name(name, false, folded);
}

// The cheapest way to make each beginning of the name out of words.
typedef struct {
    int cost[FOLDED_SIZE];
    Ideas ideas[FOLDED_SIZE];
} Parse;

static void extend(Parse *parse, size_t from, size_t to, int cost, Ideas ideas) {
    if (parse->cost[from] + cost >= parse->cost[to])
        return;
    parse->cost[to] = parse->cost[from] + cost;
    parse->ideas[to] = parse->ideas[from] | ideas;
}

// Short words would be found inside any name, so they must stand alone. T may lead: "tmax".
static bool word_fits(const Folded *name, size_t at, Span word, Ideas ideas) {
    if (word.length > name->length - at || memcmp(word.text, name->text + at, word.length) != 0)
        return false;
    const bool stands_alone = name->starts_word[at] && name->starts_word[at + word.length];
    for (size_t i = 1; i < word.length; i++)
        if (name->starts_word[at + i] && !is_digit(word.text[i - 1]))
            return stands_alone;
    return stands_alone || word.length > 2 || (ideas & (I_TEMPERATURE | I_HUMIDITY | I_ID)) ||
           (word.length == 2 && ideas == 0);
}

static void try_words(const Folded *name, size_t at, const char *list, Ideas ideas, Parse *parse) {
    for (const char *start = list; (start = strchr(start, name->text[at])); start++) {
        const Span word = {start, start == list || start[-1] == ' ' ? strcspn(start, " ") : 0};
        if (word.length > 0 && word_fits(name, at, word, ideas))
            extend(parse, at, at + word.length, 1, ideas);
    }
}

static void parse_name(const Folded *name, Parse *parse) {
    for (size_t i = 0; i < FOLDED_SIZE; i++) {
        parse->cost[i] = i ? UNREACHED : 0;
        parse->ideas[i] = 0;
    }
    for (size_t at = 0; at < name->length; at++) {
        if (parse->cost[at] == UNREACHED)
            continue;
        for (const Words *words = vocabulary; words->english; words++) {
            try_words(name, at, words->english, words->ideas, parse);
            try_words(name, at, words->foreign, words->ideas ? words->ideas | I_FOREIGN : 0, parse);
        }
        size_t end = at + 1;
        while (!name->starts_word[end])
            end++;
        if (name->starts_word[at])
            extend(parse, at, end, UNKNOWN_COST, I_UNKNOWN);
    }
}

// A stated unit must suit the role.
static bool match_phrase(Ideas ideas, Span unit, Meaning *meaning) {
    const Ideas said = ideas & ~(I_FOREIGN | I_UNKNOWN);
    for (const Phrase *phrase = phrases; phrase->role != NO_ROLE; phrase++) {
        Unit stated = {""};
        if ((said & phrase->needed) != phrase->needed || said & ~(phrase->needed | phrase->allowed))
            continue;
        if (unit.length > 0 ? !role_is_variable(phrase->role) ||
                                  !unit_read(unit, role_quantity(phrase->role), &stated)
                            : phrase->needs_unit)
            continue;
        if (ideas & I_HOURS && !unit_is_known(&stated))
            (void)unit_read(span_of("h"), QUANTITY_DURATION, &stated);
        if (ideas & I_UNKNOWN &&
            (phrase->needed == I_MAX || phrase->needed == I_MIN || phrase->needs_unit))
            continue;
        *meaning = (Meaning){phrase->role,
                             ideas & I_UNKNOWN     ? RANK_LOOSE
                             : phrase->is_fallback ? RANK_FALLBACK
                                                   : RANK_WORDS,
                             ideas, stated};
        return true;
    }
    return false;
}

// The name as words and then a unit, which may be its last letters: "tempmaxc". Known words go as
// far as they can, or "tminc" would be Tm in °C.
static bool match_with_ending(const Folded *name, const Parse *parse, bool loosely,
                              Meaning *meaning) {
    for (size_t i = 1; i < name->length; i++) {
        const size_t at = loosely ? i : name->length - i;
        if (parse->cost[at] < (loosely ? UNREACHED : UNKNOWN_COST) &&
            (!loosely || name->starts_word[at]) &&
            match_phrase(parse->ideas[at], span_after(folded_span(name), at), meaning))
            return true;
    }
    return false;
}

Meaning heading_meaning(Span name, Span unit) {
    Folded folded;
    Parse parse;
    Meaning meaning = {NO_ROLE};
    heading_fold_bare(name, &folded); // "Date (dd/mm/yyyy)" is a date, whatever follows
    parse_name(&folded, &parse);
    if (parse.cost[folded.length] < UNKNOWN_COST &&
        match_phrase(parse.ideas[folded.length], span_of(""), &meaning) &&
        !role_is_variable(meaning.role)) {
        const size_t bare = folded.length;
        fold(name, &folded);
        if (folded.length > bare && list_has("s degs south sur sul sud w degw west oeste ouest",
                                             span_after(folded_span(&folded), bare)))
            meaning.ideas |= I_SOUTH_WEST;
        return meaning;
    }

    const Span bracketed = fold_name(name, true, &folded);
    unit = bracketed.length > 0 ? bracketed : unit_quantities(unit) ? unit : span_of("");
    parse_name(&folded, &parse);
    // In the literature n is the sunshine, and N the length of the day.
    const Ideas ideas =
        folded.length == 1 && span_first(name) == 'n' ? I_SYMBOL : parse.ideas[folded.length];
    const bool is_loose = ideas & I_UNKNOWN;
    if ((!is_loose && match_phrase(ideas, unit, &meaning)) ||
        match_with_ending(&folded, &parse, false, &meaning) ||
        (unit.length == 0 && match_with_ending(&folded, &parse, true, &meaning)) ||
        match_phrase(ideas, unit, &meaning))
        return meaning;
    // "CMP11 (MJ/m2)", or "Insolation" with no unit to say which kind.
    const bool is_energy = unit_quantities(unit) & 1U << QUANTITY_ENERGY &&
                           (span_find(unit, "m") || span_find(unit, "M"));
    if (!(ideas & (I_OTHER | I_MAX | I_MIN)) &&
        (is_energy || (ideas & I_INSOLATION && unit.length == 0)))
        return (Meaning){RADIATION, RANK_LOOSE, ideas};
    return (Meaning){NO_ROLE, RANK_NONE, ideas};
}

Meaning heading_in_group(const Meaning *group, Ideas own) {
    Meaning meaning = {NO_ROLE, RANK_NONE, (group->ideas & ~I_STATISTIC) | own};
    (void)match_phrase(meaning.ideas, span_of(group->unit.name), &meaning);
    return meaning;
}

bool heading_unit(Span name, Span unit, Quantity quantity, Unit *found) {
    Span before, inside;
    for (Span rest = name; take_brackets(&rest, &before, &inside);)
        if (unit_read(inside, quantity, found))
            return true;
    if (unit_read(unit, quantity, found))
        return true;
    Folded folded;
    fold(name, &folded);
    for (size_t at = 1; at < folded.length; at++)
        if (folded.starts_word[at] && !is_digit(folded.text[at]) &&
            !is_digit(folded.text[at - 1]) &&
            unit_read(span_after(folded_span(&folded), at), quantity, found))
            return true;
    return false;
}
