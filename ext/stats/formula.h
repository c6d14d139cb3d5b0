// A user's formula, such as 'a*exp(b*x)': its nodes, as formula_parse.h makes them and
// formula_value.h evaluates them.
#ifndef SOLAR_STATS_FORMULA_H
#define SOLAR_STATS_FORMULA_H

#include "stats/linear.h"
#include "stats/marquardt.h"

enum { FORMULA_MAX_LENGTH = 1000, FORMULA_MAX_DEPTH = 50, PARAMETER_NAME_SIZE = 32 };

typedef enum {
    OP_NUMBER,
    OP_PREDICTOR,
    OP_PARAMETER,
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_POWER,
    OP_NEGATE, // this and the rest take one operand
    OP_EXP,
    OP_LN,
    OP_LOG10,
    OP_SQRT,
    OP_SIN,
    OP_COS,
    OP_TAN,
    OP_ATAN,
    OP_ABS
} Operation;

typedef uint32_t Parameters; // a set of them, by number

typedef struct {
    Operation operation;
    Parameters depends_on;
    int left, right; // earlier nodes, both the same for one operand; or a variable's number
    double number;
} FormulaNode;

typedef struct {
    char text[FORMULA_MAX_LENGTH + 1];
    int predictors; // the highest that it names
    int parameters;
    char names[MAX_PARAMETERS][PARAMETER_NAME_SIZE];
    int node_count; // the last node is the whole
    FormulaNode nodes[FORMULA_MAX_LENGTH];
} Formula;

#endif
