package io.gridmend.planning;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.function.BooleanSupplier;

/**
 * OR-Tools' GLOP: a dual simplex that starts from the last solve's basis, stops at a cutoff and can be interrupted. CLP
 * does neither of the last two, and is asked only where GLOP gives up for want of precision.
 */
final class NativeLp implements LpSolver {
    private final Program program;
    private final OrToolsModel glop = new OrToolsModel("GLOP");
    private double[] values = new double[0];

    NativeLp(Program program) {
        this.program = program;
        // Presolve would throw the basis away.
        glop.parameters()
                .setIntegerParam(
                        MPSolverParameters.IntegerParam.PRESOLVE,
                        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        glop.parameters()
                .setIntegerParam(
                        MPSolverParameters.IntegerParam.LP_ALGORITHM,
                        MPSolverParameters.LpAlgorithmValues.DUAL.swigValue());
    }

    @Override
    public Result solve(double cutoff, BooleanSupplier stopped) {
        glop.grow(program.model(), program.rows());
        for (int index : program.takeRebounded()) {
            glop.updateBounds(program.model().getVariable(index));
        }
        glop.solver()
                .setSolverSpecificParametersAsString("objective_upper_limit: "
                        + (Double.isFinite(cutoff) ? cutoff - program.constantCost() : "inf"));
        MPSolver.ResultStatus status = glop.solve(stopped);
        if (status == MPSolver.ResultStatus.OPTIMAL
                || status == MPSolver.ResultStatus.INFEASIBLE
                || stopped.getAsBoolean()) {
            return read(glop, status);
        }
        // Unless it was interrupted, this is how GLOP says that its dual objective reached the limit.
        return status == MPSolver.ResultStatus.NOT_SOLVED && Double.isFinite(cutoff)
                ? new Result(cutoff, Double.NaN)
                : solveByClp(stopped);
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public void close() {
        glop.close();
    }

    Result solveByClp(BooleanSupplier stopped) {
        try (OrToolsModel clp = new OrToolsModel("CLP")) {
            clp.grow(program.model(), program.rows());
            return read(clp, clp.solve(stopped));
        }
    }

    private Result read(OrToolsModel solved, MPSolver.ResultStatus status) {
        if (status != MPSolver.ResultStatus.OPTIMAL) {
            return status == MPSolver.ResultStatus.INFEASIBLE ? Result.INFEASIBLE : Result.UNKNOWN;
        }
        values = solved.values();
        double cost = solved.solver().objective().value() + program.constantCost();
        return new Result(cost, cost);
    }
}
