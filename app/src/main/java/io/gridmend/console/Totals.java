package io.gridmend.console;

import io.gridmend.network.Battery;
import io.gridmend.network.Device;
import io.gridmend.network.Load;
import io.gridmend.network.Pv;
import io.gridmend.network.Turbine;
import io.gridmend.plan.Schedule;
import io.gridmend.plan.Service;
import io.gridmend.study.Event;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A plan's energy over its horizon, for the whole network or for one bus. */
final class Totals {
    private final Answer answer;
    private final Event event;
    private final Schedule schedule;
    private final Optional<String> busId;

    Totals(Answer answer, Optional<String> busId) {
        this.answer = answer;
        this.event = answer.event();
        this.schedule = answer.solution().schedule();
        this.busId = busId;
    }

    double shedKwh() {
        return Service.of(event, answer.solution(), devices(Load.class)).unservedKwh();
    }

    double criticalShedKwh() {
        return Service.of(
                        event,
                        answer.solution(),
                        devices(Load.class).stream().filter(Load::critical).toList())
                .unservedKwh();
    }

    double solarAvailableKwh() {
        return energy(sum(Pv.class, pv -> step -> event.availableKw(pv, step)));
    }

    double curtailedKwh() {
        return energy(curtailedKw());
    }

    /** Charge less discharge, at the terminals. */
    double netChargeKwh() {
        return -energy(outputKw(Battery.class));
    }

    double turbineKwh() {
        return energy(outputKw(Turbine.class));
    }

    IntToDoubleFunction shedKw() {
        return sum(
                Load.class,
                load -> step -> Math.max(
                        0, event.demandKw(load, step) - schedule.kw(load).at(step)));
    }

    IntToDoubleFunction curtailedKw() {
        return sum(
                Pv.class,
                pv -> step -> Math.max(
                        0, event.availableKw(pv, step) - schedule.kw(pv).at(step)));
    }

    IntToDoubleFunction outputKw(Class<? extends Device> type) {
        return sum(type, device -> schedule.kw(device)::at);
    }

    boolean has(Class<? extends Device> type) {
        return !devices(type).isEmpty();
    }

    /** The SOC of the batteries taken as one, at the end of each step. */
    IntToDoubleFunction soc() {
        double capacity = capacityKwh();
        return sum(Battery.class, battery -> step -> schedule.soc(battery).at(step) * battery.kwh() / capacity);
    }

    double initialSoc() {
        return devices(Battery.class).stream()
                        .mapToDouble(battery -> event.initialSoc(battery) * battery.kwh())
                        .sum()
                / capacityKwh();
    }

    private double capacityKwh() {
        return devices(Battery.class).stream().mapToDouble(Battery::kwh).sum();
    }

    private <T extends Device> IntToDoubleFunction sum(Class<T> type, Function<T, IntToDoubleFunction> series) {
        List<IntToDoubleFunction> parts = devices(type).stream().map(series).toList();
        return step ->
                parts.stream().mapToDouble(part -> part.applyAsDouble(step)).sum();
    }

    private double energy(IntToDoubleFunction kw) {
        return IntStream.range(0, event.horizon().steps()).mapToDouble(kw).sum()
                * event.horizon().stepHours();
    }

    private <T extends Device> List<T> devices(Class<T> type) {
        return event.network().devices(type).stream()
                .filter(device -> busId.map(device.bus()::equals).orElse(true))
                .toList();
    }
}
