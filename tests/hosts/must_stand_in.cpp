// The adapter on a class with the members that it uses of MUST's solver, for machines without MUST.
#include <twomus-must.hpp>

#include <tuple>

using Subset = std::vector<bool>;

// Clauses: 1, -1 2, -2, and 3 4 5 against -3, -4, -5. It marks what it answers by giving nothing.
struct StandIn {
    std::vector<std::vector<int>> clauses{{1, 6},   {-1, 2, 7}, {-2, 8}, {3, 4, 5, 9},
                                          {-3, 10}, {-4, 11},   {-5, 12}};
    int checks = 0, shrinks = 0, grows = 0;

    explicit StandIn(const std::string & /*filename*/) {}
    virtual ~StandIn() = default;
    virtual bool solve(Subset &subset, bool /*core*/, bool /*more*/) {
        return subset.clear(), false;
    }
    // NOLINTNEXTLINE(performance-unnecessary-value-param): as MUST declares it
    virtual Subset shrink(Subset & /*subset*/, Subset /*critical*/) { return {}; }
    virtual Subset grow(Subset & /*subset*/) { return {}; }
};

static Subset subset_of(const std::string &bits) {
    Subset subset;
    for (char bit : bits)
        subset.push_back(bit == '1');
    return subset;
}

static void show(const Subset &subset) {
    for (bool present : subset)
        std::putchar(present ? '1' : '0');
    std::puts(subset.empty() ? "host" : "");
}

struct StandInMaster {
    std::vector<std::tuple<Subset, float, int>> muses;

    static void mark_MUS(const std::tuple<Subset, float, int> &mus) {
        std::printf("#%d ", std::get<int>(mus));
        show(std::get<Subset>(mus));
    }
};

int main() {
    StandInMaster master;
    TwomusAdapter<StandIn> solver("unused", &master);
    for (const char *bits : {"1111111", "1100000", "0001111"}) {
        Subset subset = subset_of(bits);
        solver.solve(subset, true, true);
        show(subset);
    }
    Subset all = subset_of("1111111"), longer = subset_of("0001111"), some = subset_of("0110000");
    show(solver.shrink(all));
    show(solver.shrink(longer));
    show(solver.grow(some));
}
