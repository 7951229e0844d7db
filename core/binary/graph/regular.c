/* A literal is labelled when a shortest regular path to it is known. An arc p -> q grows the
 * forest at time 2(d(p) + 1) if neither q nor -q is labelled. If -q is, the arc is a bridge, due
 * at time d(p) + d(-q) + 1: the length of the walk over it and back to a source by contraposition.
 * That walk is regular as far as the base where its two halves meet, and labels what it passes. */
#include "core/binary/graph/regular.h"

/* The path to this literal ends in the arc from -> head. If head is not the literal, the arc is a
 * bridge, and the rest is the contraposed path from the literal's complement to that of head. */
struct tm_label {
    uint32_t depth; /* 1 + distance; 0 if not labelled */
    tm_literal from, head;
    uint32_t clause;
};

/* A union-find node. The variable at the root is the base, and has only `entry` labelled. */
struct tm_blossom {
    uint32_t parent;
    tm_literal entry;
    uint64_t walk;
};

struct tm_event {
    tm_literal from;
    uint32_t arc; /* or AT_TARGET */
    size_t older;
};

/* The part of the path to `last` that comes after `after`; all of it if that is 0. */
struct tm_segment {
    tm_literal last, after;
};

#define AT_TARGET UINT32_MAX

void tm_regular_take(tm_regular *search, tm_pool *pool, const tm_digraph *graph, tm_meter *meter) {
    size_t literals = graph->literal_slots;
    *search = (tm_regular){.graph = graph, .meter = meter};
    TM_TAKE(pool, search->clauses, literals / 2);
    TM_TAKE(pool, search->labels, literals);
    TM_TAKE(pool, search->blossoms, literals / 2);
    TM_TAKE(pool, search->labelled, literals);
    TM_TAKE(pool, search->events, graph->arc_count + literals);
    TM_TAKE(pool, search->agenda, literals);
    TM_TAKE(pool, search->segments, literals / 2);
}

static size_t growth_time(const tm_regular *search, tm_literal from) {
    return 2 * (size_t)search->labels[from].depth;
}

static size_t bridge_time(const tm_regular *search, tm_literal from, tm_literal to) {
    return (size_t)search->labels[from].depth + search->labels[tm_not(to)].depth - 1;
}

static void schedule(tm_regular *search, size_t time, tm_literal from, uint32_t arc) {
    search->events[++search->event_count] =
        (struct tm_event){.from = from, .arc = arc, .older = search->agenda[time]};
    search->agenda[time] = search->event_count;
    if (time >= search->horizon)
        search->horizon = time + 1;
}

static void set_label(tm_regular *search, const tm_regular_goal *goal, tm_literal literal,
                      struct tm_label label) {
    const tm_digraph *graph = search->graph;
    search->labels[literal] = label;
    search->labelled[search->labelled_count++] = literal;
    if (goal->is_target && goal->is_target(goal->context, literal))
        schedule(search, growth_time(search, literal) - 1, literal, AT_TARGET);
    for (uint32_t i = graph->out[literal].begin; i < graph->out[literal].end; i++) {
        tm_literal to = graph->arcs[i].to;
        if (tm_meter_tick(search->meter, 1))
            return;
        if (search->labels[tm_not(to)].depth)
            schedule(search, bridge_time(search, literal, to), literal, i);
        else if (!search->labels[to].depth &&
                 (!goal->may_enter || goal->may_enter(goal->context, to)))
            schedule(search, growth_time(search, literal), literal, i);
    }
}

static void grow(tm_regular *search, const tm_regular_goal *goal, tm_literal from, tm_out_arc arc) {
    uint32_t variable = tm_variable(arc.to);
    search->blossoms[variable] = (struct tm_blossom){.parent = variable, .entry = arc.to};
    set_label(search, goal, arc.to,
              (struct tm_label){.depth = search->labels[from].depth + 1,
                                .from = from,
                                .head = arc.to,
                                .clause = arc.clause});
}

static uint32_t base_of(tm_regular *search, tm_literal literal) {
    struct tm_blossom *blossoms = search->blossoms;
    uint32_t variable = tm_variable(literal);
    while (blossoms[variable].parent != variable)
        variable = blossoms[variable].parent = blossoms[blossoms[variable].parent].parent;
    return variable;
}

/* 0 above a source. */
static uint32_t base_above(tm_regular *search, uint32_t base) {
    return base_of(search, search->labels[search->blossoms[base].entry].from);
}

/* 0 for two trees. The two sides climb in turn, so the cost is that of the new blossom. */
static uint32_t common_base(tm_regular *search, uint32_t one, uint32_t other) {
    search->walk++;
    while ((one || other) && !tm_meter_tick(search->meter, 1)) {
        if (one) {
            if (search->blossoms[one].walk == search->walk)
                return one;
            search->blossoms[one].walk = search->walk;
            one = base_above(search, one);
        }
        uint32_t waiting = other;
        other = one;
        one = waiting;
    }
    return 0;
}

/* Labels what the bridge from -> arc.to leads to, up to the common base. */
static void absorb(tm_regular *search, const tm_regular_goal *goal, tm_literal from, tm_out_arc arc,
                   uint32_t common) {
    size_t time = bridge_time(search, from, arc.to);
    uint32_t base = base_of(search, arc.to);
    for (; base != common && !search->meter->stopped; base = base_above(search, base)) {
        tm_literal entry = search->blossoms[base].entry;
        uint32_t depth = (uint32_t)(time + 2 - search->labels[entry].depth);
        search->blossoms[base].parent = common;
        set_label(
            search, goal, tm_not(entry),
            (struct tm_label){.depth = depth, .from = from, .head = arc.to, .clause = arc.clause});
    }
}

/* Adds the clauses of the path to `last`, and returns its source. */
static tm_literal collect(tm_regular *search, tm_literal last) {
    tm_literal source = 0;
    size_t count = 0;
    search->segments[count++] = (struct tm_segment){last, 0};
    while (count) {
        struct tm_segment segment = search->segments[--count];
        for (tm_literal at = segment.last; at != segment.after; at = search->labels[at].from) {
            const struct tm_label *label = &search->labels[at];
            if (tm_meter_tick(search->meter, 1))
                return 0;
            if (label->from)
                search->clauses[search->length++] = label->clause;
            else
                source = at;
            if (label->head != at)
                search->segments[count++] = (struct tm_segment){tm_not(label->head), tm_not(at)};
        }
    }
    return source;
}

/* True if the bridge joins two trees: then it completes the path. */
static bool cross(tm_regular *search, const tm_regular_goal *goal, tm_literal from,
                  tm_out_arc arc) {
    tm_literal other = tm_not(arc.to);
    uint32_t common = common_base(search, base_of(search, from), base_of(search, other));
    if (common) {
        absorb(search, goal, from, arc, common);
        absorb(search, goal, other, (tm_out_arc){tm_not(from), arc.clause}, common);
        return false;
    }
    search->clauses[search->length++] = arc.clause;
    search->first = collect(search, from);
    search->last = tm_not(collect(search, other));
    return true;
}

/* True if the event completes the path. */
static bool handle(tm_regular *search, const tm_regular_goal *goal, struct tm_event event,
                   size_t now) {
    if (event.arc == AT_TARGET) {
        search->first = collect(search, event.from);
        search->last = event.from;
        return true;
    }
    tm_out_arc arc = search->graph->arcs[event.arc];
    if (search->labels[tm_not(arc.to)].depth)
        return bridge_time(search, event.from, arc.to) == now &&
               cross(search, goal, event.from, arc);
    if (!search->labels[arc.to].depth)
        grow(search, goal, event.from, arc);
    return false;
}

static bool forget(tm_regular *search) {
    size_t slots = search->graph->literal_slots;
    search->is_touched =
        search->is_touched || (TM_TOUCH(search->meter, search->labels, slots) &&
                               TM_TOUCH(search->meter, search->blossoms, slots / 2));
    while (search->labelled_count && !tm_meter_tick(search->meter, 1))
        search->labels[search->labelled[--search->labelled_count]].depth = 0;
    if (!tm_meter_clear(search->meter, search->agenda, search->horizon * sizeof *search->agenda))
        return false;
    search->horizon = search->event_count = search->length = 0;
    return !search->meter->stopped;
}

tm_outcome tm_regular_find(tm_regular *search, const tm_regular_goal *goal) {
    if (!forget(search))
        return TM_STOPPED;
    for (size_t i = 0; i < goal->source_count && !search->meter->stopped; i++)
        grow(search, goal, 0, (tm_out_arc){goal->sources[i], 0});

    uint64_t latest = goal->is_target ? 2 * (uint64_t)goal->longest + 1 : goal->longest;
    for (size_t now = 0; now < search->horizon && now <= latest; now++) {
        while (search->agenda[now]) {
            if (tm_meter_tick(search->meter, 1))
                return TM_STOPPED;
            struct tm_event event = search->events[search->agenda[now]];
            search->agenda[now] = event.older;
            if (handle(search, goal, event, now))
                return search->meter->stopped ? TM_STOPPED : TM_FOUND;
        }
    }
    return search->meter->stopped ? TM_STOPPED : TM_NONE;
}
