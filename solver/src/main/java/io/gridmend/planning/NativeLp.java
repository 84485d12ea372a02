package io.gridmend.planning;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.function.BooleanSupplier;

/**
 * OR-Tools' dual simplex solvers, which start each solve from the basis of the last. CLP is the quicker on small
 * programs, but can't be interrupted; so large programs, whose solves can take seconds, go to GLOP, which can.
 */
final class NativeLp implements LpSolver {
    private static final int MOST_ROWS_FOR_CLP = 2500;

    private final Program program;
    private final boolean glop;
    private final OrToolsModel copy;

    NativeLp(Program program) {
        this(program, program.rows().size() > MOST_ROWS_FOR_CLP);
    }

    NativeLp(Program program, boolean glop) {
        this.program = program;
        this.glop = glop;
        copy = new OrToolsModel(glop ? "GLOP" : "CLP");
        // Presolve would throw the basis away.
        copy.parameters()
                .setIntegerParam(
                        MPSolverParameters.IntegerParam.PRESOLVE,
                        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        copy.parameters()
                .setIntegerParam(
                        MPSolverParameters.IntegerParam.LP_ALGORITHM,
                        MPSolverParameters.LpAlgorithmValues.DUAL.swigValue());
    }

    @Override
    public Result solve(double cutoff, BooleanSupplier stopped) {
        copy.grow(program.model(), program.rows());
        for (int index : program.takeRebounded()) {
            copy.updateBounds(program.model().getVariable(index));
        }
        if (glop) {
            copy.solver()
                    .setSolverSpecificParametersAsString("objective_upper_limit: "
                            + (Double.isFinite(cutoff) ? cutoff - program.constantCost() : "inf"));
        }
        MPSolver.ResultStatus status = copy.solve(stopped);
        if (status == MPSolver.ResultStatus.OPTIMAL) {
            double cost = copy.solver().objective().value() + program.constantCost();
            return new Result(cost, cost);
        }
        if (status == MPSolver.ResultStatus.INFEASIBLE) {
            return Result.INFEASIBLE;
        }
        // GLOP says NOT_SOLVED when it is interrupted, and when its dual objective reaches the limit.
        boolean cutOff = glop
                && status == MPSolver.ResultStatus.NOT_SOLVED
                && Double.isFinite(cutoff)
                && !stopped.getAsBoolean();
        return cutOff ? new Result(cutoff, Double.NaN) : Result.UNKNOWN;
    }

    @Override
    public double[] values() {
        return copy.values();
    }

    @Override
    public void close() {
        copy.close();
    }
}
