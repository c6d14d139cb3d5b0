// Splits a heading into known words, and finds the role that they stand for together.
#include "reading/words/heading.h"

#include "reading/words/degrees.h"

enum {
    LONGEST_NAME = 256,
    // A name is split in the cheapest way. A known word costs 1, and one that is not known costs
    // more than all the known words of an ordinary name.
    UNKNOWN_COST = 100,
    UNREACHED = 1 << 20,
    LONGEST_SHORT_WORD = 2
};

// Finds the next pair of brackets. `before` is the text up to it, or all the rest.
static bool take_brackets(Span *rest, Span *before, Span *inside) {
    size_t open = 0;
    while (open < rest->length && rest->text[open] != '(' && rest->text[open] != '[')
        open++;
    *before = (Span){rest->text, open};
    size_t close = open;
    for (int depth = 0; close < rest->length; close++) {
        const char c = rest->text[close];
        depth += (c == '(' || c == '[') - (c == ')' || c == ']');
        if (depth == 0)
            break;
    }
    const bool found = open < rest->length;
    *inside = span_between(rest->text + (found ? open + 1 : open), rest->text + close);
    *rest = span_after(*rest, close < rest->length ? close + 1 : close);
    return found;
}

// Folds the name without the brackets that hold a unit, or without any. Returns the last unit.
static Span fold_name(Span name, bool keeps_words, Folded *folded) {
    char kept[LONGEST_NAME] = "";
    size_t length = 0;
    Span unit = span_of(""), before, inside;
    while (name.length > 0 && length < sizeof kept) {
        const bool has_brackets = take_brackets(&name, &before, &inside);
        const bool is_unit = has_brackets && keeps_words && unit_quantities(inside);
        if (is_unit)
            unit = inside;
        if (is_unit || !keeps_words)
            inside.length = 0;
        length += format_text(kept + length, sizeof kept - length, "%.*s %.*s ", (int)before.length,
                              before.text, (int)inside.length, inside.text);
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

// Short words would be found inside any name, so they must stand alone, but for those that lead
// compounds, as in "tmax" and "rhmin". So must a word that spans a break in the name.
static bool word_fits(const Folded *name, size_t at, Span word, Ideas ideas) {
    if (word.length > name->length - at || memcmp(word.text, name->text + at, word.length) != 0)
        return false;
    const bool stands_alone = name->starts_word[at] && name->starts_word[at + word.length];
    for (size_t i = 1; i < word.length; i++)
        if (name->starts_word[at + i] && !is_digit(word.text[i - 1]))
            return stands_alone;
    if (stands_alone || word.length > LONGEST_SHORT_WORD)
        return true;
    const bool is_filler = word.length == LONGEST_SHORT_WORD && ideas == 0; // such as "de"
    return is_filler || ideas & (I_TEMPERATURE | I_HUMIDITY | I_ID);
}

static void try_words(const Folded *name, size_t at, const char *list, Ideas ideas, Parse *parse) {
    const char letter = name->text[at];
    for (const char *start = strchr(list, letter); start; start = strchr(start + 1, letter)) {
        if (start != list && start[-1] != ' ')
            continue;
        const Span word = {start, strcspn(start, " ")};
        if (word_fits(name, at, word, ideas))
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
static bool suits_unit(const Phrase *phrase, Span unit, Unit *stated) {
    if (unit.length == 0)
        return !phrase->needs_unit;
    return role_is_variable(phrase->role) && unit_read(unit, role_quantity(phrase->role), stated);
}

static bool suits_words(const Phrase *phrase, Ideas ideas) {
    const Ideas said = ideas & ~(I_FOREIGN | I_UNKNOWN);
    if ((said & phrase->needed) != phrase->needed || said & ~(phrase->needed | phrase->allowed))
        return false;
    // A word that we do not know may be what "Max" is the maximum of.
    const bool is_weak = phrase->needed == I_MAX || phrase->needed == I_MIN || phrase->needs_unit;
    return !(is_weak && ideas & I_UNKNOWN);
}

static Rank rank_of(const Phrase *phrase, Ideas ideas) {
    if (ideas & I_UNKNOWN)
        return RANK_LOOSE;
    return phrase->is_fallback ? RANK_FALLBACK : RANK_WORDS;
}

static bool match_phrase(Ideas ideas, Span unit, Meaning *meaning) {
    for (const Phrase *phrase = phrases; phrase->role != NO_ROLE; phrase++) {
        if (!suits_words(phrase, ideas))
            continue;
        Unit stated = NO_UNIT;
        if (!suits_unit(phrase, unit, &stated))
            continue;
        if (ideas & I_HOURS && !unit_is_known(&stated))
            (void)unit_read(span_of("h"), QUANTITY_DURATION, &stated);
        *meaning = (Meaning){
            .role = phrase->role, .rank = rank_of(phrase, ideas), .ideas = ideas, .unit = stated};
        return true;
    }
    return false;
}

// Reads the name as known words and then a unit, which may be its last letters: "tempmaxc". The
// words go as far as they can, or "tminc" would be Tm in °C.
static bool match_known_with_unit(const Folded *name, const Parse *parse, Meaning *meaning) {
    for (size_t letters = 1; letters < name->length; letters++) {
        const size_t at = name->length - letters;
        if (parse->cost[at] < UNKNOWN_COST &&
            match_phrase(parse->ideas[at], span_after(folded_span(name), at), meaning))
            return true;
    }
    return false;
}

// The same with words that need not be known. The unit is then a word of its own.
static bool match_any_with_unit(const Folded *name, const Parse *parse, Meaning *meaning) {
    for (size_t at = 1; at < name->length; at++)
        if (name->starts_word[at] && parse->cost[at] < UNREACHED &&
            match_phrase(parse->ideas[at], span_after(folded_span(name), at), meaning))
            return true;
    return false;
}

// Whether what the brackets add to a name is such as "(°S)" or "(deg W)".
static bool adds_south_or_west(Span name, size_t bare_length) {
    Folded whole;
    fold(name, &whole);
    if (whole.length <= bare_length)
        return false;
    const Span added = span_after(folded_span(&whole), bare_length);
    return degrees_is_south_or_west(added);
}

// A place or a time has no unit: "Date (dd/mm/yyyy)" is a date, whatever its brackets hold.
static bool match_place_or_time(Span name, Meaning *meaning) {
    Folded bare;
    Parse parse;
    heading_fold_bare(name, &bare);
    parse_name(&bare, &parse);
    if (parse.cost[bare.length] >= UNKNOWN_COST ||
        !match_phrase(parse.ideas[bare.length], span_of(""), meaning) ||
        role_is_variable(meaning->role))
        return false;
    if (adds_south_or_west(name, bare.length))
        meaning->ideas |= I_SOUTH_WEST;
    return true;
}

// Such as "CMP11 (MJ/m2)", or "Insolation" with no unit to say which kind.
static bool may_be_radiation(Ideas ideas, Span unit) {
    if (ideas & (I_OTHER | I_MAX | I_MIN))
        return false;
    if (unit.length == 0)
        return ideas & I_INSOLATION;
    const bool names_metres = span_has(unit, 'm') || span_has(unit, 'M'); // A bare W is any power.
    return names_metres && unit_quantities(unit) & 1U << QUANTITY_ENERGY;
}

Meaning heading_meaning(Span name, Span unit) {
    Meaning meaning = NO_MEANING;
    if (match_place_or_time(name, &meaning))
        return meaning;
    Folded folded;
    Parse parse;
    const Span bracketed = fold_name(name, true, &folded);
    if (bracketed.length > 0)
        unit = bracketed;
    else if (!unit_quantities(unit))
        unit = span_of("");
    parse_name(&folded, &parse);
    // In the literature n is the sunshine, and N the length of the day.
    const bool is_small_n = folded.length == 1 && span_first(name) == 'n';
    const Ideas ideas = is_small_n ? I_SYMBOL : parse.ideas[folded.length];
    const bool has_unknown_word = ideas & I_UNKNOWN;

    // The readings of the name are tried from the surest to the loosest.
    if (!has_unknown_word && match_phrase(ideas, unit, &meaning))
        return meaning;
    if (match_known_with_unit(&folded, &parse, &meaning))
        return meaning;
    if (unit.length == 0 && match_any_with_unit(&folded, &parse, &meaning))
        return meaning;
    if (has_unknown_word && match_phrase(ideas, unit, &meaning))
        return meaning;
    meaning = may_be_radiation(ideas, unit) ? meaning_of(RADIATION, RANK_LOOSE) : NO_MEANING;
    meaning.ideas = ideas;
    return meaning;
}

Meaning heading_in_group(const Meaning *group, Ideas own) {
    Meaning meaning = NO_MEANING;
    meaning.ideas = (group->ideas & ~I_STATISTIC) | own;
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
    for (size_t at = 1; at < folded.length; at++) {
        // The m of "wind 10 m" belongs to its number.
        const bool touches_number = is_digit(folded.text[at]) || is_digit(folded.text[at - 1]);
        if (folded.starts_word[at] && !touches_number &&
            unit_read(span_after(folded_span(&folded), at), quantity, found))
            return true;
    }
    return false;
}
