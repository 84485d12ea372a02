package io.gridmend.planning;

import java.math.BigDecimal;
import java.util.function.BooleanSupplier;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * ojAlgo's own simplex. It can report OPTIMAL for a point that isn't, so its status is never believed: a point counts
 * if it keeps the rows, and a bound is worked out here from its row prices, which holds whatever they are.
 */
final class OjAlgoLp implements LpSolver {
    private static final double ROW_TOLERANCE = 1e-5;

    private final Program program;
    private double[] values = new double[0];

    OjAlgoLp(Program program) {
        this.program = program;
    }

    @Override
    public Result solve(double cutoff, BooleanSupplier stopped) {
        Result result = solve(program.model().copy());
        if (result.isSolved() || stopped.getAsBoolean()) {
            return new Result(result.bound() + program.constantCost(), result.cost() + program.constantCost());
        }
        return solve(leastViolation()).bound() > 1e-6 ? Result.INFEASIBLE : Result.UNKNOWN;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public void close() {
        // It holds only Java objects.
    }

    /** The same rows, each of which may be broken at a price: a bound above 0 proves that they can't all hold. */
    private ExpressionsBasedModel leastViolation() {
        ExpressionsBasedModel model = program.model().copy();
        model.getVariables().forEach(variable -> variable.weight(0));
        for (Expression original : program.rows()) {
            Expression row = model.getExpression(original.getName());
            row.set(model.addVariable().lower(0).upper(1e7).weight(1), 1);
            row.set(model.addVariable().lower(0).upper(1e7).weight(1), -1);
        }
        return model;
    }

    /** Goes round ojAlgo's presolve, which changes the model and drops the rows' prices. It stops when interrupted. */
    private Result solve(ExpressionsBasedModel model) {
        model.options.sparse = true;
        Optimisation.Result raw = LinearSolver.INTEGRATION.build(model).solve();
        values = new double[model.countVariables()];
        double[] reducedCost = new double[values.length];
        double cost = 0;
        for (int i = 0; i < values.length; i++) {
            Variable variable = model.getVariable(i);
            double least = variable.getLowerLimit().doubleValue();
            double value = variable.isEqualityConstraint() ? least : raw.doubleValue(model.indexOfFreeVariable(i));
            values[i] = Math.max(least, Math.min(variable.getUpperLimit().doubleValue(), value));
            reducedCost[i] =
                    variable.isObjective() ? variable.getContributionWeight().doubleValue() : 0;
            cost += reducedCost[i] * values[i];
        }
        double bound = 0;
        for (var priced : raw.getDualValues()) {
            Expression row = model.getExpression(priced.getKey().getKey().getName());
            double price = priced.getKey().getValue() == Optimisation.ConstraintType.LOWER
                    ? priced.doubleValue()
                    : -priced.doubleValue();
            BigDecimal limit = price > 0 ? row.getLowerLimit() : row.getUpperLimit();
            if (limit != null) {
                bound += price * limit.doubleValue();
                row.getLinearEntrySet()
                        .forEach(term -> reducedCost[term.getKey().index] -=
                                price * term.getValue().doubleValue());
            }
        }
        for (int i = 0; i < values.length; i++) {
            Variable variable = model.getVariable(i);
            bound += reducedCost[i]
                    * (reducedCost[i] > 0 ? variable.getLowerLimit() : variable.getUpperLimit()).doubleValue();
        }
        return new Result(
                Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : bound,
                model.constraints().allMatch(this::holds) ? cost : Double.NaN);
    }

    private boolean holds(Expression row) {
        double value = row.getLinearEntrySet().stream()
                .mapToDouble(term -> term.getValue().doubleValue() * values[term.getKey().index])
                .sum();
        return (!row.isLowerLimitSet() || value >= row.getLowerLimit().doubleValue() - ROW_TOLERANCE)
                && (!row.isUpperLimitSet() || value <= row.getUpperLimit().doubleValue() + ROW_TOLERANCE);
    }
}
