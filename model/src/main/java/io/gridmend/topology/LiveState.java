package io.gridmend.topology;

import io.gridmend.network.Bus;
import io.gridmend.network.Grid;
import io.gridmend.network.Line;
import io.gridmend.network.Network;
import io.gridmend.network.Source;
import io.gridmend.study.Event;
import io.gridmend.study.SwitchPosition;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is energised with the switches in any given positions, such as halfway through a switching order. Buses that
 * closed lines join to a faulted line are dead, as protection would leave them. Any other group with a grid connection
 * or a grid-forming unit is an island.
 */
public final class LiveState {
    private final Event event;
    private final Set<String> closedLines;
    private final int[] groupOf;
    private final Map<Integer, Line> faults = new HashMap<>();
    private final Map<Integer, Island> islands = new TreeMap<>();

    private LiveState(Event event, Set<String> closedLines) {
        this.event = event;
        this.closedLines = Collections.unmodifiableSet(new LinkedHashSet<>(closedLines));
        Network network = event.network();
        List<List<Bus>> groups = BusGraphs.components(network, this::isClosed);
        groupOf = BusGraphs.membership(network, groups);
        network.lines().stream()
                .filter(line -> event.isOut(line) && isClosed(line))
                .forEach(line -> faults.putIfAbsent(group(line.from()), line));
        network.devices().stream()
                .filter(device -> !event.isOut(device))
                .collect(Collectors.groupingBy(device -> group(device.bus())))
                .forEach((group, devices) -> {
                    List<Source> sources = Topology.leadsAmong(devices);
                    if (!sources.isEmpty() && !faults.containsKey(group)) {
                        islands.put(group, new Island(sources.get(0), groups.get(group)));
                    }
                });
    }

    /** Every switch in its normal position, and the event's faults not yet isolated. */
    public static LiveState normal(Event event) {
        return new LiveState(
                event,
                event.network().lines().stream()
                        .filter(line -> !line.normallyOpen())
                        .map(Line::id)
                        .collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    /** The state after one operation, safe or not. */
    public LiveState with(Line line, SwitchPosition position) {
        Set<String> changed = new LinkedHashSet<>(closedLines);
        if (position == SwitchPosition.CLOSED) {
            changed.add(line.id());
        } else {
            changed.remove(line.id());
        }
        return new LiveState(event, changed);
    }

    /** The IDs of the closed lines, faulted ones among them until they are opened. */
    public Set<String> closedLines() {
        return closedLines;
    }

    public boolean isClosed(Line line) {
        return closedLines.contains(line.id());
    }

    public List<Island> islands() {
        return List.copyOf(islands.values());
    }

    /** Empty where the bus is dead. */
    public Optional<Island> islandOf(String busId) {
        return Optional.ofNullable(islands.get(group(busId)));
    }

    /** A faulted line that is still joined to this bus. */
    public Optional<Line> faultAt(String busId) {
        return Optional.ofNullable(faults.get(group(busId)));
    }

    /** Why this open line must not be closed now, in an operator's words; empty if it is safe to. */
    public Optional<String> whyNotClose(Line line) {
        if (event.isOut(line)) {
            return Optional.of("Line " + line.id() + " is faulted: closing it would feed the fault.");
        }
        if (group(line.from()) == group(line.to())) {
            return Optional.of("Buses " + line.from() + " and " + line.to() + " are already joined, so closing "
                    + line.id() + " would make a loop. Open another line of that loop first.");
        }
        Optional<Line> fault = faultAt(line.from()).or(() -> faultAt(line.to()));
        if (fault.isPresent()) {
            return Optional.of("Closing " + line.id() + " would close onto the fault on line "
                    + fault.get().id() + ", which is not isolated.");
        }
        boolean twoGrids = Stream.of(line.from(), line.to())
                .allMatch(bus -> islandOf(bus)
                        .filter(island -> island.lead() instanceof Grid)
                        .isPresent());
        return twoGrids
                ? Optional.of("Closing " + line.id()
                        + " would join two grid connections, which makes a loop through the grid.")
                : Optional.empty();
    }

    private int group(String busId) {
        return groupOf[event.network().busIndex(busId)];
    }
}
