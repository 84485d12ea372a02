package io.gridmend.planning;

import io.gridmend.network.Load;

/** Loads (18): a share of the demand is served, the same of kW and of kvar, and the rest is paid for. */
final class LoadRules {
    private LoadRules() {}

    /** Returns the share that is served at each step. */
    static Sum[] write(Program program, Subproblem problem, int d, Load load, boolean preferLate) {
        Sum[] share = new Sum[problem.steps()];
        for (int t = 0; t < share.length; t++) {
            // The variable is in kW or kvar, whichever is larger, to keep coefficients near 1.
            double size = Math.max(problem.wantedKw(d, t), Math.abs(problem.wantedKvar(d, t)));
            share[t] = Sum.of(1);
            if (size > 0) {
                double unitCost =
                        problem.costs().shedPerKwh(load) * problem.stepHours() * problem.wantedKw(d, t) / size;
                unitCost *= preferLate ? 1 + LateShedding.surcharge(load, t, share.length) : 1;
                share[t].add(-1 / size, program.variable(0, size, unitCost));
            }
        }
        return share;
    }
}
