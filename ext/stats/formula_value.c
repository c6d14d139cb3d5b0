// Values run forward through the nodes, and derivatives backward (reverse-mode differentiation).
#include "stats/formula_value.h"

#include <string.h>

static bool is_leaf(const FormulaNode *node) {
    return node->operation < OP_ADD;
}

static double operate(Operation operation, double a, double b) {
    switch (operation) {
    case OP_ADD:
        return a + b;
    case OP_SUBTRACT:
        return a - b;
    case OP_MULTIPLY:
        return a * b;
    case OP_DIVIDE:
        return a / b;
    case OP_POWER:
        return b == 2 ? a * a : pow(a, b);
    case OP_NEGATE:
        return -a;
    case OP_EXP:
        return exp(a);
    case OP_LN:
        return log(a);
    case OP_LOG10:
        return log10(a);
    case OP_SQRT:
        return sqrt(a);
    case OP_SIN:
        return sin(a);
    case OP_COS:
        return cos(a);
    case OP_TAN:
        return tan(a);
    case OP_ATAN:
        return atan(a);
    default:
        return fabs(a);
    }
}

// The derivative of an operation, whose result is `value`, by its first operand.
static double left_slope(Operation operation, double a, double b, double value) {
    switch (operation) {
    case OP_ADD:
    case OP_SUBTRACT:
        return 1;
    case OP_MULTIPLY:
        return b;
    case OP_DIVIDE:
        return 1 / b;
    case OP_POWER:
        if (b == 0)
            return 0;
        return a != 0 ? b * value / a : b * pow(a, b - 1);
    case OP_NEGATE:
        return -1;
    case OP_EXP:
        return value;
    case OP_LN:
        return 1 / a;
    case OP_LOG10:
        return 1 / (a * log(10));
    case OP_SQRT:
        return 0.5 / value;
    case OP_SIN:
        return cos(a);
    case OP_COS:
        return -sin(a);
    case OP_TAN:
        return 1 + value * value;
    case OP_ATAN:
        return 1 / (1 + a * a);
    default:
        return a < 0 ? -1 : 1;
    }
}

static double right_slope(Operation operation, double a, double b, double value) {
    switch (operation) {
    case OP_ADD:
        return 1;
    case OP_SUBTRACT:
        return -1;
    case OP_MULTIPLY:
        return a;
    case OP_DIVIDE:
        return -value / b;
    default:
        return value == 0 ? 0 : value * log(a);
    }
}

// Nothing times an infinite slope is nothing: sqrt(a*x) does not depend on a where x is 0.
static double chain(double outer, double inner) {
    return outer == 0 || inner == 0 ? 0 : outer * inner;
}

// Returns the value of the whole.
static double run_forward(const Formula *formula, const double *parameters, const double *x,
                          double *values) {
    double value = NO_NUMBER;
    for (int i = 0; i < formula->node_count; i++) {
        const FormulaNode *node = &formula->nodes[i];
        if (node->operation == OP_NUMBER)
            value = node->number;
        else if (is_leaf(node))
            value = (node->operation == OP_PREDICTOR ? x : parameters)[node->left];
        else
            value = operate(node->operation, values[node->left], values[node->right]);
        values[i] = value;
    }
    return value;
}

// The nodes form a tree, so each is given its slope once, by its parent, before it is reached.
static void run_backward(const Formula *formula, const double *values, double *gradient) {
    double slopes[FORMULA_MAX_LENGTH];
    memset(slopes, 0, (size_t)formula->node_count * sizeof *slopes);
    memset(gradient, 0, (size_t)formula->parameters * sizeof *gradient);
    slopes[formula->node_count - 1] = 1;
    for (int i = formula->node_count - 1; i >= 0; i--) {
        const FormulaNode *node = &formula->nodes[i];
        if (node->operation == OP_PARAMETER)
            gradient[node->left] += slopes[i];
        if (is_leaf(node))
            continue;
        const double a = values[node->left], b = values[node->right];
        if (formula->nodes[node->left].depends_on)
            slopes[node->left] = chain(slopes[i], left_slope(node->operation, a, b, values[i]));
        if (node->right != node->left && formula->nodes[node->right].depends_on)
            slopes[node->right] = chain(slopes[i], right_slope(node->operation, a, b, values[i]));
    }
}

double formula_value(const Formula *formula, const double *parameters, const double *x,
                     double *gradient) {
    double values[FORMULA_MAX_LENGTH];
    memset(values, 0, (size_t)formula->node_count * sizeof *values);
    const double value = run_forward(formula, parameters, x, values);
    if (gradient)
        run_backward(formula, values, gradient);
    return value;
}

bool formula_allows(const Formula *formula, const double *x) {
    static const double any_parameters[MAX_PARAMETERS];
    double values[FORMULA_MAX_LENGTH];
    memset(values, 0, (size_t)formula->node_count * sizeof *values);
    (void)run_forward(formula, any_parameters, x, values);
    for (int i = 0; i < formula->node_count; i++) {
        const FormulaNode *node = &formula->nodes[i];
        if (!node->depends_on && !isfinite(values[i]))
            return false;
        if (node->operation == OP_DIVIDE && !formula->nodes[node->right].depends_on &&
            values[node->right] == 0)
            return false;
        if (node->operation == OP_POWER && node->depends_on &&
            !formula->nodes[node->left].depends_on && values[node->left] < 0)
            return false;
    }
    return true;
}

// Linear if they pass only through sums, and through products and quotients on one side.
static bool is_linear_in(const Formula *formula, Parameters set) {
    for (int i = 0; i < formula->node_count; i++) {
        const FormulaNode *node = &formula->nodes[i];
        if (is_leaf(node) || !(node->depends_on & set))
            continue;
        const bool in_left = formula->nodes[node->left].depends_on & set;
        const bool in_right = formula->nodes[node->right].depends_on & set;
        const Operation operation = node->operation;
        if (!(operation == OP_ADD || operation == OP_SUBTRACT || operation == OP_NEGATE ||
              (operation == OP_MULTIPLY && in_left != in_right) ||
              (operation == OP_DIVIDE && !in_right)))
            return false;
    }
    return true;
}

Parameters formula_linear_parameters(const Formula *formula, Parameters candidates) {
    Parameters set = 0;
    for (int i = 0; i < formula->parameters; i++) {
        const Parameters larger = set | (candidates & (Parameters)1 << i);
        if (is_linear_in(formula, larger))
            set = larger;
    }
    return set;
}
