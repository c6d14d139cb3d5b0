// Knows the words of summary rows.
#include "files/summary.h"

#include "text/fold.h"

// Each list is in small letters without accents, and is written with spaces.
static const char anywhere[] = "total totals sum summe mean average avg mittel";
static const char at_start_only[] = "min minimum max maximum count";
// At the start of a row these could be a heading or the name of a station.
static const char for_date_only[] = "annual anual annuel year ano annee jahr suma soma somme media "
                                    "promedio moyenne mittelwert";

bool summary_starts_with(Span cell) {
    if (span_last(cell) == ':')
        cell.length--;
    return list_has_any_case(anywhere, cell) || list_has_any_case(at_start_only, cell);
}

bool summary_replaces_date(Span cell) {
    Folded word;
    fold(cell, &word);
    return list_has(anywhere, folded_span(&word)) || list_has(for_date_only, folded_span(&word));
}
