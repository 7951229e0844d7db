#include "plugin/formats/explain/drawing.h"

#include "plugin/formats/write/words.h"

static void put_preamble(sink *out, const char *name) {
    sink_format(out, "digraph %s {\n", name);
    sink_put(out, "  graph [fontname=Helvetica];\n"
                  "  node [shape=box, style=\"rounded,filled\", fillcolor=\"#eef3fa\", "
                  "fontname=Helvetica];\n"
                  "  edge [fontname=Helvetica, fontsize=11];\n");
}

void drawing_begin(drawing *sheet, sink *out, const char *name, const problem *input,
                   const manner *style) {
    *sheet =
        (drawing){.out = out,
                  .words = {.out = &sheet->label,
                            .input = input,
                            .style = {.all = style->all, .shows_weights = style->shows_weights}}};
    put_preamble(out, name);
}

void drawing_end(drawing *sheet) {
    sink_put(sheet->out, "}\n");
    sink_release(&sheet->label);
}

/* Phrases that were made for a row of text end in a gap or a line feed. */
static void trim(sink *label) {
    while (label->count &&
           (label->text[label->count - 1] == ' ' || label->text[label->count - 1] == '\n'))
        label->count--;
}

void drawing_label(drawing *sheet) {
    trim(&sheet->label);
    sink_put(sheet->out, "label=");
    sink_dot_string(sheet->out, sink_text(&sheet->label));
    sink_need(sheet->out, !sheet->label.error);
    sheet->label.count = 0;
}

void drawing_source(drawing *sheet, int32_t clause, int32_t twin) {
    pen_source(&sheet->words, clause, twin);
    trim(&sheet->label);
    sink_put(&sheet->label, "\n");
    pen_remarks(&sheet->words, clause, twin);
    trim(&sheet->label);
}

void write_remark_dot(sink *out, const char *sentence) {
    put_preamble(out, "remark");
    sink_put(out, "  label=");
    sink_dot_string(out, sentence);
    sink_put(out, ";\n}\n");
}
