package io.gridmend.network;

/** A battery with its inverter. Power limits hold at the terminals; SOCs are fractions. */
public record Battery(
        String id,
        String bus,
        double kwh,
        double maxChargeKw,
        double maxDischargeKw,
        double chargeEfficiency,
        double dischargeEfficiency,
        double minSoc,
        double maxSoc,
        double initialSoc,
        double maxKvar,
        boolean gridForming,
        double voltagePu)
        implements Source {
    @Override
    public Kind kind() {
        return Kind.BATTERY;
    }
}
