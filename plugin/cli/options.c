#include "plugin/cli/options.h"

#include "plugin/cli/messages.h"
#include "plugin/cli/output.h"
#include "plugin/formats/write/families.h"

#include <ctype.h>
#include <errno.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void finish(void) {
    flush_output();
    _Exit(0);
}

static _Noreturn void show_version(void) {
    put_format("%s\n", twomus_signature());
    finish();
}

/* A whole number that `stop` follows. */
static bool is_number(const char *text, char stop, uint64_t least, uint64_t most,
                      uint64_t *number) {
    char *end;
    errno = 0;
    *number = strtoull(text, &end, 10);
    return isdigit((unsigned char)*text) && *end == stop && !errno && *number >= least &&
           *number <= most;
}

static void take_families(twomus_query *query, const char *list) {
    for (const char *name = list;; name++) {
        size_t length = strcspn(name, ",");
        uint32_t families = families_named(name, length);
        if (!families)
            die("--family: '%.*s' is none of I, Ia, Ib, II, IIa, IIb, III, IV, higher", (int)length,
                name);
        query->families |= families;
        name += length;
        if (!*name)
            return;
    }
}

static void take_with(options *chosen, const char *text) {
    if (chosen->with[1])
        die("--with can be given at most twice");
    chosen->with[chosen->with[0] != NULL] = text;
}

static void take_shard(twomus_query *query, const char *text) {
    uint64_t shard, shards;
    if (!is_number(text, '/', 1, INT32_MAX, &shard) ||
        !is_number(strchr(text, '/') + 1, '\0', shard, INT32_MAX, &shards))
        die("--shard: '%s' is not K/N with K from 1 to N", text);
    query->shard = (uint32_t)shard;
    query->shards = (uint32_t)shards;
}

static format output_format(const char *name, command chosen) {
    if (!strcmp(name, "text"))
        return AS_TEXT;
    if (!strcmp(name, "json"))
        return AS_JSON;
    if (!(chosen & (MUS | EXPLAIN | BACKBONE | SUMMARY)))
        die("--format: '%s' is neither text nor json", name);
    if (strcmp(name, "dot") != 0)
        die("--format: '%s' is none of text, json, dot", name);
    return AS_DOT;
}

static double seconds_in(const char *text) {
    const double longest = 1e9;
    char *end;
    double seconds = strtod(text, &end);
    if (end == text || *end || !(seconds >= 0))
        die("--timeout: '%s' is not a number of seconds", text);
    return seconds < longest ? seconds : longest;
}

static void take_option(options *chosen, int key, const char *argument) {
    switch (key) {
    case 'a':
    case 'A':
        need_memory(TM_PUSH(chosen->assumptions, ((assumption){argument, key == 'A'})));
        break;
    case 'I':
        chosen->input_format = format_named(argument);
        if (!chosen->input_format)
            die("--input-format: '%s' is none of cnf, gcnf, wcnf", argument);
        break;
    case 'f':
        take_families(&chosen->query, argument);
        break;
    case 'w':
        take_with(chosen, argument);
        break;
    case 'k':
        take_shard(&chosen->query, argument);
        break;
    case 'l':
        if (!is_number(argument, '\0', 0, UINT64_MAX, &chosen->limit))
            die("--limit: '%s' is not a count", argument);
        break;
    case 'F':
        chosen->format = output_format(argument, chosen->command);
        break;
    case 't':
        chosen->timeout = seconds_in(argument);
        break;
    case 'o':
        chosen->output = argument;
        break;
    case 'C':
        chosen->core = argument;
        break;
    case 'm':
        chosen->model = argument;
        break;
    default:
        chosen->query.flags |= key == 's' ? TWOMUS_SHORTEST : key == 'd' ? TWOMUS_DISTINCT : 0;
        chosen->hard |= key == 'H';
        chosen->in_order |= key == 'n';
        chosen->repairs |= key == 'r';
        chosen->why |= key == 'y';
        chosen->all |= key == 'e';
        chosen->count_only |= key == 'c';
        chosen->binary_only |= key == 'b';
        chosen->strict |= key == 'S';
        chosen->stats |= key == 'x';
    }
}

static void check_applies(int key, const known_command *help) {
    const char *name = NULL;
    for (const known_option *option = known_options; option->name; option++) {
        if (option->key == key && option->commands & help->command)
            return;
        name = option->key == key ? option->name : name;
    }
    die("--%s does not apply to %s; see twomus %s --help", name, help->name, help->name);
}

static const known_command *choose_command(int argc, char **argv) {
    if (argc < 2)
        die("no command given; see twomus --help");
    if (!strcmp(argv[1], "--version"))
        show_version();
    if (!strcmp(argv[1], "--help") || !strcmp(argv[1], "-h")) {
        put_overview();
        finish();
    }
    for (const known_command *help = known_commands; help->name; help++)
        if (!strcmp(argv[1], help->name))
            return help;
    die("'%s' is none of the commands mus, explain, repair, enum, backbone, check; see twomus "
        "--help",
        argv[1]);
}

static void check_together(const options *chosen) {
    const twomus_query *query = &chosen->query;
    if (chosen->repairs && (query->families || chosen->with[0]))
        die("--family and --with choose among MUSes, and do not go with --repairs");
    if (chosen->in_order && (query->flags & TWOMUS_SHORTEST || query->families || chosen->with[0]))
        die("--in-order leaves one answer, and does not go with --shortest, --family or --with");
    if (chosen->core && (query->families || chosen->with[0]))
        die("--core does not go with --family or --with, whose MUS a core may lack");
    if (chosen->model && chosen->output && !strcmp(chosen->model, chosen->output))
        die("--model and --output cannot both go to %s", chosen->model);
    if (chosen->command == BACKBONE && chosen->format == AS_DOT && !chosen->why)
        die("--format dot draws the reasons, and needs --why");
    size_t piped = !strcmp(chosen->input, "-");
    for (size_t i = 0; i < chosen->assumptions.count; i++)
        piped +=
            chosen->assumptions.items[i].is_file && !strcmp(chosen->assumptions.items[i].text, "-");
    if (piped > 1)
        die("--assume-file: standard input can be read only once");
}

/* Any unique start of an option stands for it. These stay valid, though they are unique no more. */
static const struct option short_forms[] = {
    {"a", 1, NULL, 'a'},     {"as", 1, NULL, 'a'}, {"ass", 1, NULL, 'a'}, {"assu", 1, NULL, 'a'},
    {"assum", 1, NULL, 'a'}, {"w", 1, NULL, 'w'},  {"h", 0, NULL, 'h'},   {"i", 1, NULL, 'I'},
    {"in", 1, NULL, 'I'},    {"c", 0, NULL, 'c'},  {"co", 0, NULL, 'c'},
};
enum { SHORT_FORMS = sizeof short_forms / sizeof *short_forms };

static void fill_table(struct option *table) {
    memcpy(table, short_forms, sizeof short_forms);
    for (size_t i = 0; i < MOST_OPTIONS; i++) {
        const known_option *known = &known_options[i];
        table[SHORT_FORMS + i] =
            (struct option){.name = known->name, .has_arg = !!known->argument, .val = known->key};
    }
}

options parse_options(int argc, char **argv) {
    const known_command *help = choose_command(argc--, argv++);
    options chosen = {
        .command = help->command, .query.size = sizeof chosen.query, .limit = UINT64_MAX};
    struct option table[MOST_OPTIONS + SHORT_FORMS];
    fill_table(table);

    for (int key; (key = getopt_long(argc, argv, ":o:h", table, NULL)) != -1;) {
        if (key == ':')
            die("%s needs a value", argv[optind - 1]);
        if (key == '?' && optopt && strncmp(argv[optind - 1], "--", 2) != 0)
            die("unknown option -%c; see twomus %s --help", optopt, help->name);
        if (key == '?')
            die("unknown option %s; see twomus %s --help", argv[optind - 1], help->name);
        if (key == 'h') {
            put_help(help);
            finish();
        }
        if (key == 'V')
            show_version();
        check_applies(key, help);
        take_option(&chosen, key, optarg);
    }
    if (optind + 1 != argc)
        die("%s takes one FILE, or - for standard input", help->name);
    chosen.input = argv[optind];
    check_together(&chosen);
    return chosen;
}
