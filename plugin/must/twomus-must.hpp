// Puts the twomus engine in front of the CNF solver class of MUST (jar-ben/mustool).
//
// Include this header where MUST makes that solver, and in place of the MSHandle make a
// TwomusAdapter<MSHandle>(filename, this). It loads libtwomus.so.1, or the library that
// TWOMUS_LIBRARY names. If that fails, it says so and MUST runs as before. With TWOMUS_STATS set,
// it prints its counters at exit.
#ifndef TWOMUS_MUST_HPP
#define TWOMUS_MUST_HPP

#include <dlfcn.h>
#include <twomus.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <string>
#include <utility>
#include <vector>

struct TwomusTally {
    unsigned long long listed = 0, answered = 0, passed_on = 0;

    ~TwomusTally() {
        if (std::getenv("TWOMUS_STATS"))
            std::fprintf(stderr,
                         "twomus: %llu MUSes listed by the engine, %llu calls short-circuited, "
                         "%llu passed on\n",
                         listed, answered, passed_on);
    }
};

// For the whole process: MUST ends by exit(), and never runs a solver's destructor.
inline TwomusTally twomus_tally;

template <class Host> class TwomusAdapter : public Host {
public:
    using Subset = std::vector<bool>;

    explicit TwomusAdapter(const std::string &filename) : Host(filename) {
        std::string failure = load();
        if (!failure.empty())
            std::fprintf(stderr, "twomus: %s; going on without the plugin\n", failure.c_str());
        // A satisfiable fragment has no MUS, and its lucky answers do not pay for the others.
        if (!failure.empty() || api->check(engine, nullptr, nullptr) == TWOMUS_UNKNOWN)
            unload();
    }

    // Most of MUST's time goes into its map of unexplored subsets, which no solver can speed up. So
    // its Master is given the binary fragment's MUSes first, and then looks for the rest.
    template <class Master>
    TwomusAdapter(const std::string &filename, Master *master) : TwomusAdapter(filename) {
        announce = [master](Subset &mus) {
            const float without_a_shrink = -1;
            master->muses.emplace_back(mus, without_a_shrink,
                                       static_cast<int>(master->muses.size()));
            master->mark_MUS(master->muses.back());
        };
    }

    TwomusAdapter(const TwomusAdapter &) = delete;
    TwomusAdapter &operator=(const TwomusAdapter &) = delete;
    ~TwomusAdapter() { unload(); }

    bool solve(Subset &subset, bool want_core = false, bool want_more = false) override {
        if (engine && announce) // the first check: by now the Master has all its options
            announce_fragment(std::exchange(announce, nullptr));
        twomus_list core{};
        int answer = count(engine ? api->check(engine, ids_of(subset), &core) : TWOMUS_UNKNOWN);
        if (answer == TWOMUS_UNKNOWN)
            return Host::solve(subset, want_core, want_more);
        this->checks++;
        if (answer == TWOMUS_UNSAT && want_core)
            subset = subset_of(core);
        if (answer == TWOMUS_SAT && want_more)
            add_satisfied_clauses(subset);
        return answer == TWOMUS_SAT;
    }

    // Critical clauses would save the engine nothing, as it needs one pass on a plain CNF.
    Subset shrink(Subset &subset, Subset critical = Subset()) override {
        twomus_list mus{};
        if (count(engine ? api->shrink(engine, ids_of(subset), nullptr, &mus) : TWOMUS_UNKNOWN) !=
            TWOMUS_UNSAT)
            return Host::shrink(subset, critical);
        this->shrinks++;
        return subset_of(mus);
    }

    Subset grow(Subset &subset) override {
        twomus_list mss{};
        if (count(engine ? api->grow(engine, ids_of(subset), &mss) : TWOMUS_UNKNOWN) != TWOMUS_SAT)
            return Host::grow(subset);
        this->grows++;
        return subset_of(mss);
    }

private:
    void *library = nullptr;
    const twomus_api *api = nullptr;
    twomus *engine = nullptr;
    std::vector<int32_t> ids;
    twomus_list list{};
    std::function<void(Subset &)> announce;

    // The cause of a failure, or "".
    std::string load() {
        const char *named = std::getenv("TWOMUS_LIBRARY");
        std::string path = named && *named ? named : "libtwomus.so.1";
        library = dlopen(path.c_str(), RTLD_NOW | RTLD_LOCAL);
        void *entry = library ? dlsym(library, "twomus_plugin") : nullptr;
        if (!entry)
            return std::string(dlerror()) + " (set TWOMUS_LIBRARY to the path of libtwomus.so)";
        api = reinterpret_cast<twomus_plugin_function *>(entry)(TWOMUS_API_VERSION);
        if (!api)
            return path + " is too old: interface version " + std::to_string(TWOMUS_API_VERSION) +
                   " is needed";
        engine = api->init();
        if (!engine)
            return "out of memory";
        // MUST drops repeated lines, so the clauses come from it. Each ends in a selector.
        for (const auto &clause : this->clauses)
            if (api->add(engine, TWOMUS_NEXT, clause.data(), clause.size() - 1) < 0)
                return api->error(engine);
        ids.resize(this->clauses.size());
        return "";
    }

    void unload() {
        if (engine)
            api->release(engine);
        if (library)
            dlclose(library);
        engine = nullptr;
        library = nullptr;
    }

    using Clock = std::chrono::steady_clock;

    static int is_past(void *deadline) {
        return Clock::now() > *static_cast<Clock::time_point *>(deadline);
    }

    // MUST takes over when the list ends, or when its next MUS takes too long.
    void announce_fragment(const std::function<void(Subset &)> &receiver) {
        const std::chrono::seconds patience(2);
        twomus_iterator *iterator = nullptr;
        api->iterator_open(engine, nullptr, nullptr, &iterator);
        for (twomus_list found{};; twomus_tally.listed++) {
            Clock::time_point deadline = Clock::now() + patience;
            api->set_terminate(engine, &deadline, is_past);
            int status = api->iterator_next(iterator, &found);
            api->set_terminate(engine, nullptr, nullptr);
            if (status != TWOMUS_FOUND)
                break;
            Subset mus = subset_of(found);
            receiver(mus);
        }
        api->iterator_close(iterator);
    }

    // An error of the engine's is one more reason to ask the host's solver.
    static int count(int answer) {
        (answer > 0 ? twomus_tally.answered : twomus_tally.passed_on)++;
        return answer > 0 ? answer : TWOMUS_UNKNOWN;
    }

    const twomus_list *ids_of(const Subset &subset) {
        size_t members = 0;
        int32_t id = 0;
        for (bool present : subset) {
            ids[members] = ++id;
            members += present;
        }
        list = {ids.data(), members};
        return &list;
    }

    Subset subset_of(twomus_list members) const {
        Subset subset(ids.size());
        for (size_t i = 0; i < members.count; i++)
            subset[static_cast<size_t>(members.items[i] - 1)] = true;
        return subset;
    }

    void add_satisfied_clauses(Subset &subset) const {
        for (size_t index = 0; index < subset.size(); index++) {
            const auto &clause = this->clauses[index];
            for (size_t i = 0; !subset[index] && i + 1 < clause.size(); i++)
                subset[index] = api->value(engine, clause[i]) == 1;
        }
    }
};

#endif
