package io.gridmend.planning;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** Plugs one of OR-Tools' MILP solvers into ojAlgo, for one model to minimise. */
final class OrToolsIntegration extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
    /** The solvers, by OR-Tools' names. */
    enum Backend {
        /** Can't be interrupted. OR-Tools passes on no bound from it, and no solution once its time is up. */
        HIGHS,
        /** Slower on the whole model, but can be interrupted and tells its bound. */
        SCIP
    }

    private final Backend backend;
    private final double gap;
    private final double constantCost;
    private final Deadline deadline;
    private double bound = Double.NEGATIVE_INFINITY;

    /** The model's constant cost counts toward the relative gap, so the solver must know it. */
    OrToolsIntegration(Backend backend, double gap, double constantCost, Deadline deadline) {
        this.backend = backend;
        this.gap = gap;
        this.constantCost = constantCost;
        this.deadline = deadline;
    }

    @Override
    public boolean isCapable(ExpressionsBasedModel model) {
        return !model.isAnyExpressionQuadratic();
    }

    @Override
    public Optimisation.Solver build(ExpressionsBasedModel model) {
        return start -> solve(model);
    }

    /** What the solve proved, which ojAlgo's result has no place for. Infinite if the model is infeasible. */
    double bound() {
        return bound;
    }

    private Optimisation.Result solve(ExpressionsBasedModel model) {

        try (OrToolsModel copy = new OrToolsModel(backend.name())) {
            copy.grow(model, model.constraints().toList());
            MPSolver solver = copy.solver();
            solver.objective().setOffset(constantCost);
            if (backend == Backend.HIGHS) {
                solver.setTimeLimit(1 + deadline.share().toMillis());
                solver.setSolverSpecificParametersAsString("mip_rel_gap=" + gap + "\nmip_abs_gap=0\noutput_flag=false");
            } else {
                copy.parameters().setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
                // Left to itself, SCIP would take Ctrl-C from the program.
                solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE");
            }
            MPSolver.ResultStatus status = copy.solve(deadline);
            if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
                boolean infeasible = status == MPSolver.ResultStatus.INFEASIBLE;
                bound = infeasible ? Double.POSITIVE_INFINITY : bound;
                return Optimisation.Result.of(
                        infeasible ? Optimisation.State.INFEASIBLE : Optimisation.State.FAILED,
                        new double[model.countVariables()]);
            }
            double cost = solver.objective().value();
            boolean optimal = status == MPSolver.ResultStatus.OPTIMAL;
            if (backend == Backend.SCIP) {
                bound = solver.objective().bestBound();
            } else if (optimal) {
                bound = cost * (1 - (model.isAnyVariableInteger() ? gap : 0));
            }
            return Optimisation.Result.of(
                    cost, optimal ? Optimisation.State.OPTIMAL : Optimisation.State.FEASIBLE, copy.values());
        }
    }
}
