/* A story for people. */
#include "plugin/formats/explain/rows_text.h"
#include "plugin/formats/explain/story.h"
#include "plugin/formats/write/families.h"

#include <inttypes.h>

/* Of a repair: more constraints are only counted, and groups with more clauses only named. */
enum { MOST_TO_DROP = 12, MOST_CLAUSES = 24 };

static void put_rules(pen to, const int_vector *clauses, size_t most) {
    size_t named = to.style.all || clauses->count <= most ? clauses->count : most / 2;
    for (size_t i = 0; i < named; i++)
        pen_measure(&to, clauses->items[i], 0);
    for (size_t i = 0; i < named; i++)
        pen_rule(&to, clauses->items[i]);
    if (named < clauses->count)
        sink_format(to.out, "  (%zu more, which --all shows)\n", clauses->count - named);
}

static void put_opening(const pen *to, const story *told) {
    size_t count = told->mus.count;
    const char *word = constraint_word(told->input);
    pen_ink(to, BOLD);
    if (!count)
        sink_put(to->out, hard_conflict_words(told->input));
    else if (count == 1)
        sink_format(to->out, "This one %s cannot hold.", word);
    else
        sink_format(to->out, "These %zu %ss cannot hold together, and each is needed for that.",
                    count, word);
    pen_ink(to, PLAIN);
    if (told->unproved)
        sink_format(to->out, "\nThey are not proved to be the %s: %s.",
                    to->style.shows_weights ? "lightest" : "fewest", told->unproved);
    sink_put(to->out, "\n\n");
}

static void put_choices(const pen *to, const story *told, const rows *shown) {
    put_rules(*to, &told->mus_clauses, MOST_ROWS);
    if (shown->list.count || shown->givens.count)
        sink_put(to->out, told->mus.count == 1 ? "\nThe model rules it out like this.\n\n"
                                               : "\nThe model links them like this.\n\n");
}

static void put_clash(const pen *to, const story *told, const rows *shown) {
    const script *played = &told->argument;
    const step *last = &played->steps.items[played->steps.count - 1];
    if (last->kind == TWOMUS_GAP) {
        sink_put(to->out, "\nThe search for cases ended early");
        sink_put(to->out, to->style.all || told->stopped ? ". " : "; --all lets it go on. ");
        sink_put(to->out, told->mus.count ? "The conflict is among these clauses:\n" : "\n");
        put_rules(*to, &told->mus_clauses, MOST_GIVENS);
    }
    if (!last->literal)
        return;
    pen_ink(to, ALARM);
    if (shown->is_cycle) {
        pen_literal(to, "Clash: the cycle has an odd number of disagreements, so ",
                    abs(played->steps.items[0].literal), " disagrees with itself.");
    } else {
        pen_literal(to, "Clash: ", abs(last->literal), " and ");
        pen_literal(to, "", -abs(last->literal), ".");
    }
    pen_ink(to, PLAIN);
    sink_put(to->out, "\n");
}

static void put_family(sink *out, twomus_class class) {
    const family_words *family = family_of(class.family);
    if (class.family == TWOMUS_FAMILY_HIGHER)
        sink_format(out, "\nDeficiency %u: %s.\n", class.deficiency, family->shape);
    else if (class.family == TWOMUS_FAMILY_EMPTY)
        sink_format(out, "\nThe empty clause: %s.\n", family->shape);
    else
        sink_format(out, "\nFamily %s: %s.\n", family->name, family->shape);
}

/* For a repair with too many clauses to show. A group goes by its first label. */
static void put_groups(const pen *to, const story *told) {
    for (size_t i = 0; i < told->repair.count; i++) {
        size_t size = 0;
        const char *label = NULL;
        for (size_t j = 0; j < told->repair_clauses.count; j++) {
            twomus_list literals;
            int32_t clause = told->repair_clauses.items[j];
            int32_t owner = twomus_get_clause(to->input->solver, clause, &literals);
            if (!sink_need(to->out, owner >= 0) || owner != told->repair.items[i])
                continue;
            size++;
            label = label ? label : origins_label(&to->input->origins, clause);
        }
        sink_format(to->out, "  group %d, of %zu clause%s",
                    problem_id(to->input, told->repair.items[i]), size, plural(size));
        pen_weight(to, told->repair.items[i]);
        pen_label(to, label);
        sink_put(to->out, "\n");
    }
}

/* A repair also settles the conflicts that were not told, which is worth a word. */
static void put_repair(const pen *to, const story *told) {
    size_t count = told->repair.count;
    const char *word = constraint_word(told->input);
    const char *verb = dropping_word(told->input);
    bool is_named = to->style.all || count <= MOST_TO_DROP;
    sink_put(to->out, "\n");
    pen_ink(to, GOOD);
    if (count == 1)
        sink_format(to->out, "One way out is to %s this %s:", verb, word);
    else
        sink_format(to->out, "There are more conflicts. One way out of all is to %s %s%zu %ss%s",
                    verb, is_named ? "these " : "", count, word,
                    is_named ? ":" : ", which --all shows.");
    pen_ink(to, PLAIN);
    sink_put(to->out, "\n");
    if (is_named && (to->style.all || told->repair_clauses.count <= MOST_CLAUSES))
        put_rules((pen){.out = to->out, .input = to->input, .style = to->style},
                  &told->repair_clauses, MOST_CLAUSES);
    else if (is_named)
        put_groups(to, told);
    if (count > 1 && to->style.shows_weights)
        sink_format(to->out, "Together they weigh %" PRIu64 ".\n",
                    problem_total_weight(to->input, list_of(&told->repair)));
    if (story_wants_lightest(told))
        sink_put(to->out, told->is_lightest ? "No way out is lighter.\n"
                                            : "It is not proved that no way out is lighter.\n");
}

void write_story_text(sink *out, const story *told) {
    pen to = {.out = out, .input = told->input, .style = told->style};
    const script *played = &told->argument;
    rows shown;
    if (sink_need(out, rows_of(&shown, played, 0, played->steps.count, to.style.all))) {
        put_opening(&to, told);
        if (told->input->is_model && told->mus.count)
            put_choices(&to, told, &shown);
        measure_rows(&to, played, &shown);
        write_givens(to, played, &shown);
        write_rows(&to, played, &shown);
        put_clash(&to, told, &shown);
        sink_put(out, shown.left_out ? "\n" : "");
        write_omissions(&to, &shown);
    }
    rows_release(&shown);
    if (told->class.family)
        put_family(out, told->class);
    if (told->repair.count)
        put_repair(&to, told);
    if (told->stopped)
        sink_format(out, "\nThis explanation was stopped early: %s.\n", told->stopped);
}
