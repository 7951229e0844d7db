/* CaDiCaL as the judge of answers, with a selector for each constraint. */
#ifndef ORACLE_H
#define ORACLE_H

#include "tests/support/harness.h"

#include <ccadical.h>

typedef struct oracle {
    CCaDiCaL *solver;
    const cnf *formula;
} oracle;

oracle oracle_open(const cnf *formula);
void oracle_close(oracle *judge);

/* Of the subset without the constraint `removed`, and with `added`. Either may be 0. */
bool oracle_is_sat(oracle *judge, twomus_list subset, int32_t removed, int32_t added);
bool oracle_is_mus(oracle *judge, twomus_list subset);
bool oracle_is_mss(oracle *judge, twomus_list subset);

#endif
