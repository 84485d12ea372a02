package io.gridmend.planning;

import io.gridmend.network.Turbine;

/** Turbines (7-9): minKw &le; p &le; maxKw, and p moves no faster than its ramps. */
final class TurbineRules {
    private TurbineRules() {}

    /** Returns the output at each step. */
    static Sum[] write(Program program, Subproblem problem, Turbine turbine) {
        double rise = turbine.rampUpKwPerHour() * problem.stepHours();
        double fall = turbine.rampDownKwPerHour() * problem.stepHours();
        boolean rampsCanBind = Math.min(rise, fall) < turbine.maxKw() - turbine.minKw();
        Sum[] kw = new Sum[problem.steps()];
        for (int t = 0; t < kw.length; t++) {
            kw[t] = Sum.of(
                    program.variable(turbine.minKw(), turbine.maxKw(), turbine.costPerKwh() * problem.stepHours()));
            if (t > 0 && rampsCanBind) {
                program.between(-fall, new Sum().add(1, kw[t]).add(-1, kw[t - 1]), rise);
            }
        }
        if (Double.isFinite(Math.min(rise, fall))) {
            problem.start().kw(turbine).ifPresent(before -> program.between(before - fall, kw[0], before + rise));
        }
        return kw;
    }
}
