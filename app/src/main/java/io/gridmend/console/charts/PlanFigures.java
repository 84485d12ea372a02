package io.gridmend.console.charts;

import io.gridmend.console.picture.Ink;
import io.gridmend.console.picture.Theme;
import io.gridmend.network.Battery;
import io.gridmend.network.Bus;
import io.gridmend.network.Device;
import io.gridmend.network.Element;
import io.gridmend.network.Grid;
import io.gridmend.network.Kind;
import io.gridmend.network.Line;
import io.gridmend.network.Load;
import io.gridmend.network.Network;
import io.gridmend.network.Pv;
import io.gridmend.network.Turbine;
import io.gridmend.plan.Schedule;
import io.gridmend.plan.Solution;
import io.gridmend.powerflow.AcResult;
import io.gridmend.study.Event;
import io.gridmend.study.Series;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The figures of a plan. */
final class PlanFigures {
    private static final double NOTHING_KW = 1e-3;

    private final Event event;
    private final Network network;
    private final Solution solution;
    private final Schedule schedule;

    PlanFigures(Event event, Solution solution) {
        this.event = event;
        this.network = event.network();
        this.solution = solution;
        this.schedule = solution.schedule();
    }

    Figure soc() {
        List<Battery> batteries = network.devices(Battery.class);
        List<Curve> curves = new ArrayList<>();
        for (Battery battery : batteries) {
            Series soc = schedule.soc(battery);
            curves.add(Curve.ofInstants(
                            battery.id(),
                            Colours.of(Kind.BATTERY, curves.size()),
                            event,
                            100 * event.initialSoc(battery),
                            step -> 100 * soc.at(step))
                    .of(battery));
        }
        List<Double> floors = batteries.stream().map(Battery::minSoc).distinct().toList();
        return Figure.overTime("State of charge", Figure.Measure.SOC, curves, "This case has no batteries.")
                .withLimits(floors.size() == 1 ? List.of(new Figure.Limit("Minimum", 100 * floors.get(0))) : List.of());
    }

    Figure batteryPower() {
        return power(
                "Battery power (discharge is positive)",
                InputFigures.each(event, Battery.class, this::kw),
                "This case has no batteries.");
    }

    Figure turbines() {
        return power(
                "Turbine dispatch", InputFigures.each(event, Turbine.class, this::kw), "This case has no turbines.");
    }

    Figure voltageByBus(int step) {
        List<Curve> curves = List.of(
                byBus("At " + event.timeOf(step), Ink.GRID, Curve.Style.DOTS, series -> series.at(step)),
                byBus(
                        "Highest",
                        Ink.STORAGE,
                        Curve.Style.STEPS,
                        series -> series.stream().max().orElseThrow()),
                byBus(
                        "Lowest",
                        Ink.TURBINE,
                        Curve.Style.STEPS,
                        series -> series.stream().min().orElseThrow()));
        boolean anyLive = network.buses().stream().anyMatch(this::isLive);
        return new Figure(
                "Voltage by bus",
                Figure.Measure.VOLTAGE,
                network.buses(),
                anyLive ? curves : List.of(),
                voltageLimits(),
                "Every bus is dead.");
    }

    Figure voltageOverTime() {
        List<Curve> curves = new ArrayList<>();
        for (Bus bus : network.buses()) {
            if (isLive(bus)) {
                curves.add(Curve.ofSteps(
                                "Bus " + bus.id(),
                                Colours.of(Kind.BUS, network.busIndex(bus.id())),
                                Curve.Style.STEPS,
                                event,
                                schedule.voltagePu(bus)::at)
                        .of(bus));
            }
        }
        return Figure.overTime("Voltage over time", Figure.Measure.VOLTAGE, curves, "Every bus is dead.")
                .withLimits(voltageLimits());
    }

    Figure acByBus(AcResult ac, int step) {
        Series exact = Series.tabulate(
                network.buses().size(),
                i -> isLive(network.buses().get(i))
                        ? acVoltage(ac, network.buses().get(i)).at(step)
                        : Double.NaN);
        List<Curve> curves = List.of(
                new Curve(
                        "AC at " + event.timeOf(step),
                        Optional.empty(),
                        Colours.of(Ink.GRID),
                        Curve.Style.DOTS,
                        0,
                        1,
                        exact),
                byBus("Linear", Ink.TURBINE, Curve.Style.STEPS, series -> series.at(step)));
        return new Figure(
                "AC and linear voltage by bus",
                Figure.Measure.VOLTAGE,
                network.buses(),
                network.buses().stream().anyMatch(this::isLive) ? curves : List.of(),
                voltageLimits(),
                "Every bus is dead.");
    }

    Figure acRange(AcResult ac) {
        List<Bus> live = network.buses().stream().filter(this::isLive).toList();
        List<Curve> curves = live.isEmpty()
                ? List.of()
                : List.of(
                        extreme(
                                "Lowest, AC",
                                Ink.GRID,
                                live.stream().map(bus -> acVoltage(ac, bus)).toList(),
                                Math::min),
                        extreme(
                                "Lowest, linear",
                                Ink.TURBINE,
                                live.stream().map(schedule::voltagePu).toList(),
                                Math::min),
                        extreme(
                                "Highest, AC",
                                Ink.STORAGE,
                                live.stream().map(bus -> acVoltage(ac, bus)).toList(),
                                Math::max),
                        extreme(
                                "Highest, linear",
                                Ink.SOLAR,
                                live.stream().map(schedule::voltagePu).toList(),
                                Math::max));
        return Figure.overTime("AC and linear voltage", Figure.Measure.VOLTAGE, curves, "Every bus is dead.")
                .withLimits(voltageLimits());
    }

    private Curve extreme(String name, Ink ink, List<Series> voltages, DoubleBinaryOperator pick) {
        return Curve.ofSteps(
                name,
                Colours.of(ink),
                Curve.Style.STEPS,
                event,
                step -> voltages.stream()
                        .mapToDouble(series -> series.at(step))
                        .reduce(pick)
                        .orElseThrow());
    }

    private static Series acVoltage(AcResult ac, Bus bus) {
        return Objects.requireNonNull(ac.voltagesPu().get(bus.id()));
    }

    Figure flows() {
        List<Curve> curves = new ArrayList<>();
        for (Line line : network.lines()) {
            curves.add(Curve.ofSteps(
                            "Line " + line.id(),
                            Colours.of(Kind.LINE, curves.size()),
                            Curve.Style.STEPS,
                            event,
                            schedule.kw(line)::at)
                    .of(line));
        }
        return power("Line flows (positive from a line's first bus to its second)", curves, "This case has no lines.");
    }

    /** Served and shed load, stacked up to the demand. */
    Figure service(String title, boolean... classes) {
        List<Curve> curves = new ArrayList<>();
        List<Load> all = new ArrayList<>();
        for (boolean critical : classes) {
            List<Load> loads = network.devices(Load.class).stream()
                    .filter(load -> load.critical() == critical)
                    .toList();
            String name = critical ? "Critical" : "Interruptible";
            all.addAll(loads);
            curves.add(stacked(name + " served", Colours.ofClass(critical), loads, this::kw));
            curves.add(stacked(name + " shed", Colours.of(critical ? Ink.FAULT : Ink.SHED), loads, this::shedKw));
        }
        curves.removeIf(PlanFigures::isNothing);
        if (!all.isEmpty()) {
            curves.add(demand(all));
        }
        return power(title, curves, "This case has no such loads.");
    }

    Figure serviceByLoad() {
        return power("Load served", withReferences(Load.class, " demand", event::demandKw), "This case has no loads.");
    }

    Figure curtailment() {
        return power(
                "Solar curtailed",
                InputFigures.each(
                        event, Pv.class, (pv, step) -> Math.max(0, event.availableKw(pv, step) - kw(pv, step))),
                "This case has no PV.");
    }

    Figure solarOutput() {
        return power(
                "Solar output", withReferences(Pv.class, " available", event::availableKw), "This case has no PV.");
    }

    /** Supply above the axis; what is stored or exported, below. Their sum is the demand. */
    Figure balance() {
        List<Battery> batteries = network.devices(Battery.class);
        List<Grid> grids = network.devices(Grid.class);
        List<Load> loads = network.devices(Load.class);
        List<Curve> curves = new ArrayList<>(List.of(
                stacked("Import", Colours.of(Ink.GRID), grids, (grid, step) -> Math.max(0, kw(grid, step))),
                stacked("Turbines", Colours.of(Ink.TURBINE), network.devices(Turbine.class), this::kw),
                stacked("Solar", Colours.of(Ink.SOLAR), network.devices(Pv.class), this::kw),
                stacked(
                        "Discharge",
                        Colours.of(Ink.STORAGE),
                        batteries,
                        (battery, step) -> Math.max(0, kw(battery, step))),
                stacked("Unserved", Colours.of(Ink.FAULT), loads, this::shedKw),
                stacked(
                        "Charge",
                        theme -> theme.faded(theme.colour(Ink.STORAGE), 0.5),
                        batteries,
                        (battery, step) -> Math.min(0, kw(battery, step))),
                stacked(
                        "Export",
                        theme -> theme.faded(theme.colour(Ink.GRID), 0.5),
                        grids,
                        (grid, step) -> Math.min(0, kw(grid, step)))));
        curves.removeIf(PlanFigures::isNothing);
        curves.add(demand(loads));
        return power("Supply and demand", curves, "");
    }

    private <T extends Device> List<Curve> withReferences(
            Class<T> type, String suffix, InputFigures.StepValue<T> reference) {
        List<Curve> curves = new ArrayList<>(InputFigures.each(event, type, this::kw));
        for (Curve curve : InputFigures.each(event, type, reference)) {
            curves.add(new Curve(
                    curve.name() + suffix,
                    curve.element(),
                    curve.colour(),
                    Curve.Style.REFERENCE,
                    curve.start(),
                    curve.spacing(),
                    curve.values()));
        }
        return curves;
    }

    private Curve demand(List<Load> loads) {
        return Curve.ofSteps(
                "Demand",
                Colours.of(Ink.TEXT),
                Curve.Style.REFERENCE,
                event,
                step -> InputFigures.sum(loads, load -> event.demandKw(load, step)));
    }

    private <T> Curve stacked(
            String name, Function<Theme, Color> colour, List<T> devices, InputFigures.StepValue<T> value) {
        return Curve.ofSteps(
                name,
                colour,
                Curve.Style.STACKED,
                event,
                step -> InputFigures.sum(devices, device -> value.of(device, step)));
    }

    private Curve byBus(String name, Ink ink, Curve.Style style, ToDoubleFunction<Series> value) {
        List<Bus> buses = network.buses();
        Series values = Series.tabulate(
                buses.size(),
                i -> isLive(buses.get(i)) ? value.applyAsDouble(schedule.voltagePu(buses.get(i))) : Double.NaN);
        return new Curve(name, Optional.empty(), Colours.of(ink), style, 0, 1, values);
    }

    private List<Figure.Limit> voltageLimits() {
        return List.of(
                new Figure.Limit("Minimum", event.source().minVoltagePu()),
                new Figure.Limit("Maximum", event.source().maxVoltagePu()));
    }

    /** What is dead depends on the event alone, so the first window speaks for all. */
    private boolean isLive(Bus bus) {
        return !solution.windowAt(0).deadBuses().contains(bus.id());
    }

    private double kw(Element element, int step) {
        return schedule.kw(element).at(step);
    }

    private double shedKw(Load load, int step) {
        return Math.max(0, event.demandKw(load, step) - kw(load, step));
    }

    private static boolean isNothing(Curve curve) {
        return curve.values().stream().allMatch(kw -> Math.abs(kw) < NOTHING_KW);
    }

    private static Figure power(String title, List<Curve> curves, String whenEmpty) {
        return Figure.overTime(title, Figure.Measure.POWER, curves, whenEmpty);
    }
}
