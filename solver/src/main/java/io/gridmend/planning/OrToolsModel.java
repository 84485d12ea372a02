package io.gridmend.planning;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** A copy of an ojAlgo model in one of OR-Tools' solvers. It holds native memory until it is closed. */
final class OrToolsModel implements AutoCloseable {
    private static final ScheduledExecutorService WATCHER =
            Executors.newSingleThreadScheduledExecutor(Daemons.named("gridmend-interrupter"));

    private final MPSolver solver;
    private final MPSolverParameters parameters;
    private final List<MPVariable> columns = new ArrayList<>();
    private int rows;
    private boolean closed;

    /** Loads the library on first use, once. */
    private static final class Library {
        static final Optional<String> FAILURE = load();

        private static Optional<String> load() {
            try {
                Loader.loadNativeLibraries();
                // The loader is silent about most failures: only a call shows that it worked.
                MPSolver.infinity();
                return Optional.empty();
            } catch (RuntimeException | LinkageError failure) {
                return Optional.of("OR-Tools' native library can't load on this system ("
                        + System.getProperty("os.name") + ", " + System.getProperty("os.arch") + ")");
            }
        }
    }

    OrToolsModel(String name) {
        loadFailure().ifPresent(failure -> {
            throw new IllegalStateException(failure);
        });
        parameters = new MPSolverParameters();
        solver = Objects.requireNonNull(MPSolver.createSolver(name), name);
        solver.suppressOutput();
    }

    /** Why the native engines can't be used here; empty if they can. */
    static Optional<String> loadFailure() {
        return Library.FAILURE;
    }

    MPSolver solver() {
        return solver;
    }

    MPSolverParameters parameters() {
        return parameters;
    }

    /** Copies the variables and rows that are new since the last call. */
    void grow(ExpressionsBasedModel model, List<Expression> allRows) {
        MPObjective objective = solver.objective();
        for (int i = columns.size(); i < model.countVariables(); i++) {
            Variable variable = model.getVariable(i);
            MPVariable column = solver.makeVar(
                    lower(variable.getLowerLimit()), upper(variable.getUpperLimit()), variable.isInteger(), "");
            if (variable.isObjective()) {
                objective.setCoefficient(
                        column, variable.getContributionWeight().doubleValue());
            }
            columns.add(column);
        }
        for (; rows < allRows.size(); rows++) {
            Expression expression = allRows.get(rows);
            MPConstraint row =
                    solver.makeConstraint(lower(expression.getLowerLimit()), upper(expression.getUpperLimit()));
            expression
                    .getLinearEntrySet()
                    .forEach(term -> row.setCoefficient(
                            columns.get(term.getKey().index), term.getValue().doubleValue()));
        }
    }

    void updateBounds(Variable variable) {
        columns.get(variable.getIndex().index)
                .setBounds(lower(variable.getLowerLimit()), upper(variable.getUpperLimit()));
    }

    /** GLOP and SCIP end soon after {@code stopped} holds. CLP and HiGHS take no notice. */
    MPSolver.ResultStatus solve(BooleanSupplier stopped) {
        ScheduledFuture<?> watch =
                WATCHER.scheduleWithFixedDelay(() -> interruptIf(stopped), 50, 50, TimeUnit.MILLISECONDS);
        try {
            return solver.solve(parameters);
        } catch (IllegalArgumentException unnamedStatus) {
            // HiGHS's time-out comes back as status 99, which the Java binding has no name for.
            return MPSolver.ResultStatus.NOT_SOLVED;
        } finally {
            watch.cancel(false);
        }
    }

    double[] values() {
        return columns.stream().mapToDouble(MPVariable::solutionValue).toArray();
    }

    @Override
    public synchronized void close() {
        closed = true;
        solver.delete();
        parameters.delete();
    }

    private synchronized void interruptIf(BooleanSupplier stopped) {
        if (!closed && stopped.getAsBoolean()) {
            solver.interruptSolve();
        }
    }

    private static double lower(@Nullable BigDecimal limit) {
        return limit == null ? Double.NEGATIVE_INFINITY : limit.doubleValue();
    }

    private static double upper(@Nullable BigDecimal limit) {
        return limit == null ? Double.POSITIVE_INFINITY : limit.doubleValue();
    }
}
