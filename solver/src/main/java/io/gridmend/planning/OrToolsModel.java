package io.gridmend.planning;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** A copy of an ojAlgo model in one of OR-Tools' solvers. It holds native memory until it is closed. */
final class OrToolsModel implements AutoCloseable {
    private final MPSolver solver;
    private final List<MPVariable> columns = new ArrayList<>();
    private int rows;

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

    double[] values() {
        return columns.stream().mapToDouble(MPVariable::solutionValue).toArray();
    }

    @Override
    public void close() {
        solver.delete();
    }

    private static double lower(@Nullable BigDecimal limit) {
        return limit == null ? Double.NEGATIVE_INFINITY : limit.doubleValue();
    }

    private static double upper(@Nullable BigDecimal limit) {
        return limit == null ? Double.POSITIVE_INFINITY : limit.doubleValue();
    }
}
