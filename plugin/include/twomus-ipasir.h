/* libtwomus-ipasir: an IPASIR solver for any CNF. It answers binary questions itself, and passes
 * the others to a general back end. A program that has its own ipasir.h needs no more than that.
 *
 * Two environment variables are read:
 *   TWOMUS_IPASIR_BACKEND  the path of a shared IPASIR library to use in place of CaDiCaL
 *   TWOMUS_IPASIR_LOG      a file to which each ipasir_solve appends who answered, or the error
 *
 * Solvers share nothing. After an error ipasir_solve gives 0; ipasir_val and ipasir_failed give 0
 * unless the last ipasir_solve gave 10 and 20 respectively. */
#ifndef TWOMUS_IPASIR_H
#define TWOMUS_IPASIR_H

#include <twomus.h>

#ifdef __cplusplus
extern "C" {
#endif

TWOMUS_EXPORT const char *ipasir_signature(void);
TWOMUS_EXPORT void *ipasir_init(void);
TWOMUS_EXPORT void ipasir_release(void *solver);
TWOMUS_EXPORT void ipasir_add(void *solver, int32_t literal_or_zero);
TWOMUS_EXPORT void ipasir_assume(void *solver, int32_t literal);
TWOMUS_EXPORT int ipasir_solve(void *solver);

/* The literal if it is true, else its complement. A variable that was never seen is false. */
TWOMUS_EXPORT int32_t ipasir_val(void *solver, int32_t literal);

/* On a 2-CNF with one selector for each clause, the failed assumptions are a MUS. */
TWOMUS_EXPORT int ipasir_failed(void *solver, int32_t literal);
TWOMUS_EXPORT void ipasir_set_terminate(void *solver, void *data, int (*terminate)(void *data));

/* Only the back end learns clauses. */
TWOMUS_EXPORT void ipasir_set_learn(void *solver, void *data, int max_length,
                                    void (*learn)(void *data, int32_t *clause));

/* Why the last ipasir_solve gave 0, unless it was terminated; otherwise "". Never null. */
TWOMUS_EXPORT const char *twomus_ipasir_error(const void *solver);

/* How many calls of ipasir_solve were decided without the back end, and how many went to it. */
TWOMUS_EXPORT uint64_t twomus_ipasir_answered(const void *solver);
TWOMUS_EXPORT uint64_t twomus_ipasir_deferred(const void *solver);

#ifdef __cplusplus
}
#endif

#endif
