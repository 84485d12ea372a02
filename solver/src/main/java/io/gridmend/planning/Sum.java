package io.gridmend.planning;

import java.util.Arrays;
import org.ojalgo.optimisation.Variable;

/** A linear expression: a constant plus multiples of variables. */
final class Sum {
    private Variable[] variables = new Variable[2];
    private double[] factors = new double[2];
    private int size;
    private double constant;

    static Sum of(double constant) {
        return new Sum().add(constant);
    }

    static Sum of(Variable variable) {
        return new Sum().add(1, variable);
    }

    Sum add(double amount) {
        constant += amount;
        return this;
    }

    Sum add(double factor, Variable variable) {
        if (factor == 0) {
            return this;
        }
        if (size == factors.length) {
            variables = Arrays.copyOf(variables, 2 * size);
            factors = Arrays.copyOf(factors, 2 * size);
        }
        variables[size] = variable;
        factors[size++] = factor;
        return this;
    }

    Sum add(double factor, Sum other) {
        for (int i = 0; i < other.size; i++) {
            add(factor * other.factors[i], other.variables[i]);
        }
        return add(factor * other.constant);
    }

    double constant() {
        return constant;
    }

    int size() {
        return size;
    }

    Variable variable(int term) {
        return variables[term];
    }

    double factor(int term) {
        return factors[term];
    }

    /** Its value at a point, which gives each variable's by index. */
    double at(double[] values) {
        double value = constant;
        for (int i = 0; i < size; i++) {
            value += factors[i] * values[variables[i].getIndex().index];
        }
        return value;
    }
}
