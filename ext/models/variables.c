// Finds variables by name, and lists their names.
#include "models/variables.h"

Variable variable_named(Span name) {
    int variable = 0;
    while (variable < VARIABLE_COUNT && !span_matches(name, variable_name((Variable)variable)))
        variable++;
    return (Variable)variable;
}

void variables_list(Variables set, Message *list) {
    for (bool first = true; set; first = false)
        message_list_item(list, first, variable_name(take_variable(&set)));
}
