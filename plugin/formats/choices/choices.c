#include "plugin/formats/choices/choices.h"

#include "plugin/formats/choices/kconfig.h"
#include "plugin/formats/choices/list.h"
#include "plugin/formats/choices/rows.h"
#include "plugin/formats/choices/solution.h"
#include "plugin/formats/choices/table.h"
#include "plugin/formats/read/foreign.h"

#include <stdio.h>
#include <string.h>

#define FORMS_OF_ONE "7, -7, NAME, not NAME or NAME=false"
#define FORMS_OF_LINES \
    "literals (7, -7, NAME, not NAME), a name and a value (NAME,true or NAME=0), an option of a " \
    ".config, or a solver's v or b line"

/* What a row means can depend on the others, so each form first surveys them all. */
typedef struct forms {
    kconfig options;
    solution solved;
    table pairs;
    closed_lists lists;
} forms;

static void take_row(forms *file, reading *in, const row *line) {
    if (solution_take(&file->solved, in, line) ||
        (!line->is_term && kconfig_take(&file->options, in, line)) ||
        table_take(&file->pairs, in, line))
        return;
    if (line->is_term)
        take_term(in, term_of(in, line->text));
    else
        list_take(&file->lists, in, line);
}

static void take_rows(reading *in, const row *rows, size_t count) {
    forms file = {0};
    size_t before = in->literals->count;
    size_t first = in->line ? table_open(&file.pairs, in, rows, count) : 0;
    for (size_t i = first; i < count; i++) {
        reading_turn_to(in, rows[i].line);
        kconfig_survey(&file.options, in, &rows[i]);
        solution_survey(&file.solved, in, &rows[i]);
        table_survey(&file.pairs, in, &rows[i]);
    }
    for (size_t i = first; i < count && !*in->error->cause; i++) {
        reading_turn_to(in, rows[i].line);
        take_row(&file, in, &rows[i]);
    }
    kconfig_finish(&file.options, in, in->literals->count > before);
}

static void append(complaint *to, const char *words) {
    complaint longer = {.system_error = to->system_error, .is_note = to->is_note};
    complain(&longer, to->line, "%s%s", to->cause, words);
    *to = longer;
}

/* They break no rule of a format, so --strict lets them pass. */
static bool finish(reading *in, complaints *warnings) {
    tm_pool_release(&in->scratch);
    for (size_t kind = 0; kind < DOUBTS && !*in->error->cause; kind++) {
        char others[sizeof " (and 18446744073709551615 more like it)"];
        in->warnings[kind].is_note = true;
        if (in->cases[kind] > 1) {
            snprintf(others, sizeof others, " (and %zu more like it)", in->cases[kind] - 1);
            append(&in->warnings[kind], others);
        }
        if (in->cases[kind])
            reading_need(in, TM_PUSH(*warnings, in->warnings[kind]));
    }
    return !*in->error->cause;
}

static bool is_about_text(const complaint *error) { return *error->cause && !error->system_error; }

static bool has_hint(const complaint *error) { return strchr(error->cause, '\0')[-1] == '?'; }

int32_t problem_literal(const problem *input, const char *text, complaints *warnings,
                        complaint *error) {
    int_vector found = {0};
    text_store typed = {0};
    reading in = {.input = input, .literals = &found, .error = error};
    *error = (complaint){0};
    if (reading_need(&in, store_text(&typed, text, strlen(text)))) {
        term whole = term_of(&in, typed.items);
        if (whole.bearers || !*text)
            take_term(&in, whole);
        else
            take_rows(&in, &(row){.text = typed.items}, 1);
        if (found.count != 1)
            reading_fail(&in, "'%s' makes %zu choices, and not one",
                         reading_printable(&in, typed.items), found.count);
    }
    if (is_about_text(error) && !has_hint(error))
        append(error, "; a choice is " FORMS_OF_ONE);
    int32_t literal = finish(&in, warnings) && found.count ? found.items[0] : 0;
    free(found.items);
    free(typed.items);
    return literal;
}

static void say_what_can_be_read(complaint *error, const text_head *head) {
    const char *format = foreign_model_format(head);
    complaint better = {0};
    if (format)
        complain(&better, error->line,
                 "this looks like %s; a model needs a DIMACS export, and choices are %s", format,
                 FORMS_OF_LINES);
    else if (has_dimacs_header(head))
        complain(&better, error->line, "this looks like a DIMACS formula, but choices are %s",
                 FORMS_OF_LINES);
    else
        complain(&better, error->line, "%s%s line holds %s", error->cause,
                 has_hint(error) ? " A" : "; a", FORMS_OF_LINES);
    *error = better;
}

static void read_text(reading *in, source *text) {
    row_store store = {0};
    text_head head;
    size_t before = in->literals->count;
    keep_head(&head, text);
    if (read_rows(&store, in, &(scanner){.text = text, .line = 1, .error = in->error})) {
        take_rows(in, store.rows.items, store.rows.count);
        if (is_about_text(in->error))
            say_what_can_be_read(in->error, &head);
    }
    reading_turn_to(in, 0);
    if (in->literals->count == before)
        reading_warn(in, NO_CHOICE, "there is no choice in it");
    row_store_release(&store);
}

bool read_choices(const problem *input, int descriptor, const read_options *how,
                  int_vector *literals, complaints *warnings, complaint *error) {
    reading in = {.input = input, .literals = literals, .error = error};
    *error = (complaint){0};
    source *text = source_open(descriptor, (stop_check){how->must_stop, how->data});
    if (reading_need(&in, text))
        read_text(&in, text);
    source_close(text);
    return finish(&in, warnings);
}
