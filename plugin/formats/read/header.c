#include "plugin/formats/read/header.h"

#include <ctype.h>
#include <inttypes.h>
#include <strings.h>

static bool read_count(scanner *scan, const char *what, int32_t *count) {
    scan_blanks(scan);
    return scan_number(scan, what, false, count);
}

bool read_header(scanner *scan, header *declared) {
    char word[SHOWN_WORD];
    scan_blanks(scan);
    scan_word(scan, word);
    *declared = (header){.line = scan->line, .format = format_named(word)};
    if (!strcasecmp(word, "xnf") || !strcasecmp(word, "xcnf"))
        return scan_fail(scan, "'p %s' announces XOR constraints; encode them as clauses", word);
    if (!declared->format)
        return scan_fail(scan, "expected 'p cnf', 'p gcnf' or 'p wcnf', found 'p %s'", word);
    if (!read_count(scan, "the number of variables", &declared->variables) ||
        !read_count(scan, "the number of clauses", &declared->clauses))
        return false;
    if (declared->format == FORMAT_GCNF &&
        !read_count(scan, "the number of groups", &declared->groups))
        return false;
    declared->has_top = declared->format == FORMAT_WCNF && isdigit(scan_blanks(scan));
    if (declared->has_top && !scan_weight(scan, "the top weight", &declared->top))
        return false;
    int next = scan_blanks(scan);
    if (ends_line(next) || next == 'c' || next == 'C')
        return true;
    scan_word(scan, word);
    return scan_fail(scan, "expected the end of the header, found '%s'", word);
}

static void warn_of_count(problem *input, const header *declared, const char *what,
                          int32_t promised, uint64_t actual, const char *hint) {
    complain(new_warning(input), declared->line,
             "the header declares %d %s, but the file has %" PRIu64 "%s", promised, what, actual,
             hint);
}

static const char *why_clauses_differ(const header *declared, const census *found) {
    uint64_t promised = (uint64_t)declared->clauses;
    if (found->clauses > promised)
        return "";
    return found->clauses && found->last_line - found->first_line + 1 == promised
               ? "; some lines may lack their closing 0"
               : "; it may be cut short";
}

void compare_with_header(problem *input, const header *declared, const census *found) {
    if (found->variables > (uint32_t)declared->variables)
        warn_of_count(input, declared, "variables", declared->variables, found->variables, "");
    if (found->clauses != (uint64_t)declared->clauses)
        warn_of_count(input, declared, "clauses", declared->clauses, found->clauses,
                      why_clauses_differ(declared, found));
    if (declared->format == FORMAT_GCNF && input->last_id > (uint32_t)declared->groups)
        warn_of_count(input, declared, "groups", declared->groups, input->last_id, "");
    if (declared->has_top && found->clauses && !input->last_id) {
        complaint *warning = new_warning(input);
        complain(warning, declared->line, "the top weight, %" PRIu64 ", makes every clause hard",
                 declared->top);
        warning->is_note = true;
    }
}
