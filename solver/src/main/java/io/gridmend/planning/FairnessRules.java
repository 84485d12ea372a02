package io.gridmend.planning;

import java.util.List;
import java.util.OptionalDouble;
import org.ojalgo.optimisation.Variable;

/** Fairness (F1): at each step the SOCs lie in a band as wide as the limit, or as their spread at the window's start. */
final class FairnessRules {
    /** Rows in fractions would have tiny coefficients on kWh. */
    private static final double PER_MILLE = 1000;

    private FairnessRules() {}

    static void write(Program program, Subproblem problem, List<BatteryRules> batteries) {
        OptionalDouble limit = problem.event().scenario().socFairness();
        if (limit.isEmpty() || batteries.size() < 2) {
            return;
        }
        var start = batteries.stream().mapToDouble(BatteryRules::startSoc).summaryStatistics();
        double width = Math.max(limit.getAsDouble(), start.getMax() - start.getMin());
        for (int t = 0; t < problem.steps(); t++) {
            Variable floor = program.variable(0, PER_MILLE);
            for (BatteryRules battery : batteries) {
                program.between(0, new Sum().add(PER_MILLE, battery.soc(t)).add(-1, floor), PER_MILLE * width);
            }
        }
    }
}
