package io.gridmend.audit;

import io.gridmend.network.Battery;
import io.gridmend.network.Bus;
import io.gridmend.network.Device;
import io.gridmend.network.Grid;
import io.gridmend.network.Line;
import io.gridmend.network.Source;
import io.gridmend.network.Turbine;
import io.gridmend.study.Event;
import io.gridmend.study.Isolation;
import io.gridmend.study.Scenario;
import io.gridmend.study.SwitchPosition;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jgrapht.alg.util.UnionFind;

/** Which buses must be live, who leads them and which switches may move: the audit's own reading of the event. */
final class Energisation {
    private final Event event;
    private final Set<String> faulted = new HashSet<>();
    private final UnionFind<String> regions;
    private final Set<String> liveRegions = new HashSet<>();
    private final Map<String, Double> setPoints = new HashMap<>();

    Energisation(Event event) {
        this.event = event;
        if (event.scenario().isolation() == Isolation.ZONE) {
            UnionFind<String> zones = joinedBy(this::isStuckClosed);
            Set<String> hit = event.network().lines().stream()
                    .filter(line -> event.isOut(line) && isStuckClosed(line))
                    .map(line -> zones.find(line.to()))
                    .collect(Collectors.toSet());
            event.network().buses().stream()
                    .map(Bus::id)
                    .filter(id -> hit.contains(zones.find(id)))
                    .forEach(faulted::add);
        }
        regions = joinedBy(line -> !isIsolating(line) && (isOperable(line) || isStuckClosed(line)));
        List<Source> sources = event.network().devices(Source.class).stream()
                .filter(source -> !event.isOut(source) && !faulted.contains(source.bus()))
                .toList();
        sources.stream().filter(Grid.class::isInstance).forEach(this::lead);
        // The sort is stable, and devices come turbines first, in file order.
        for (Source unit : sources.stream()
                .filter(source -> formingKw(source) >= 0)
                .sorted(Comparator.comparingDouble(Energisation::formingKw).reversed())
                .toList()) {
            if (!isLive(unit.bus())) {
                lead(unit);
            }
        }
    }

    boolean isLive(String bus) {
        return liveRegions.contains(regions.find(bus));
    }

    boolean runs(Device device) {
        return isLive(device.bus()) && !event.isOut(device);
    }

    String regionOf(String bus) {
        return regions.find(bus);
    }

    /** The voltage at which each lead bus is held. */
    Map<String, Double> setPoints() {
        return setPoints;
    }

    /** Whether the line must be closed or open; empty where the plan may choose. */
    Optional<Boolean> mustBeClosed(Line line) {
        if (isIsolating(line)) {
            return Optional.of(false);
        }
        if (!isOperable(line)) {
            return Optional.of(isStuckClosed(line));
        }
        return isLive(line.to()) ? Optional.empty() : Optional.of(!line.normallyOpen());
    }

    UnionFind<String> joinedBy(Predicate<Line> joins) {
        UnionFind<String> sets =
                new UnionFind<>(event.network().buses().stream().map(Bus::id).collect(Collectors.toSet()));
        event.network().lines().stream().filter(joins).forEach(line -> sets.union(line.from(), line.to()));
        return sets;
    }

    private void lead(Source source) {
        liveRegions.add(regions.find(source.bus()));
        setPoints.putIfAbsent(source.bus(), source.voltagePu());
    }

    private static double formingKw(Source source) {
        if (source instanceof Turbine turbine && turbine.gridForming()) {
            return turbine.maxKw();
        }
        return source instanceof Battery battery && battery.gridForming() ? battery.maxDischargeKw() : -1;
    }

    private boolean isIsolating(Line line) {
        return event.isOut(line)
                || (isOperable(line) && (faulted.contains(line.from()) || faulted.contains(line.to())));
    }

    private boolean isOperable(Line line) {
        Scenario scenario = event.scenario();
        return line.rcs()
                && !scenario.unavailableSwitches().contains(line.id())
                && !scenario.hold().containsKey(line.id());
    }

    private boolean isStuckClosed(Line line) {
        SwitchPosition normal = line.normallyOpen() ? SwitchPosition.OPEN : SwitchPosition.CLOSED;
        return !isOperable(line) && event.scenario().hold().getOrDefault(line.id(), normal) == SwitchPosition.CLOSED;
    }
}
