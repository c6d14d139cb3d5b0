// Parses a formula by recursive descent. The grammar, loosest binding first:
//     sum     = product {("+" | "-") product}
//     product = signed {("*" | "/") signed}
//     signed  = ("+" | "-") signed | atom ["^" signed]
//     atom    = number | name | [function] "(" sum ")"
#include "stats/formula_parse.h"

#include "base/memory.h"
#include "text/number.h"
#include "text/utf8.h"

enum { FAILED = -1 };

static const struct {
    const char *name;
    Operation operation;
} functions[] = {{"exp", OP_EXP},   {"ln", OP_LN},     {"log10", OP_LOG10},
                 {"sqrt", OP_SQRT}, {"sin", OP_SIN},   {"cos", OP_COS},
                 {"tan", OP_TAN},   {"atan", OP_ATAN}, {"abs", OP_ABS}};

// Each rule returns the number of its node, or FAILED with `why` set and `rest` at the fault.
typedef struct {
    Formula *formula;
    Span rest;
    int depth;
    Message *why;
} Parser;

static int parse_sum(Parser *parser);

static int refuse(Parser *parser, const char *reason) {
    message_set(parser->why, "%s", reason);
    return FAILED;
}

static void skip_spaces(Parser *parser) {
    while (parser->rest.length > 0 && is_space(parser->rest.text[0]))
        parser->rest = span_after(parser->rest, 1);
}

static bool take(Parser *parser, const char *symbol) {
    skip_spaces(parser);
    if (!span_starts_with(parser->rest, symbol))
        return false;
    parser->rest = span_after(parser->rest, strlen(symbol));
    return true;
}

// There is always room: every node takes at least one character of the text.
static int add_node(Parser *parser, FormulaNode node) {
    parser->formula->nodes[parser->formula->node_count] = node;
    return parser->formula->node_count++;
}

static int add_operation(Parser *parser, Operation operation, int left, int right) {
    if (left == FAILED || right == FAILED)
        return FAILED;
    const FormulaNode *nodes = parser->formula->nodes;
    return add_node(parser,
                    (FormulaNode){.operation = operation,
                                  .depends_on = nodes[left].depends_on | nodes[right].depends_on,
                                  .left = left,
                                  .right = right});
}

static int parse_bracketed(Parser *parser) {
    const bool round = take(parser, "(");
    if (!round && !take(parser, "["))
        return refuse(parser, "expected '('");
    const int inside = parse_sum(parser);
    if (inside == FAILED || take(parser, round ? ")" : "]"))
        return inside;
    return refuse(parser, round ? "expected an operator or ')'" : "expected an operator or ']'");
}

int formula_parameter(const Formula *formula, Span name) {
    for (int i = 0; i < formula->parameters; i++)
        if (span_equal(name, span_of(formula->names[i])))
            return i;
    return -1;
}

static int add_parameter(Parser *parser, Span name) {
    Formula *formula = parser->formula;
    int number = formula_parameter(formula, name);
    if (number < 0) {
        if (name.length >= PARAMETER_NAME_SIZE || formula->parameters == MAX_PARAMETERS) {
            message_set(parser->why,
                        "the limit is %d parameters, with names of up to %d characters",
                        MAX_PARAMETERS, PARAMETER_NAME_SIZE - 1);
            return FAILED;
        }
        number = formula->parameters++;
        format_text(formula->names[number], PARAMETER_NAME_SIZE, "%.*s", (int)name.length,
                    name.text);
    }
    return add_node(parser, (FormulaNode){.operation = OP_PARAMETER,
                                          .depends_on = (Parameters)1 << number,
                                          .left = number,
                                          .right = number});
}

// 1 for x or x1, 2 for x2, and so on; 0 for any other name, x0 among them.
static int predictor_number(Span name) {
    if (to_lower(name.text[0]) != 'x' || name.length > 3)
        return 0;
    int number = name.length == 1;
    for (size_t i = 1; i < name.length; i++) {
        if (!is_digit(name.text[i]))
            return 0;
        number = number * 10 + (name.text[i] - '0');
    }
    return number;
}

static int add_variable(Parser *parser, Span name) {
    if (span_matches(name, "pi"))
        return add_node(parser, (FormulaNode){OP_NUMBER, .number = PI});
    const int number = predictor_number(name);
    if (number == 0)
        return add_parameter(parser, name);
    if (number > MAX_PREDICTORS)
        return refuse(parser, "the last predictor is x30");
    if (number > parser->formula->predictors)
        parser->formula->predictors = number;
    return add_node(parser, (FormulaNode){OP_PREDICTOR, .left = number - 1});
}

static int parse_name(Parser *parser) {
    const Span start = parser->rest;
    Span name = {start.text, 0};
    while (name.length < start.length &&
           (is_letter(name.text[name.length]) || is_digit(name.text[name.length]) ||
            name.text[name.length] == '_'))
        name.length++;
    parser->rest = span_after(start, name.length);
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        if (span_matches(name, functions[i].name)) {
            const int argument = parse_bracketed(parser);
            return add_operation(parser, functions[i].operation, argument, argument);
        }
    }
    if (take(parser, "(")) {
        message_set(parser->why, "unknown function '%.*s' (is a * missing?); the functions are ",
                    SPAN_SHOWN(name));
        for (size_t i = 0; i < COUNT_OF(functions); i++)
            message_list_item(parser->why, i == 0, functions[i].name);
        parser->rest = start;
        return FAILED;
    }
    const int node = add_variable(parser, name);
    if (node == FAILED)
        parser->rest = start;
    return node;
}

static int parse_atom(Parser *parser) {
    skip_spaces(parser);
    const char first = span_first(parser->rest);
    if (first == '(' || first == '[')
        return parse_bracketed(parser);
    if (is_letter(first) || first == '_')
        return parse_name(parser);
    double number;
    const size_t length = number_scan(parser->rest, MARK_POINT, &number);
    if (length == 0)
        return refuse(parser, "expected a number, a name or '('");
    if (isinf(number))
        return refuse(parser, "the number is too large");
    parser->rest = span_after(parser->rest, length);
    return add_node(parser, (FormulaNode){OP_NUMBER, .number = number});
}

// Every cycle of the grammar passes through here, so this is where depth is counted.
static int parse_signed(Parser *parser) {
    if (parser->depth > FORMULA_MAX_DEPTH) {
        message_set(parser->why, "nested deeper than the limit of %d", FORMULA_MAX_DEPTH);
        return FAILED;
    }
    parser->depth++;
    int node;
    if (take(parser, "+")) {
        node = parse_signed(parser);
    } else if (take(parser, "-") || take(parser, "\xE2\x88\x92")) {
        node = parse_signed(parser);
        node = add_operation(parser, OP_NEGATE, node, node);
    } else {
        node = parse_atom(parser);
        if (node != FAILED && (take(parser, "^") || take(parser, "**")))
            node = add_operation(parser, OP_POWER, node, parse_signed(parser));
    }
    parser->depth--;
    return node;
}

static int parse_product(Parser *parser) {
    int node = parse_signed(parser);
    while (node != FAILED) {
        const bool times = take(parser, "*") || take(parser, "\xC2\xB7");
        if (!times && !take(parser, "/"))
            break;
        node = add_operation(parser, times ? OP_MULTIPLY : OP_DIVIDE, node, parse_signed(parser));
    }
    return node;
}

static int parse_sum(Parser *parser) {
    int node = parse_product(parser);
    while (node != FAILED) {
        const bool plus = take(parser, "+");
        if (!plus && !take(parser, "-") && !take(parser, "\xE2\x88\x92"))
            break;
        node = add_operation(parser, plus ? OP_ADD : OP_SUBTRACT, node, parse_product(parser));
    }
    return node;
}

static bool point_at_fault(const Parser *parser, Span text) {
    int position = 1;
    for (const char *at = text.text; at < parser->rest.text; at++)
        position += !utf8_continues(*at);
    if (parser->rest.length == 0)
        return message_prefix(
            parser->why, "formula '%.*s', at its end (position %d): ", SPAN_SHOWN(text), position);
    return message_prefix(parser->why,
                          "formula '%.*s', at position %d ('%.*s'): ", SPAN_SHOWN(text), position,
                          SPAN_SHOWN(parser->rest));
}

// For what is left over after a whole formula.
static const char *fault_of(char next) {
    if (next == '=')
        return "give only the right-hand side";
    return next == ')' ? "this bracket was never opened" : "expected an operator: + - * / ^";
}

bool formula_parse(Span text, Formula *formula, Message *why) {
    if (text.length > FORMULA_MAX_LENGTH)
        return message_set(why, "the formula is longer than the limit of %d bytes",
                           FORMULA_MAX_LENGTH);
    formula->predictors = formula->parameters = formula->node_count = 0;
    memcpy(formula->text, text.text, text.length);
    formula->text[text.length] = '\0';
    Parser parser = {.formula = formula, .rest = text, .why = why};
    if (parse_sum(&parser) == FAILED)
        return point_at_fault(&parser, text);
    if (parser.rest.length > 0) {
        refuse(&parser, fault_of(parser.rest.text[0]));
        return point_at_fault(&parser, text);
    }
    return formula->parameters > 0 ||
           message_set(why, "formula '%.*s' has no parameter to fit", SPAN_SHOWN(text));
}
