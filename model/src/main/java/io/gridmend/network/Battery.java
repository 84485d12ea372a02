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
    /** The power that leaves the cells for this output at the terminals; both are negative while it charges. */
    public double drawnKw(double kw) {
        return kw > 0 ? kw / dischargeEfficiency : kw * chargeEfficiency;
    }

    @Override
    public Kind kind() {
        return Kind.BATTERY;
    }
}
