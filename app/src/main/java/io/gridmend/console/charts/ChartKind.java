package io.gridmend.console.charts;

import io.gridmend.console.reading.Situation;
import io.gridmend.network.Kind;
import java.util.Optional;

/** The charts on offer: each is one view under one tab. */
enum ChartKind {
    SOC("SOC", "SOC"),
    BATTERY_POWER("SOC", "Power"),
    TURBINES("Turbines", "Dispatch"),
    VOLTAGE_BY_BUS("Voltage", "By bus"),
    VOLTAGE_OVER_TIME("Voltage", "Over time"),
    VOLTAGE_AC("Voltage", "AC by bus"),
    VOLTAGE_AC_RANGE("Voltage", "AC over time"),
    FLOWS("Flows", "Flows"),
    SERVED("Load served", "All"),
    CRITICAL_SERVED("Load served", "Critical"),
    INTERRUPTIBLE_SERVED("Load served", "Interruptible"),
    SERVED_BY_LOAD("Load served", "By load"),
    CURTAILMENT("Solar", "Curtailed"),
    SOLAR_OUTPUT("Solar", "Output"),
    BALANCE("Balance", "Balance"),
    INPUTS("Inputs", "Totals"),
    INPUTS_BY_UNIT("Inputs", "By unit"),
    CAPACITY("Inputs", "Capacity by bus");

    private final String tab;
    private final String view;

    ChartKind(String tab, String view) {
        this.tab = tab;
        this.view = view;
    }

    String tab() {
        return tab;
    }

    String view() {
        return view;
    }

    boolean needsPlan() {
        return !tab.equals(INPUTS.tab);
    }

    /** The chart that has an element's own curve. */
    static Optional<ChartKind> of(Kind kind) {
        return switch (kind) {
            case BUS -> Optional.of(VOLTAGE_OVER_TIME);
            case LINE -> Optional.of(FLOWS);
            case GRID -> Optional.of(BALANCE);
            case LOAD -> Optional.of(SERVED_BY_LOAD);
            case TURBINE -> Optional.of(TURBINES);
            case PV -> Optional.of(SOLAR_OUTPUT);
            case BATTERY -> Optional.of(SOC);
            case CAPACITOR -> Optional.empty();
        };
    }

    Figure figure(Situation situation, int step) {
        InputFigures inputs = new InputFigures(situation.event());
        Optional<PlanFigures> plan = situation.solution().map(solution -> new PlanFigures(situation.event(), solution));
        Optional<Figure> figure =
                switch (this) {
                    case SOC -> plan.map(PlanFigures::soc);
                    case BATTERY_POWER -> plan.map(PlanFigures::batteryPower);
                    case TURBINES -> plan.map(PlanFigures::turbines);
                    case VOLTAGE_BY_BUS ->
                        plan.map(figures ->
                                figures.voltageByBus(situation.at(step).step()));
                    case VOLTAGE_OVER_TIME -> plan.map(PlanFigures::voltageOverTime);
                    case VOLTAGE_AC ->
                        plan.map(figures -> figures.acByBus(
                                situation.ac().orElseThrow(), situation.at(step).step()));
                    case VOLTAGE_AC_RANGE ->
                        plan.map(figures -> figures.acRange(situation.ac().orElseThrow()));
                    case FLOWS -> plan.map(PlanFigures::flows);
                    case SERVED -> plan.map(figures -> figures.service("Load served against demand", true, false));
                    case CRITICAL_SERVED ->
                        plan.map(figures -> figures.service("Critical load served against demand", true));
                    case INTERRUPTIBLE_SERVED ->
                        plan.map(figures -> figures.service("Interruptible load served against demand", false));
                    case SERVED_BY_LOAD -> plan.map(PlanFigures::serviceByLoad);
                    case CURTAILMENT -> plan.map(PlanFigures::curtailment);
                    case SOLAR_OUTPUT -> plan.map(PlanFigures::solarOutput);
                    case BALANCE -> plan.map(PlanFigures::balance);
                    case INPUTS -> Optional.of(inputs.totals());
                    case INPUTS_BY_UNIT -> Optional.of(inputs.byUnit());
                    case CAPACITY -> Optional.of(inputs.capacity());
                };
        return figure.orElseGet(() -> Figure.empty("This chart appears once there is a plan."));
    }
}
