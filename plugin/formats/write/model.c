#include "plugin/formats/write/model.h"

#include "plugin/formats/write/words.h"

/* Another variable may be called "not rain"; then more blanks tell the two apart. */
static void put_named(sink *out, const names *table, int32_t literal, sink *line) {
    int32_t namesake;
    int blanks = 0;
    do {
        line->count = 0;
        if (literal < 0)
            sink_format(line, "not%*s", ++blanks, "");
        sink_variable(line, table, literal);
    } while (literal < 0 && names_find(table, sink_text(line), &namesake));
    sink_put(out, sink_text(line));
    sink_need(out, !line->error);
}

void write_model(sink *out, const problem *input, twomus_list literals) {
    const names *table = &input->names;
    sink line = {0};
    for (size_t i = 0; i < literals.count; i++) {
        int32_t literal = literals.items[i];
        if (table->shown.entries.count &&
            (abs(literal) <= input->variables || names_of(table, literal)))
            put_named(out, table, literal, &line);
        else
            sink_number(out, literal);
        sink_put(out, "\n");
    }
    sink_release(&line);
}
