package io.gridmend.audit;

import io.gridmend.network.Battery;
import io.gridmend.plan.Schedule;
import io.gridmend.plan.Window;
import io.gridmend.study.Event;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Checks stored energy and fairness over a window. */
record StorageAudit(Event event, Energisation energisation, Schedule schedule, Findings findings) {
    void check(Window window) {
        List<Battery> batteries = event.network().devices(Battery.class);
        batteries.forEach(battery -> energy(battery, window));
        event.scenario()
                .socFairness()
                .ifPresent(allowed -> batteries.stream()
                        .filter(energisation::runs)
                        .collect(Collectors.groupingBy(
                                battery -> energisation.regionOf(battery.bus()),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values()
                        .forEach(group -> fairness(group, allowed, window)));
    }

    /** SOC must follow from net power, which it cannot if the battery charges and discharges in one step. */
    private void energy(Battery battery, Window window) {
        double start = socBefore(battery, window.firstStep());
        double expected = start;
        double tolerance = Findings.SOC + 1e-4 / battery.kwh();
        for (int step = window.firstStep(); step < window.endStep(); step++) {
            double kw = schedule.kw(battery).at(step);
            double storedKw = kw < 0 ? -kw * battery.chargeEfficiency() : -kw / battery.dischargeEfficiency();
            expected += storedKw * event.horizon().stepHours() / battery.kwh();
            double soc = schedule.soc(battery).at(step);
            findings.equal(Rule.SOC, battery, step, "soc, given its kw,", soc, expected, tolerance);
            findings.within(
                    Rule.SOC,
                    battery,
                    step,
                    "soc",
                    soc,
                    Math.min(battery.minSoc(), start),
                    Math.max(battery.maxSoc(), start),
                    Findings.SOC);
        }
    }

    private void fairness(List<Battery> group, double allowed, Window window) {
        double limit = Math.max(allowed, spreadBefore(group, window.firstStep()));
        for (int step = window.firstStep(); step < window.endStep(); step++) {
            findings.within(
                    Rule.FAIRNESS,
                    group.get(0),
                    step,
                    "the SOC spread in its region",
                    spreadBefore(group, step + 1),
                    0,
                    limit,
                    Findings.SOC);
        }
    }

    private double spreadBefore(List<Battery> group, int step) {
        var socs =
                group.stream().mapToDouble(battery -> socBefore(battery, step)).summaryStatistics();
        return socs.getMax() - socs.getMin();
    }

    private double socBefore(Battery battery, int step) {
        return step == 0 ? event.initialSoc(battery) : schedule.soc(battery).at(step - 1);
    }
}
