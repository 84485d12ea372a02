package io.gridmend.console;

import io.gridmend.network.Battery;
import io.gridmend.network.Device;
import io.gridmend.network.Element;
import io.gridmend.network.Line;
import io.gridmend.study.Horizon;
import io.gridmend.study.HorizonChange;
import io.gridmend.study.Isolation;
import io.gridmend.study.Numbers;
import io.gridmend.study.SwitchPosition;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The changes that a user can make to the event. Each is one step to undo. */
final class EventEditor {
    private final CaseViewModel document;

    EventEditor(CaseViewModel document) {
        this.document = document;
    }

    void toggleOutage(Element element) {
        String verb = document.event().isOut(element) ? "clear" : "mark";
        document.edit(
                verb + " outage of " + element.id(),
                scenario -> scenario.withOutages(toggled(scenario.outages(), element.id())));
    }

    /** Whether the line has a switch to make unavailable, or such a mark to clear. */
    void takeOut(List<Element> elements) {
        document.edit(
                "the remedy",
                scenario -> scenario.withOutages(Stream.concat(
                                scenario.outages().stream(), elements.stream().map(Element::id))
                        .collect(Collectors.toCollection(LinkedHashSet::new))));
    }

    boolean canToggleSwitch(Line line) {
        return line.rcs() || isUnavailable(line);
    }

    boolean isUnavailable(Line line) {
        return document.event().scenario().unavailableSwitches().contains(line.id());
    }

    void toggleSwitch(Line line) {
        document.edit(
                "make RCS " + line.id() + (isUnavailable(line) ? " available" : " unavailable"),
                scenario -> scenario.withUnavailableSwitches(toggled(scenario.unavailableSwitches(), line.id())));
    }

    Optional<SwitchPosition> holdOf(Line line) {
        return Optional.ofNullable(document.event().scenario().hold().get(line.id()));
    }

    void hold(Line line, Optional<SwitchPosition> position) {
        document.edit((position.isPresent() ? "hold " : "release ") + line.id(), scenario -> {
            Map<String, SwitchPosition> hold = new LinkedHashMap<>(scenario.hold());
            position.ifPresentOrElse(held -> hold.put(line.id(), held), () -> hold.remove(line.id()));
            return scenario.withHold(hold);
        });
    }

    void clearMarks() {
        document.edit(
                "clear outages and switches",
                scenario -> scenario.withOutages(Set.of())
                        .withUnavailableSwitches(Set.of())
                        .withHold(Map.of()));
    }

    void setIsolation(Isolation isolation) {
        document.edit("change isolation", scenario -> scenario.withIsolation(isolation));
    }

    /** The factor of a load or PV unit, or a battery's initial SOC. */
    double levelOf(Device device) {
        return device instanceof Battery battery
                ? document.event().initialSoc(battery)
                : document.event().scenario().scale().getOrDefault(device.id(), 1.0);
    }

    /** Sets {@link #levelOf} for devices. A device at its usual level needs no entry in the scenario. */
    void setLevel(List<? extends Device> devices, double level) {
        if (devices.stream().allMatch(device -> levelOf(device) == level)) {
            return;
        }
        String whose = devices.size() == 1 ? devices.get(0).id() : devices.size() + " devices";
        document.edit("set " + whose + " to " + Numbers.plain(level * 100) + "%", scenario -> {
            Map<String, Double> scale = new LinkedHashMap<>(scenario.scale());
            Map<String, Double> initialSoc = new LinkedHashMap<>(scenario.initialSoc());
            for (Device device : devices) {
                Map<String, Double> levels = device instanceof Battery ? initialSoc : scale;
                levels.put(device.id(), level);
                levels.remove(device.id(), usualLevelOf(device));
            }
            return scenario.withScale(scale).withInitialSoc(initialSoc);
        });
    }

    static double usualLevelOf(Device device) {
        return device instanceof Battery battery ? battery.initialSoc() : 1;
    }

    void setFairness(OptionalDouble spread) {
        document.edit("change SOC fairness", scenario -> scenario.withSocFairness(spread));
    }

    /**
     * Sets the horizon, keeping in the scenario only what differs from the case's.
     *
     * @throws InvalidInputException if its parts don't fit each other or the profiles
     */
    void setHorizon(Horizon wanted) {
        Horizon usual = document.event().source().horizon();
        if (wanted.equals(document.event().horizon())) {
            return;
        }
        // No window means one for the whole horizon, which must be spelt out to override the case's.
        OptionalDouble window = wanted.windowHours().equals(usual.windowHours())
                ? OptionalDouble.empty()
                : OptionalDouble.of(wanted.windowHours().orElse(wanted.hours()));
        HorizonChange change = new HorizonChange(
                ifOther(wanted.startHour(), usual.startHour()),
                ifOther(wanted.hours(), usual.hours()),
                ifOther(wanted.stepMinutes(), usual.stepMinutes()),
                window);
        document.edit("change horizon", scenario -> scenario.withHorizon(change));
    }

    private static OptionalDouble ifOther(double wanted, double usual) {
        return wanted == usual ? OptionalDouble.empty() : OptionalDouble.of(wanted);
    }

    private static Set<String> toggled(Set<String> ids, String id) {
        Set<String> changed = new LinkedHashSet<>(ids);
        if (!changed.remove(id)) {
            changed.add(id);
        }
        return changed;
    }
}
