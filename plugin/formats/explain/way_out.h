/* The repair that ends a story. */
#ifndef WAY_OUT_H
#define WAY_OUT_H

#include "plugin/formats/explain/story.h"

/* Both give TWOMUS_OK or an error. */

/* A light one, within a fixed effort. */
int find_way_out(story *told);

/* Goes on to the lightest, if the manner asks for that. */
int prove_way_out(story *told);

#endif
