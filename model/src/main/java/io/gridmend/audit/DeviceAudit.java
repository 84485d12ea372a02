package io.gridmend.audit;

import io.gridmend.network.Battery;
import io.gridmend.network.Capacitor;
import io.gridmend.network.Device;
import io.gridmend.network.Grid;
import io.gridmend.network.Load;
import io.gridmend.network.Pv;
import io.gridmend.network.Turbine;
import io.gridmend.plan.Schedule;
import io.gridmend.study.Event;

/** Checks each device's power at one step. */
record DeviceAudit(Event event, Energisation energisation, Schedule schedule, Findings findings) {
    void check(int step) {
        for (Device device : event.network().devices()) {
            double kw = device instanceof Capacitor ? 0 : schedule.kw(device).at(step);
            double kvar = schedule.kvar(device).at(step);
            if (!energisation.runs(device)) {
                findings.equal(Rule.DEAD, device, step, "kw, while it is off,", kw, 0, Findings.KW);
                findings.equal(Rule.DEAD, device, step, "kvar, while it is off,", kvar, 0, Findings.KW);
            } else if (device instanceof Load load) {
                load(load, step, kw, kvar);
            } else if (device instanceof Turbine turbine) {
                limits(Rule.TURBINE, turbine, step, turbine.minKw(), turbine.maxKw(), turbine.maxKvar());
                ramp(turbine, step, kw);
            } else if (device instanceof Pv pv) {
                limits(Rule.PV, pv, step, 0, event.availableKw(pv, step), pv.maxKvar());
            } else if (device instanceof Battery battery) {
                limits(
                        Rule.BATTERY,
                        battery,
                        step,
                        -battery.maxChargeKw(),
                        battery.maxDischargeKw(),
                        battery.maxKvar());
            } else if (device instanceof Grid grid) {
                findings.within(Rule.GRID, grid, step, "kw", kw, -grid.maxExportKw(), grid.maxImportKw(), Findings.KW);
            } else if (device instanceof Capacitor capacitor) {
                double voltage =
                        schedule.voltagePu(event.network().bus(capacitor.bus())).at(step);
                findings.equal(
                        Rule.CAPACITOR,
                        capacitor,
                        step,
                        "kvar",
                        kvar,
                        capacitor.kvar() * (2 * voltage - 1),
                        Findings.KW);
            }
        }
    }

    private void limits(Rule rule, Device device, int step, double leastKw, double mostKw, double mostKvar) {
        findings.within(rule, device, step, "kw", schedule.kw(device).at(step), leastKw, mostKw, Findings.KW);
        findings.within(rule, device, step, "kvar", schedule.kvar(device).at(step), -mostKvar, mostKvar, Findings.KW);
    }

    /** The share is read from the larger of the two demands, where rounding blurs it least. */
    private void load(Load load, int step, double kw, double kvar) {
        double wantedKw = event.demandKw(load, step);
        double wantedKvar = event.demandKvar(load, step);
        findings.within(Rule.LOAD, load, step, "kw", kw, 0, wantedKw, Findings.KW);
        findings.within(
                Rule.LOAD, load, step, "kvar", kvar, Math.min(0, wantedKvar), Math.max(0, wantedKvar), Findings.KW);
        if (Math.abs(wantedKvar) > wantedKw) {
            findings.equal(
                    Rule.LOAD,
                    load,
                    step,
                    "kw, at the share of its kvar,",
                    kw,
                    wantedKw * kvar / wantedKvar,
                    Findings.KW);
        } else if (wantedKw > 0) {
            findings.equal(
                    Rule.LOAD,
                    load,
                    step,
                    "kvar, at the share of its kw,",
                    kvar,
                    wantedKvar * kw / wantedKw,
                    Findings.KW);
        }
    }

    private void ramp(Turbine turbine, int step, double kw) {
        double before = step == 0
                ? turbine.initialKw().orElse(kw)
                : schedule.kw(turbine).at(step - 1);
        double hours = event.horizon().stepHours();
        findings.within(
                Rule.RAMP,
                turbine,
                step,
                "the change in kw",
                kw - before,
                -turbine.rampDownKwPerHour() * hours,
                turbine.rampUpKwPerHour() * hours,
                Findings.KW);
    }
}
