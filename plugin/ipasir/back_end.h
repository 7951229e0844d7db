/* The general solver behind the front: CaDiCaL, or an IPASIR library named in the environment. */
#ifndef TM_BACK_END_H
#define TM_BACK_END_H

#include <stdbool.h>
#include <stddef.h>

typedef struct tm_back_end {
    void *library, *solver; /* the solver is null until it is opened */
    void *(*init)(void);
    void (*release)(void *);
    void (*add)(void *, int);
    void (*assume)(void *, int);
    int (*solve)(void *);
    int (*val)(void *, int);
    int (*failed)(void *, int);
    void (*set_terminate)(void *, void *, int (*)(void *));
    void (*set_learn)(void *, void *, int, void (*)(void *, int *)); /* older ones lack it */
} tm_back_end;

/* False, with the cause, if there is none to be had. */
bool tm_back_end_open(tm_back_end *back_end, char *cause, size_t size);
void tm_back_end_close(tm_back_end *back_end);

#endif
