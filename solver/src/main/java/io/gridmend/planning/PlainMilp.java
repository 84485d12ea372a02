package io.gridmend.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ojalgo.optimisation.Optimisation;

/** The whole model as one big-M MILP on HiGHS: the naive algorithm, which the search is checked and timed against. */
final class PlainMilp {
    private final Incumbent incumbent;
    private final Subproblem problem;
    private final Program program = new Program();
    private final BinarySwitching switching;
    private final ActiveRules active;
    private final List<ReactiveRules> reactive = new ArrayList<>();

    private PlainMilp(Incumbent incumbent) {
        this.incumbent = incumbent;
        problem = incumbent.problem();
        switching = new BinarySwitching(program, problem);
        active = new ActiveRules(program, problem, switching);
        for (int t = 0; t < problem.steps(); t++) {
            reactive.add(ReactiveRules.of(program, problem, switching, active, t));
            reactive.get(t).writeRatings();
        }
    }

    static void run(Incumbent incumbent, Deadline deadline) {
        PlainMilp milp = new PlainMilp(incumbent);
        boolean again = true;
        while (again && !deadline.getAsBoolean()) {
            again = milp.solve(deadline);
        }
    }

    /** Returns whether a battery burnt, so that there are new binaries to solve with. */
    private boolean solve(Deadline deadline) {
        double gap = 0.95 * incumbent.gap();
        // Built directly: minimise() would first run ojAlgo's presolve, which is slow and changes the model.
        Optimisation.Result result = new HighsIntegration(gap, program.constantCost(), deadline.remaining())
                .build(program.model())
                .solve();
        if (result.getState() == Optimisation.State.INFEASIBLE) {
            incumbent.raiseBound(Double.POSITIVE_INFINITY);
        }
        if (!result.getState().isFeasible()) {
            return false;
        }
        if (result.getState().isOptimal()) {
            // OR-Tools passes on no bound from HiGHS, only that the gap was met.
            incumbent.raiseBound(result.getValue() * (1 - (program.model().isAnyVariableInteger() ? gap : 0)));
        }
        double[] values = result.toRawCopy1D();
        boolean burnt = false;
        for (BatteryRules battery : active.batteries()) {
            for (int t = 0; t < problem.steps(); t++) {
                burnt |= battery.burntKw(t, values) > 0 && battery.forbidBurning(t);
            }
        }
        if (!burnt) {
            incumbent.offer(read(result.getValue(), values));
        }
        return burnt;
    }

    private Dispatch read(double cost, double[] values) {
        BitSet closed = switching.closedLines(values);
        TreeKvar kvar = new TreeKvar(problem, closed);
        List<StepState> steps = new ArrayList<>();
        BitSet untidy = new BitSet();
        for (int t = 0; t < problem.steps(); t++) {
            steps.add(active.read(t, values));
            if (!kvar.complete(steps.get(t), t)) {
                reactive.get(t).read(values, steps.get(t));
                untidy.set(t);
            }
        }
        return new Dispatch(closed, cost, steps, untidy);
    }
}
