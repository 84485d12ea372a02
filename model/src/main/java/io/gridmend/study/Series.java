package io.gridmend.study;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An immutable row of numbers, one for each step. */
public final class Series {
    private final double[] values;

    private Series(double[] values) {
        this.values = values;
    }

    public static Series of(double... values) {
        return new Series(values.clone());
    }

    /** The series whose value at each step below {@code size} is what the function gives. */
    public static Series tabulate(int size, IntToDoubleFunction valueAt) {
        double[] values = new double[size];
        Arrays.setAll(values, valueAt);
        return new Series(values);
    }

    public double at(int step) {
        return values[step];
    }

    public int size() {
        return values.length;
    }

    public DoubleStream stream() {
        return Arrays.stream(values);
    }

    public double sum() {
        return stream().sum();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
