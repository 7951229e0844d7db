#include "plugin/formats/problem/names.h"

#include "plugin/formats/problem/copy.h"
#include "util/hash.h"
#include "util/order.h"

static bool add_to(names *table, name_list *list, int32_t literal, const char *name) {
    name_entry entry = {.literal = literal, .start = table->text.count};
    return list->entries.count < INT32_MAX && store_text(&table->text, name, strlen(name)) &&
           TM_PUSH(list->entries, entry);
}

bool names_add(names *table, int32_t variable, const char *name) {
    return add_to(table, &table->shown, variable, name);
}

bool names_add_alias(names *table, int32_t literal, const char *name) {
    return add_to(table, &table->aliases, literal, name);
}

static int by_variable_then_age(const void *left, const void *right) {
    const name_entry *a = left, *b = right;
    int order = tm_compare_u32(a, b);
    return order ? order : (a->start > b->start) - (a->start < b->start);
}

static void keep_one_for_each_variable(name_list *list) {
    name_entry *entries = list->entries.items;
    size_t count = list->entries.count, kept = 1;
    while (kept < count && entries[kept - 1].literal < entries[kept].literal)
        kept++;
    if (kept >= count)
        return;
    qsort(entries, count, sizeof *entries, by_variable_then_age);
    kept = 0;
    for (size_t i = 0; i < count; i++) {
        kept -= kept && entries[kept - 1].literal == entries[i].literal;
        entries[kept++] = entries[i];
    }
    list->entries.count = kept;
}

static uint64_t hash_of(const char *name) {
    uint64_t hash = 0, word = 0;
    size_t length = strlen(name);
    for (; length >= sizeof word; name += sizeof word, length -= sizeof word) {
        memcpy(&word, name, sizeof word);
        hash = tm_mix(hash, word);
    }
    memcpy(&word, name, length);
    return tm_mix(hash, word);
}

/* The one that holds this name, or the free one where it belongs. */
static uint32_t *slot_for(const names *table, const name_list *list, const char *name) {
    for (uint64_t at = hash_of(name);; at++) {
        uint32_t *slot = &list->slots.items[at & (list->slots.count - 1)];
        if (!*slot || !strcmp(table->text.items + list->entries.items[*slot - 1].start, name))
            return slot;
    }
}

static bool index_by_name(const names *table, name_list *list) {
    size_t slots = 1;
    while (slots < 2 * list->entries.count)
        slots *= 2;
    list->slots.count = 0;
    if (!TM_EXTEND(list->slots, slots))
        return false;
    for (uint32_t i = 0; i < list->entries.count; i++) {
        name_entry *entry = &list->entries.items[i];
        uint32_t *slot = slot_for(table, list, table->text.items + entry->start);
        entry->bearers = 1;
        if (!*slot)
            *slot = i + 1;
        else if (list->entries.items[*slot - 1].literal != entry->literal)
            list->entries.items[*slot - 1].bearers++;
    }
    return true;
}

bool names_finish(names *table) {
    keep_one_for_each_variable(&table->shown);
    return index_by_name(table, &table->shown) && index_by_name(table, &table->aliases);
}

bool names_copy(names *copy, const names *table) {
    return COPY_VECTOR(copy->text, table->text) &&
           COPY_VECTOR(copy->shown.entries, table->shown.entries) &&
           COPY_VECTOR(copy->aliases.entries, table->aliases.entries) && names_finish(copy);
}

void names_release(names *table) {
    free(table->shown.entries.items);
    free(table->shown.slots.items);
    free(table->aliases.entries.items);
    free(table->aliases.slots.items);
    free(table->text.items);
}

const char *names_of(const names *table, int32_t literal) {
    uint32_t variable = (uint32_t)abs(literal);
    if (!table->shown.entries.count)
        return NULL;
    const name_entry *entry = bsearch(&variable, table->shown.entries.items,
                                      table->shown.entries.count, sizeof *entry, tm_compare_u32);
    return entry ? table->text.items + entry->start : NULL;
}

static size_t find_in(const names *table, const name_list *list, const char *name,
                      int32_t *literal) {
    uint32_t index = list->slots.count ? *slot_for(table, list, name) : 0;
    if (!index)
        return 0;
    *literal = list->entries.items[index - 1].literal;
    return list->entries.items[index - 1].bearers;
}

size_t names_find(const names *table, const char *name, int32_t *literal) {
    size_t bearers = find_in(table, &table->shown, name, literal);
    return bearers ? bearers : find_in(table, &table->aliases, name, literal);
}
