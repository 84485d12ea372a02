package io.gridmend.planning;

import io.gridmend.network.Battery;
import java.util.Arrays;
import java.util.BitSet;
import org.ojalgo.optimisation.Variable;

/**
 * Batteries (11-16): E[t] = E[t-1] + (charge x chargeEfficiency - discharge / dischargeEfficiency) x dt, within the SOC
 * range. Charging and discharging at once, "burning", is forbidden only at the steps where a solution tries it.
 */
final class BatteryRules {
    private static final double BURN_KW = 1e-6;

    private final Program program;
    private final Battery battery;
    private final double hours;
    private final double startSoc;
    private final double leastKwh;
    private final double mostKwh;
    private final Variable[] charge;
    private final Variable[] discharge;
    private final Variable[] energy;
    private final BitSet discouraged = new BitSet();
    private final BitSet forbidden = new BitSet();

    BatteryRules(Program program, Subproblem problem, Battery battery) {
        this.program = program;
        this.battery = battery;
        hours = problem.stepHours();
        startSoc = problem.start().soc(battery);
        leastKwh = Math.min(battery.minSoc(), startSoc) * battery.kwh();
        mostKwh = Math.max(battery.maxSoc(), startSoc) * battery.kwh();
        charge = new Variable[problem.steps()];
        discharge = new Variable[problem.steps()];
        energy = new Variable[problem.steps()];
        double wear = problem.costs().degradationPerKwh();
        for (int t = 0; t < energy.length; t++) {
            charge[t] = program.variable(0, mostChargeKw(), wear * storedPerKw());
            discharge[t] = program.variable(0, mostDischargeKw(), wear * drawnPerKw());
            energy[t] = program.variable(leastKwh, mostKwh);
            program.equal(
                    kwhBefore(t)
                            .add(storedPerKw(), charge[t])
                            .add(-drawnPerKw(), discharge[t])
                            .add(-1, energy[t]),
                    0);
        }
    }

    /** The output at each step. */
    Sum[] kw() {
        Sum[] kw = new Sum[energy.length];
        Arrays.setAll(kw, t -> Sum.of(discharge[t]).add(-1, charge[t]));
        return kw;
    }

    double startSoc() {
        return startSoc;
    }

    Sum soc(int t) {
        return new Sum().add(1 / battery.kwh(), energy[t]);
    }

    Variable charge(int t) {
        return charge[t];
    }

    Variable discharge(int t) {
        return discharge[t];
    }

    /** The kW that go in and straight out again. A lossless battery burns nothing: its net power is as good. */
    double burntKw(int t, double[] values) {
        double both = Math.min(values[charge[t].getIndex().index], values[discharge[t].getIndex().index]);
        return both > BURN_KW && battery.chargeEfficiency() * battery.dischargeEfficiency() < 1 ? both : 0;
    }

    /**
     * Adds linear rows that every valid plan keeps and that leave less room to burn: neither direction may count on the
     * other within the step. Returns whether they are new.
     */
    boolean discourageBurning(int t) {
        if (discouraged.get(t)) {
            return false;
        }
        discouraged.set(t);
        program.atMost(Sum.of(charge[t]).add(mostChargeKw() / mostDischargeKw(), discharge[t]), mostChargeKw());
        program.atMost(kwhBefore(t).add(storedPerKw(), charge[t]), mostKwh);
        program.between(leastKwh, kwhBefore(t).add(-drawnPerKw(), discharge[t]), Double.POSITIVE_INFINITY);
        return true;
    }

    /** Adds the binary that chooses between charging and discharging. Returns whether it is new. */
    boolean forbidBurning(int t) {
        if (forbidden.get(t) || mostChargeKw() == 0 || mostDischargeKw() == 0) {
            return false;
        }
        forbidden.set(t);
        discourageBurning(t);
        Variable charging = program.binary(0);
        program.atMost(Sum.of(charge[t]).add(-mostChargeKw(), charging), 0);
        program.atMost(Sum.of(discharge[t]).add(mostDischargeKw(), charging), mostDischargeKw());
        return true;
    }

    private double mostChargeKw() {
        return Math.min(battery.maxChargeKw(), (mostKwh - leastKwh) / storedPerKw());
    }

    private double mostDischargeKw() {
        return Math.min(battery.maxDischargeKw(), (mostKwh - leastKwh) / drawnPerKw());
    }

    private double storedPerKw() {
        return battery.chargeEfficiency() * hours;
    }

    private double drawnPerKw() {
        return hours / battery.dischargeEfficiency();
    }

    private Sum kwhBefore(int t) {
        return t == 0 ? Sum.of(startSoc * battery.kwh()) : Sum.of(energy[t - 1]);
    }
}
