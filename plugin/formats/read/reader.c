#include "plugin/formats/read/reader.h"

#include "plugin/formats/read/foreign.h"
#include "plugin/formats/read/guess.h"
#include "plugin/formats/read/parser.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define WCNF_HINT "; it may be WCNF: if so, give --input-format wcnf"

/* The content goes before the caller's word, and that before the file's name. */
static input_format choose_format(parser *in, input_format by_name, bool *may_be_wcnf) {
    input_format asked = in->how->format;
    if (in->declared.line)
        return in->declared.format;
    if (scan_peek(&in->scan) == '{')
        return FORMAT_GCNF;
    if (asked == FORMAT_WCNF || (!asked && by_name == FORMAT_WCNF))
        return FORMAT_WCNF;
    guess guessed = guess_from_lines(&in->scan);
    *may_be_wcnf = !asked && guessed == MAY_BE_WCNF;
    return guessed == IS_WCNF ? FORMAT_WCNF : asked ? asked : FORMAT_CNF;
}

static void warn(parser *in, bool may_be_wcnf) {
    problem *input = in->input;
    if (in->how->format && in->how->format != input->format)
        complain(new_warning(input), in->declared.line ? in->declared.line : in->found.first_line,
                 "the content says %s, so it is not read as %s", format_name(input->format),
                 format_name(in->how->format));
    /* A header's count, if it holds, shows that no 0 is missing. */
    if (in->run_on_line &&
        !(in->declared.line && in->found.clauses == (uint64_t)in->declared.clauses))
        complain(new_warning(input), in->run_on_line,
                 "this clause runs on into a line that reads as a whole weighted clause; its "
                 "closing 0 may be missing");
    if (in->declared.line)
        compare_with_header(input, &in->declared, &in->found);
    else if (input->format != FORMAT_WCNF)
        complain(new_warning(input), 1, "there is no 'p %s' header%s", format_name(input->format),
                 may_be_wcnf ? WCNF_HINT : "");
}

static bool finish_problem(parser *in, bool may_be_wcnf) {
    problem *input = in->input;
    if (!in->declared.line && !in->found.clauses)
        return complain(
            in->scan.error, 1,
            "there is neither a header nor a clause; the input is empty, or all comments");
    warn(in, may_be_wcnf);
    problem_reserve_ids(input, (uint32_t)in->declared.groups);
    input->variables = in->found.variables > (uint32_t)in->declared.variables
                           ? (int32_t)in->found.variables
                           : in->declared.variables;
    return declarations_settle(&in->names, &in->declared, &in->found, &input->names) ||
           complain_of_system(in->scan.error, 0, ENOMEM);
}

static bool parse(parser *in, input_format by_name) {
    bool may_be_wcnf = false;
    if (parse_preamble(in)) {
        input_format format = choose_format(in, by_name, &may_be_wcnf);
        if (!problem_open(in->input, format, in->how->is_model))
            return complain_of_system(in->scan.error, 0, ENOMEM);
        if (!parse_clauses(in) && may_be_wcnf && strstr(in->scan.error->cause, "out of range")) {
            char *cause = in->scan.error->cause;
            snprintf(strchr(cause, '\0'), sizeof in->scan.error->cause - strlen(cause), WCNF_HINT);
        }
    }
    return scan_finish(&in->scan) && finish_problem(in, may_be_wcnf);
}

static void name_foreign_format(complaint *error, const text_head *head) {
    const char *format = foreign_model_format(head);
    complaint better = {0};
    if (format)
        complain(&better, error->line,
                 "this looks like %s; twomus needs a DIMACS export of the model", format);
    else if (has_kconfig_option(head))
        complain(&better, error->line,
                 "this looks like a .config, which holds choices; the model must be DIMACS");
    if (*better.cause)
        *error = better;
}

static bool read_descriptor(problem *input, int descriptor, input_format by_name,
                            const read_options *how, complaint *error) {
    *input = (problem){0};
    *error = (complaint){0};
    source *text = source_open(descriptor, (stop_check){how->must_stop, how->data});
    if (!text)
        return complain_of_system(error, 0, ENOMEM);
    parser in = {.scan = {.text = text, .line = 1, .error = error}, .how = how, .input = input};
    text_head head;
    keep_head(&head, text);
    bool is_read = parse(&in, by_name);
    if (!is_read && !in.declared.line && !error->system_error && !*text->failure.cause)
        name_foreign_format(error, &head);
    free(in.batch.items);
    declarations_release(&in.names);
    source_close(text);
    return is_read;
}

bool read_problem_from(problem *input, int descriptor, const read_options *how, complaint *error) {
    return read_descriptor(input, descriptor, FORMAT_UNKNOWN, how, error);
}

int open_input(const char *path, complaint *error) {
    *error = (complaint){0};
    int descriptor;
    do
        descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    while (descriptor < 0 && errno == EINTR);
    if (descriptor < 0)
        complain_of_system(error, 0, errno);
    return descriptor;
}

bool read_problem(problem *input, const char *path, const read_options *how, complaint *error) {
    *input = (problem){0};
    int descriptor = open_input(path, error);
    if (descriptor < 0)
        return false;
    bool is_read = read_descriptor(input, descriptor, format_of_path(path), how, error);
    close(descriptor);
    return is_read;
}
