/* The writers of explanations report a failed allocation, and never give a wrong text instead. */
#include "plugin/formats/explain/causes.h"
#include "plugin/formats/explain/story.h"
#include "tests/support/allocator.h"

#include <check.h>
#include <string.h>
#include <twomus-solver.h>

/* Unlike ck_assert it allocates nothing when it holds. */
#define REQUIRE(condition) ((condition) ? (void)0 : (void)ck_abort_msg("%s", #condition))

typedef int writer(sink *out, const problem *input);

static const manner usual = {0};
static const int32_t cube[] = {1,  2, 3, 0, 1,  2, -3, 0, 1,  -2, 3, 0, 1,  -2, -3, 0,
                               -1, 2, 3, 0, -1, 2, -3, 0, -1, -2, 3, 0, -1, -2, -3, 0};

static int tell_conflict(sink *out, const problem *input) {
    twomus_list found;
    int_vector mus = {0};
    story told = {0};
    int status = twomus_shrink(input->solver, NULL, NULL, &found);
    for (size_t i = 0; i < found.count; i++)
        status = TM_PUSH(mus, found.items[i]) ? status : TWOMUS_ERROR_MEMORY;
    if (status > 0)
        status = story_shorten(input, &usual, &mus);
    if (status > 0)
        status = story_of(&told, input, &usual, list_of(&mus));
    if (status > 0) {
        write_story_text(out, &told);
        write_story_json(out, &told);
        write_story_dot(out, &told);
    }
    story_release(&told);
    free(mus.items);
    return status;
}

static int tell_causes(sink *out, const problem *input) {
    causes found;
    int status = causes_of(&found, input, &usual);
    if (status == TWOMUS_SAT) {
        write_causes_text(out, &found);
        write_causes_dot(out, &found);
        status = write_causes_json(out, &found, "");
    }
    causes_release(&found);
    return status;
}

/* The sink has failed if anything did. */
static sink write_with_failing_call(writer *write, twomus_list clauses, long call) {
    problem input;
    sink out = {0};
    REQUIRE(problem_open(&input, FORMAT_CNF, false) && problem_add_cnf(&input, clauses) > 0);
    REQUIRE(twomus_attach(input.solver, twomus_solver()) == TWOMUS_OK);
    allocator.calls = 0;
    allocator.failing_call = call;
    int status = write(&out, &input);
    REQUIRE(status == TWOMUS_OK || status == TWOMUS_ERROR_MEMORY);
    sink_need(&out, status == TWOMUS_OK);
    allocator.failing_call = 0;
    problem_release(&input);
    return out;
}

static void fail_each_call(writer *write, const int32_t *literals, size_t bytes, const char *mark) {
    twomus_list clauses = {literals, bytes / sizeof *literals};
    sink expected = write_with_failing_call(write, clauses, 0);
    long calls = allocator.calls;
    REQUIRE(strstr(sink_text(&expected), mark));
    for (long call = 1, live = allocator.live_blocks; call <= calls; call++) {
        sink out = write_with_failing_call(write, clauses, call);
        REQUIRE(out.error);
        sink_release(&out);
        REQUIRE(allocator.live_blocks == live);
    }
    sink_release(&expected);
}

START_TEST(each_allocation_may_fail) {
    static const int32_t cycle[] = {1, 2, 0, -1, -2, 0, 2, 3, 0, -2, -3, 0, 3, 1, 0, -3, -1, 0};
    static const int32_t model[] = {1, 0, -1, 2, 0, -2, -3, 0, -2, -4, 0, -5, 6, 0, -5, -6, 0};
    fail_each_call(tell_conflict, cycle, sizeof cycle, "disagrees");
    fail_each_call(tell_conflict, cube, sizeof cube, "\"argument\"");
    fail_each_call(tell_causes, model, sizeof model, "2 arguments share");
}
END_TEST

static int stop_at_once(void *unused) { return !unused; }

START_TEST(an_interrupted_story_says_what_it_lacks) {
    problem input;
    story told;
    sink out = {0};
    const manner hurried = {.terminate = stop_at_once};
    const int32_t mus[] = {1, 2, 3, 4, 5, 6, 7, 8};
    REQUIRE(problem_open(&input, FORMAT_CNF, false));
    REQUIRE(problem_add_cnf(&input, (twomus_list){cube, sizeof cube / sizeof *cube}) > 0);
    twomus_set_terminate(input.solver, NULL, stop_at_once);
    REQUIRE(story_of(&told, &input, &hurried, (twomus_list){mus, 8}) == TWOMUS_OK);
    write_story_text(&out, &told);
    write_story_json(&out, &told);
    write_story_dot(&out, &told);
    const char *marks[] = {"ended early", "clause 8  x1 and x2 -> not x3", "[{\"gap\":true}]",
                           "every further case fails"};
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++)
        REQUIRE(strstr(sink_text(&out), marks[i]));
    sink_release(&out);
    story_release(&told);
    problem_release(&input);
}
END_TEST

/* Not the harness's, which has a counters_of of its own. */
int main(void) {
    Suite *suite = suite_create(__FILE__);
    TCase *cases = tcase_create("all");
    tcase_set_timeout(cases, 0);
    tcase_add_test(cases, each_allocation_may_fail);
    tcase_add_test(cases, an_interrupted_story_says_what_it_lacks);
    suite_add_tcase(suite, cases);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_NORMAL);
    int failures = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failures > 0;
}
