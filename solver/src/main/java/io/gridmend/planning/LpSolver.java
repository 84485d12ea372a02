package io.gridmend.planning;

import java.util.function.BooleanSupplier;

/** Solves one linear program again and again, as it grows and its bounds move. For one thread at a time. */
interface LpSolver extends AutoCloseable {
    /** Makes solvers of one kind. */
    @FunctionalInterface
    interface Factory {
        LpSolver following(Program program);
    }

    /**
     * What a solve established.
     *
     * @param bound proved: no point costs less. Infinite if there is no point, and minus infinity if nothing is known
     * @param cost that of the point found, which {@link #values} then gives; NaN if there is none
     */
    record Result(double bound, double cost) {
        static final Result INFEASIBLE = new Result(Double.POSITIVE_INFINITY, Double.NaN);
        static final Result UNKNOWN = new Result(Double.NEGATIVE_INFINITY, Double.NaN);

        boolean isSolved() {
            return !Double.isNaN(cost);
        }
    }

    /** May give up on the point once the bound reaches {@code cutoff}, and gives up soon after {@code stopped} holds. */
    Result solve(double cutoff, BooleanSupplier stopped);

    /** Each variable's value at the last point found, by index. */
    double[] values();

    @Override
    void close();
}
