package io.gridmend.planning;

import com.google.ortools.linearsolver.MPSolver;
import java.time.Duration;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** Plugs HiGHS, by way of OR-Tools, into ojAlgo as the solver of a model to minimise. */
final class HighsIntegration extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
    private final double gap;
    private final double constantCost;
    private final Duration timeLimit;

    /** The model's constant cost counts toward the relative gap, so HiGHS must know it. */
    HighsIntegration(double gap, double constantCost, Duration timeLimit) {
        this.gap = gap;
        this.constantCost = constantCost;
        this.timeLimit = timeLimit;
    }

    @Override
    public boolean isCapable(ExpressionsBasedModel model) {
        return !model.isAnyExpressionQuadratic();
    }

    @Override
    public Optimisation.Solver build(ExpressionsBasedModel model) {
        return start -> solve(model);
    }

    private Optimisation.Result solve(ExpressionsBasedModel model) {
        try (OrToolsModel copy = new OrToolsModel("HIGHS")) {
            copy.grow(model, model.constraints().toList());
            MPSolver solver = copy.solver();
            solver.objective().setOffset(constantCost);
            solver.setTimeLimit(Math.max(1, timeLimit.toMillis()));
            solver.setSolverSpecificParametersAsString("mip_rel_gap=" + gap + "\nmip_abs_gap=0\noutput_flag=false");
            MPSolver.ResultStatus status = solver.solve();
            return switch (status) {
                case OPTIMAL ->
                    Optimisation.Result.of(solver.objective().value(), Optimisation.State.OPTIMAL, copy.values());
                case FEASIBLE ->
                    Optimisation.Result.of(solver.objective().value(), Optimisation.State.FEASIBLE, copy.values());
                case INFEASIBLE ->
                    Optimisation.Result.of(Optimisation.State.INFEASIBLE, new double[model.countVariables()]);
                default -> Optimisation.Result.of(Optimisation.State.FAILED, new double[model.countVariables()]);
            };
        }
    }
}
