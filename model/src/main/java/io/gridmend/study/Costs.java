package io.gridmend.study;

import io.gridmend.network.Load;

/** The rates of the objective that don't belong to one device. */
public record Costs(
        double criticalShedPerKwh,
        double interruptibleShedPerKwh,
        double curtailmentPerKwh,
        double degradationPerKwh,
        double flowPerKwh,
        double lossPerKwh,
        double switchOperation) {
    public static final Costs DEFAULT = new Costs(1.5, 0.4, 0.1, 0.008, 0.01, 0, 0);

    /** What a kWh that this load doesn't get costs. */
    public double shedPerKwh(Load load) {
        return load.shedPerKwh().orElse(load.critical() ? criticalShedPerKwh : interruptibleShedPerKwh);
    }
}
