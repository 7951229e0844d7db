/* The repair that ends a story. */
#ifndef WAY_OUT_H
#define WAY_OUT_H

#include "plugin/formats/explain/story.h"

/* Both give TWOMUS_OK or an error. */

/* A light one, within a fixed effort, unless the manner asks for the one in order. */
int find_way_out(story *told);

/* The lightest or the one in order, if the manner asks for either. That may take long. */
int finish_way_out(story *told);

#endif
