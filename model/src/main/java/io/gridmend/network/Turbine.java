package io.gridmend.network;

import java.util.OptionalDouble;

/** A dispatchable generator that runs whenever its bus is live. An unlimited ramp is infinite. */
public record Turbine(
        String id,
        String bus,
        double maxKw,
        double minKw,
        double rampUpKwPerHour,
        double rampDownKwPerHour,
        OptionalDouble initialKw,
        double costPerKwh,
        double maxKvar,
        boolean gridForming,
        double voltagePu)
        implements Source {
    @Override
    public Kind kind() {
        return Kind.TURBINE;
    }
}
