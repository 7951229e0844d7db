#include "plugin/python/glue/batch.h"

#include "util/memory.h"
#include "util/order.h"

#include <string.h>

enum {
    MOST_RESULTS = 256, /* fewer new lists than make Python look for garbage */
    ENOUGH_IDS = 1 << 15,
    /* Work is counted in polls, so that a list comes out the same on every machine. */
    ENOUGH_POLLS = 16, /* after these, no further result is begun */
    MOST_POLLS = 256,  /* after these, one is interrupted, for the sake of those that wait */
    MOST_SLOTS = 1 << 20,
};

typedef struct slot {
    PyObject *number;
    int32_t id;
} slot;

struct glue_batch {
    glue_next *next;
    twomus_iterator *iterator;
    const int32_t *shown;
    twomus_list last; /* the iterator's own, while it is not among the gathered */
    bool has_last;

    TM_VECTOR(int32_t) ids;
    size_t ends[MOST_RESULTS], count;
    size_t wanted; /* doubles, so that at most half of the work is done ahead of need */

    /* Results share most of their ids, so they share Python's objects for them too. */
    uint32_t slot_mask;
    slot slots[];
};

glue_batch *glue_batch_open(glue_next *next, twomus_iterator *iterator, const int32_t *shown,
                            int32_t highest) {
    uint32_t slots = 1;
    while (slots <= (uint32_t)highest && slots < MOST_SLOTS)
        slots *= 2;
    glue_batch *batch = calloc(1, sizeof *batch + slots * sizeof(slot));
    if (batch)
        *batch = (glue_batch){.next = next,
                              .iterator = iterator,
                              .shown = shown,
                              .wanted = 1,
                              .slot_mask = slots - 1};
    return batch;
}

static void translate(const int32_t *shown, int32_t *ids, size_t count) {
    bool rising = true;
    for (size_t i = 0; i < count; i++) {
        ids[i] = shown[ids[i]];
        rising &= !i || ids[i - 1] < ids[i];
    }
    if (!rising)
        qsort(ids, count, sizeof *ids, tm_compare_u32);
}

static bool gather_last(glue_batch *batch) {
    size_t start = batch->ids.count, count = batch->last.count;
    if (!TM_RESERVE(batch->ids, start + count))
        return false;
    if (count)
        memcpy(batch->ids.items + start, batch->last.items, count * sizeof(int32_t));
    if (count && batch->shown)
        translate(batch->shown, batch->ids.items + start, count);
    batch->ends[batch->count++] = batch->ids.count = start + count;
    batch->has_last = false;
    return true;
}

int glue_batch_fetch(glue_batch *batch, glue_watch *watch) {
    int status = TWOMUS_FOUND;
    watch->polls = 0;
    while (status == TWOMUS_FOUND && batch->count < batch->wanted &&
           batch->ids.count < ENOUGH_IDS && watch->polls < ENOUGH_POLLS) {
        watch->last_poll = batch->count ? MOST_POLLS : 0;
        if (!batch->has_last)
            status = batch->next(batch->iterator, &batch->last);
        batch->has_last = status == TWOMUS_FOUND;
        if (batch->has_last && !gather_last(batch))
            status = TWOMUS_ERROR_MEMORY;
    }
    watch->last_poll = 0;
    if (batch->count == batch->wanted && batch->wanted < MOST_RESULTS)
        batch->wanted *= 2;
    return status;
}

static PyObject *number_for(glue_batch *batch, int32_t id) {
    slot *place = &batch->slots[(uint32_t)id & batch->slot_mask];
    if (place->id != id) {
        PyObject *number = PyLong_FromLong(id);
        if (!number)
            return NULL;
        Py_DecRef(place->number);
        *place = (slot){number, id};
    }
    Py_IncRef(place->number);
    return place->number;
}

static twomus_list gathered(const glue_batch *batch, size_t index) {
    size_t start = index ? batch->ends[index - 1] : 0, count = batch->ends[index] - start;
    return (twomus_list){count ? batch->ids.items + start : NULL, count};
}

static bool are_alike(twomus_list one, twomus_list other) {
    if (one.count != other.count)
        return false;
    uint32_t differences = 0;
    for (size_t i = 0; i < one.count; i++)
        differences += one.items[i] != other.items[i];
    return differences < one.count / 2;
}

/* Python copies a list much faster than it can be filled, so a like one before it is mended. */
static PyObject *list_for(glue_batch *batch, size_t index, PyObject *list_before) {
    twomus_list ids = gathered(batch, index), before = gathered(batch, index ? index - 1 : 0);
    bool is_copy = list_before && are_alike(ids, before);
    PyObject *list = is_copy ? PyList_GetSlice(list_before, 0, (ssize_t)ids.count)
                             : PyList_New((ssize_t)ids.count);
    for (size_t i = 0; list && i < ids.count; i++) {
        if (is_copy && ids.items[i] == before.items[i])
            continue;
        PyObject *number = number_for(batch, ids.items[i]);
        if (!number) {
            Py_DecRef(list);
            return NULL;
        }
        PyList_SetItem(list, (ssize_t)i, number);
    }
    return list;
}

void glue_batch_deliver(glue_batch *batch, PyObject *ready) {
    PyObject *lists = PyList_New((ssize_t)batch->count), *list = NULL;
    bool complete = lists;
    for (size_t i = 0; complete && i < batch->count; i++) {
        list = list_for(batch, i, list);
        complete = list && !PyList_SetItem(lists, (ssize_t)(batch->count - 1 - i), list);
    }
    if (complete && !PyList_SetSlice(ready, 0, 0, lists))
        batch->count = batch->ids.count = 0;
    Py_DecRef(lists);
}

void glue_batch_close(glue_batch *batch) {
    for (size_t i = 0; i <= batch->slot_mask; i++)
        if (batch->slots[i].number)
            Py_DecRef(batch->slots[i].number);
    free(batch->ids.items);
    free(batch);
}
