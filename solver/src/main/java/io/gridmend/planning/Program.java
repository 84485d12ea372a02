package io.gridmend.planning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/**
 * An ojAlgo model to minimise, with a record of how it has grown and changed, so that a solver can follow it from one
 * solve to the next. Every variable has finite bounds: any row prices then give a lower bound.
 */
final class Program {
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final List<Expression> rows = new ArrayList<>();
    private final BitSet rebounded = new BitSet();
    private double constantCost;

    ExpressionsBasedModel model() {
        return model;
    }

    /** In the order in which they were added. */
    List<Expression> rows() {
        return rows;
    }

    /** The part of the objective that no variable changes, which the model doesn't hold. */
    double constantCost() {
        return constantCost;
    }

    Variable variable(double least, double most) {
        return model.addVariable().lower(decimal(least)).upper(decimal(most));
    }

    Variable variable(double least, double most, double unitCost) {
        return variable(least, most).weight(decimal(unitCost));
    }

    Variable binary(double unitCost) {
        return variable(0, 1, unitCost).integer();
    }

    void addCost(double amount) {
        constantCost += amount;
    }

    void equal(Sum sum, double value) {
        between(value, sum, value);
    }

    void atMost(Sum sum, double most) {
        between(Double.NEGATIVE_INFINITY, sum, most);
    }

    /** Either limit may be infinite. */
    void between(double least, Sum sum, double most) {
        if (sum.size() == 0 && sum.constant() >= least - 1e-9 && sum.constant() <= most + 1e-9) {
            return;
        }
        Expression row = model.addExpression();
        for (int term = 0; term < sum.size(); term++) {
            row.add(sum.variable(term), decimal(sum.factor(term)));
        }
        if (sum.size() == 0) {
            // Solvers tend to drop an empty row, even one that can't hold.
            row.add(variable(0, 1), BigDecimal.ONE).upper(-1);
        } else {
            row.lower(Double.isFinite(least) ? decimal(least - sum.constant()) : null);
            row.upper(Double.isFinite(most) ? decimal(most - sum.constant()) : null);
        }
        rows.add(row);
    }

    void setBounds(Variable variable, BigDecimal least, BigDecimal most) {
        variable.lower(least).upper(most);
        rebounded.set(variable.getIndex().index);
    }

    /** The indices of the variables whose bounds have changed since the last call. */
    int[] takeRebounded() {
        int[] indices = rebounded.stream().toArray();
        rebounded.clear();
        return indices;
    }

    /**
     * ojAlgo keeps numbers as decimals. Converting by way of text, as it would, takes most of the time to build a
     * model; 15 digits in a long convert quickly, both ways.
     */
    private static BigDecimal decimal(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return BigDecimal.valueOf((long) value);
        }
        int scale = 14 - (int) Math.floor(Math.log10(Math.abs(value)));
        if (scale < 0) {
            return BigDecimal.valueOf(value);
        }
        scale = Math.min(scale, 22);
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, scale)), scale);
    }
}
