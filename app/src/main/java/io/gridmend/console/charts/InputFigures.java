package io.gridmend.console.charts;

import io.gridmend.console.picture.Ink;
import io.gridmend.console.picture.Theme;
import io.gridmend.network.Battery;
import io.gridmend.network.Device;
import io.gridmend.network.Load;
import io.gridmend.network.Network;
import io.gridmend.network.Pv;
import io.gridmend.network.Turbine;
import io.gridmend.study.Event;
import io.gridmend.study.Series;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of what an event gives: its demand, its sun and what is installed. They need no plan. */
final class InputFigures {
    private final Event event;
    private final Network network;

    InputFigures(Event event) {
        this.event = event;
        this.network = event.network();
    }

    Figure totals() {
        List<Curve> curves = new ArrayList<>();
        for (boolean critical : new boolean[] {true, false}) {
            List<Load> loads = network.devices(Load.class).stream()
                    .filter(load -> load.critical() == critical)
                    .toList();
            if (!loads.isEmpty()) {
                curves.add(Curve.ofSteps(
                        critical ? "Critical demand" : "Interruptible demand",
                        Colours.ofClass(critical),
                        Curve.Style.STEPS,
                        event,
                        step -> sum(loads, load -> event.demandKw(load, step))));
            }
        }
        List<Pv> units = network.devices(Pv.class);
        if (!units.isEmpty()) {
            curves.add(Curve.ofSteps(
                    "Solar available",
                    Colours.of(Ink.SOLAR),
                    Curve.Style.STEPS,
                    event,
                    step -> sum(units, pv -> event.availableKw(pv, step))));
        }
        return Figure.overTime(
                "Load and solar inputs", Figure.Measure.POWER, curves, "This case has no loads and no PV.");
    }

    Figure byUnit() {
        List<Curve> curves = new ArrayList<>(each(event, Load.class, (load, step) -> event.demandKw(load, step)));
        curves.addAll(each(event, Pv.class, (pv, step) -> event.availableKw(pv, step)));
        return Figure.overTime(
                "Demand of each load, and solar available at each PV unit",
                Figure.Measure.POWER,
                curves,
                "This case has no loads and no PV.");
    }

    Figure capacity() {
        List<Curve> curves = Stream.of(
                        installed("Load", Colours.ofClass(false), Load.class, Load::kw),
                        installed("PV", Colours.of(Ink.SOLAR), Pv.class, Pv::kw),
                        installed("Turbines", Colours.of(Ink.TURBINE), Turbine.class, Turbine::maxKw),
                        installed("Batteries", Colours.of(Ink.STORAGE), Battery.class, Battery::maxDischargeKw))
                .filter(curve -> curve.values().sum() > 0)
                .toList();
        return new Figure(
                "Installed capacity by bus",
                Figure.Measure.POWER,
                network.buses(),
                curves,
                List.of(),
                "Nothing is installed in this case.");
    }

    /** A value of a device during a step. */
    interface StepValue<T> {
        double of(T device, int step);
    }

    /** A curve for each device of a type, in the device's own colour. */
    static <T extends Device> List<Curve> each(Event event, Class<T> type, StepValue<T> value) {
        List<T> devices = event.network().devices(type);
        return IntStream.range(0, devices.size())
                .mapToObj(i -> {
                    T device = devices.get(i);
                    return Curve.ofSteps(
                                    device.id(),
                                    Colours.of(device.kind(), i),
                                    Curve.Style.STEPS,
                                    event,
                                    step -> value.of(device, step))
                            .of(device);
                })
                .toList();
    }

    static <T> double sum(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).sum();
    }

    private <T extends Device> Curve installed(
            String name, Function<Theme, Color> colour, Class<T> type, ToDoubleFunction<T> kw) {
        double[] atBus = new double[network.buses().size()];
        network.devices(type).forEach(device -> atBus[network.busIndex(device.bus())] += kw.applyAsDouble(device));
        return new Curve(name, Optional.empty(), colour, Curve.Style.BARS, 0, 1, Series.of(atBus));
    }
}
