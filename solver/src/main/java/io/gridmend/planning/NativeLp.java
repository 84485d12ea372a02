package io.gridmend.planning;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * OR-Tools' dual simplex solvers, which start each solve from the basis of the last. CLP is the quicker on small
 * programs, but can't be interrupted; so large programs, whose solves can take seconds, go to GLOP, which can.
 */
final class NativeLp implements LpSolver {
    private static final int MOST_ROWS_FOR_CLP = 2500;
    private static final ScheduledExecutorService WATCHER =
            Executors.newSingleThreadScheduledExecutor(Daemons.named("gridmend-interrupter"));

    private final Program program;
    private final boolean glop;
    private final OrToolsModel copy;
    private final MPSolverParameters parameters = new MPSolverParameters();
    private boolean closed;

    NativeLp(Program program) {
        this.program = program;
        glop = program.rows().size() > MOST_ROWS_FOR_CLP;
        copy = new OrToolsModel(glop ? "GLOP" : "CLP");
        // Presolve would throw the basis away.
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.LP_ALGORITHM, MPSolverParameters.LpAlgorithmValues.DUAL.swigValue());
    }

    @Override
    public Result solve(double cutoff, BooleanSupplier stopped) {
        copy.grow(program.model(), program.rows());
        for (int index : program.takeRebounded()) {
            copy.updateBounds(program.model().getVariable(index));
        }
        MPSolver.ResultStatus status =
                glop ? solveByGlop(cutoff, stopped) : copy.solver().solve(parameters);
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
    public synchronized void close() {
        closed = true;
        copy.close();
        parameters.delete();
    }

    private MPSolver.ResultStatus solveByGlop(double cutoff, BooleanSupplier stopped) {
        copy.solver()
                .setSolverSpecificParametersAsString("objective_upper_limit: "
                        + (Double.isFinite(cutoff) ? cutoff - program.constantCost() : "inf"));
        ScheduledFuture<?> watch =
                WATCHER.scheduleWithFixedDelay(() -> interruptIf(stopped), 50, 50, TimeUnit.MILLISECONDS);
        try {
            return copy.solver().solve(parameters);
        } finally {
            watch.cancel(false);
        }
    }

    private synchronized void interruptIf(BooleanSupplier stopped) {
        if (!closed && stopped.getAsBoolean()) {
            copy.solver().interruptSolve();
        }
    }
}
