package io.gridmend.reasons;

import io.gridmend.network.Bus;
import io.gridmend.network.Device;
import io.gridmend.network.Line;
import io.gridmend.network.Pv;
import io.gridmend.network.Source;
import io.gridmend.study.Event;
import io.gridmend.topology.LineState;
import io.gridmend.topology.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jgrapht.alg.util.UnionFind;

/** Says what cuts a dead bus off from every source. */
final class DeadEnds {
    private final Event event;
    private final Topology topology;

    /** Dead buses that could be joined; each faulted zone is a group of its own. */
    private final UnionFind<String> groups;

    private final Map<String, Reason> known = new HashMap<>();

    DeadEnds(Event event, Topology topology) {
        this.event = event;
        this.topology = topology;
        groups = new UnionFind<>(event.network().buses().stream().map(Bus::id).collect(Collectors.toSet()));
        for (Line line : event.network().lines()) {
            boolean free = event.isOperable(line)
                    && !event.isOut(line)
                    && !topology.inFaultedZone(line.from())
                    && !topology.inFaultedZone(line.to());
            if (free || topology.state(line) == LineState.CLOSED) {
                groups.union(line.from(), line.to());
            }
        }
    }

    Reason why(String bus) {
        return known.computeIfAbsent(groups.find(bus), group -> new Reason(Reason.Cause.NO_PATH, describe(group)));
    }

    private String describe(String group) {
        Predicate<String> inside = bus -> groups.find(bus).equals(group);
        List<Line> touching = event.network().lines().stream()
                .filter(line -> inside.test(line.from()) || inside.test(line.to()))
                .toList();
        if (topology.inFaultedZone(group)) {
            return "It is in the faulted zone of line "
                    + touching.stream()
                            .filter(line -> event.isOut(line) && !event.isOperable(line) && event.standsClosed(line))
                            .map(Line::id)
                            .collect(Collectors.joining(" and "))
                    + ", with no operable switch between it and the fault.";
        }
        List<String> causes = new ArrayList<>();
        List<Device> devices = event.network().devices().stream()
                .filter(device -> inside.test(device.bus()))
                .toList();
        devices.stream()
                .filter(device -> device instanceof Source && event.isOut(device))
                .forEach(source -> causes.add(source.kind().noun() + " " + source.id() + " is out"));
        touching.stream()
                .filter(line -> inside.test(line.from()) != inside.test(line.to()))
                .forEach(line -> causes.add(whyOpen(line)));
        if (devices.stream()
                .anyMatch(device -> (device instanceof Pv || device instanceof Source) && !event.isOut(device))) {
            causes.add("the units that it can reach can't form a grid");
        }
        return "No path to a source: " + (causes.isEmpty() ? "no line leads to one" : String.join("; ", causes)) + ".";
    }

    private String whyOpen(Line line) {
        String name = "line " + line.id();
        if (event.isOut(line)) {
            return name + " is faulted";
        }
        if (event.isOperable(line)) {
            return name + " is open to isolate a faulted zone";
        }
        if (event.scenario().hold().containsKey(line.id())) {
            return name + " is held open";
        }
        return name + (line.rcs() ? " is open and its switch is unavailable" : " is open and has no remote switch");
    }
}
