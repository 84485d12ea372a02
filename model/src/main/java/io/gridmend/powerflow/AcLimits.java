package io.gridmend.powerflow;

import io.gridmend.network.Battery;
import io.gridmend.network.Bus;
import io.gridmend.network.Element;
import io.gridmend.network.Grid;
import io.gridmend.network.Line;
import io.gridmend.network.Source;
import io.gridmend.network.Turbine;
import io.gridmend.plan.Limit;
import io.gridmend.study.Event;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Watches the limits through an AC check, and follows each lead's output and stored energy from step to step. */
final class AcLimits {
    private static final double KW = 0.01;
    private static final double PU = 1e-5;
    private static final double SOC = 1e-5;

    private final Event event;
    private final Map<List<Object>, AcViolation> worst = new LinkedHashMap<>();
    private final Map<Source, Double> lastKw = new HashMap<>();
    private final Map<Battery, Double> socs = new HashMap<>();

    AcLimits(Event event) {
        this.event = event;
    }

    void voltage(Bus bus, int step, double pu) {
        within(
                Limit.MIN_VOLTAGE,
                Limit.MAX_VOLTAGE,
                bus,
                step,
                pu,
                event.source().minVoltagePu(),
                event.source().maxVoltagePu(),
                PU);
    }

    void rating(Line line, int step, double kva) {
        within(Limit.RATING, Limit.RATING, line, step, kva, 0, line.ratingKva(), KW);
    }

    void power(Source lead, int step, Complex power) {
        if (lead instanceof Grid grid) {
            within(Limit.MIN_KW, Limit.MAX_KW, grid, step, power.re(), -grid.maxExportKw(), grid.maxImportKw(), KW);
        } else if (lead instanceof Turbine turbine) {
            within(Limit.MIN_KW, Limit.MAX_KW, turbine, step, power.re(), turbine.minKw(), turbine.maxKw(), KW);
            within(Limit.KVAR, Limit.KVAR, turbine, step, power.im(), -turbine.maxKvar(), turbine.maxKvar(), KW);
        } else if (lead instanceof Battery battery) {
            within(
                    Limit.MIN_KW,
                    Limit.MAX_KW,
                    battery,
                    step,
                    power.re(),
                    -battery.maxChargeKw(),
                    battery.maxDischargeKw(),
                    KW);
            within(Limit.KVAR, Limit.KVAR, battery, step, power.im(), -battery.maxKvar(), battery.maxKvar(), KW);
        }
    }

    /** The limits that link steps. Call it for every step of a plan in order. */
    void follow(Source lead, int step, double kw) {
        double hours = event.horizon().stepHours();
        if (lead instanceof Turbine turbine) {
            double change =
                    kw - lastKw.getOrDefault(turbine, turbine.initialKw().orElse(kw));
            within(
                    Limit.RAMP,
                    Limit.RAMP,
                    turbine,
                    step,
                    change,
                    -turbine.rampDownKwPerHour() * hours,
                    turbine.rampUpKwPerHour() * hours,
                    KW);
            lastKw.put(turbine, kw);
        } else if (lead instanceof Battery battery) {
            double first = event.initialSoc(battery);
            double soc = socs.getOrDefault(battery, first) - battery.drawnKw(kw) * hours / battery.kwh();
            within(
                    Limit.MIN_SOC,
                    Limit.MAX_SOC,
                    battery,
                    step,
                    soc,
                    Math.min(first, battery.minSoc()),
                    Math.max(first, battery.maxSoc()),
                    SOC);
            socs.put(battery, soc);
        }
    }

    /** By limit, the worst first. */
    List<AcViolation> violations() {
        return worst.values().stream()
                .sorted(Comparator.comparing(AcViolation::limit).thenComparingDouble(violation -> -violation.excess()))
                .toList();
    }

    private void within(
            Limit low,
            Limit high,
            Element element,
            int step,
            double value,
            double least,
            double most,
            double tolerance) {
        if (value < least - tolerance || value > most + tolerance) {
            AcViolation found = new AcViolation(
                    value < least ? low : high, element, step, 1, value, value < least ? least + 0.0 : most);
            worst.merge(List.of(found.limit(), element), found, (before, now) -> {
                AcViolation worse = now.excess() > before.excess() ? now : before;
                return new AcViolation(
                        worse.limit(), element, worse.step(), before.steps() + 1, worse.value(), worse.bound());
            });
        }
    }
}
