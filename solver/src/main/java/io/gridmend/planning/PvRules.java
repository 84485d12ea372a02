package io.gridmend.planning;

/** PV (10): 0 &le; p &le; what is available, and the rest is paid for as curtailed. */
final class PvRules {
    private PvRules() {}

    /** Returns the output at each step. */
    static Sum[] write(Program program, Subproblem problem, int d) {
        Sum[] kw = new Sum[problem.steps()];
        for (int t = 0; t < kw.length; t++) {
            double available = problem.wantedKw(d, t);
            kw[t] = Sum.of(available);
            if (available > 0) {
                kw[t].add(
                        -1, program.variable(0, available, problem.costs().curtailmentPerKwh() * problem.stepHours()));
            }
        }
        return kw;
    }
}
