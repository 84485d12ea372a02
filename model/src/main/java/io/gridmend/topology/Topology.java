package io.gridmend.topology;

import io.gridmend.network.Battery;
import io.gridmend.network.Bus;
import io.gridmend.network.Device;
import io.gridmend.network.Grid;
import io.gridmend.network.Line;
import io.gridmend.network.Network;
import io.gridmend.network.Source;
import io.gridmend.network.Turbine;
import io.gridmend.study.Event;
import io.gridmend.study.Isolation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What is live under an event and which switches are left to choose. Graph work alone, with no optimisation. */
public final class Topology {
    private final Event event;
    private final Network network;
    private final LineState[] states;
    private final BitSet faultedZone = new BitSet();
    private final BitSet live = new BitSet();
    private final List<Region> regions = new ArrayList<>();

    private Topology(Event event) {
        this.event = event;
        this.network = event.network();
        this.states = network.lines().stream().map(this::stateBeforeFaults).toArray(LineState[]::new);
        if (event.scenario().isolation() == Isolation.ZONE) {
            markFaultedZones();
        }
        for (int i = 0; i < states.length; i++) {
            Line line = network.lines().get(i);
            if (event.isOut(line)
                    || (states[i] == LineState.FREE && (inFaultedZone(line.from()) || inFaultedZone(line.to())))) {
                states[i] = LineState.OPEN;
            }
        }
        findRegions();
        for (int i = 0; i < states.length; i++) {
            Line line = network.lines().get(i);
            if (states[i] == LineState.FREE && !isLive(line.from())) {
                states[i] = line.normallyOpen() ? LineState.OPEN : LineState.CLOSED;
            }
        }
    }

    /**
     * Works out the event's topology.
     *
     * @throws InvalidInputException if lines that nobody can open form a loop or join two grid connections
     */
    public static Topology of(Event event) {
        Topology topology = new Topology(event);
        FixedLoops.refuse(event, topology);
        return topology;
    }

    public LineState state(Line line) {
        return states[network.lineIndex(line.id())];
    }

    public boolean isLive(String busId) {
        return live.get(network.busIndex(busId));
    }

    /** Whether zone isolation takes this bus out. */
    public boolean inFaultedZone(String busId) {
        return faultedZone.get(network.busIndex(busId));
    }

    /** The live regions. */
    public List<Region> regions() {
        return Collections.unmodifiableList(regions);
    }

    /** The islands that a radial choice of closed lines makes, region by region. */
    public List<Island> islands(Set<String> closedLines) {
        List<List<Bus>> components = BusGraphs.components(network, line -> closedLines.contains(line.id()));
        int[] componentOf = BusGraphs.membership(network, components);
        return regions.stream()
                .flatMap(region -> region.leads().stream())
                .map(lead -> new Island(lead, components.get(componentOf[network.busIndex(lead.bus())])))
                .toList();
    }

    private LineState stateBeforeFaults(Line line) {
        if (event.isOperable(line)) {
            return LineState.FREE;
        }
        return event.standsClosed(line) ? LineState.CLOSED : LineState.OPEN;
    }

    private void markFaultedZones() {
        List<List<Bus>> zones = BusGraphs.components(network, line -> state(line) == LineState.CLOSED);
        int[] zoneOf = BusGraphs.membership(network, zones);
        network.lines().stream()
                .filter(line -> event.isOut(line) && state(line) == LineState.CLOSED)
                .map(line -> zoneOf[network.busIndex(line.from())])
                .distinct()
                .forEach(zone -> zones.get(zone).forEach(bus -> faultedZone.set(network.busIndex(bus.id()))));
    }

    private void findRegions() {
        List<List<Bus>> components = BusGraphs.components(network, line -> state(line) != LineState.OPEN);
        int[] componentOf = BusGraphs.membership(network, components);
        Map<Integer, List<Line>> lines = network.lines().stream()
                .filter(line -> state(line) != LineState.OPEN)
                .collect(Collectors.groupingBy(line -> componentOf[network.busIndex(line.from())]));
        Map<Integer, List<Device>> devices = network.devices().stream()
                .filter(device -> !event.isOut(device) && !inFaultedZone(device.bus()))
                .collect(Collectors.groupingBy(device -> componentOf[network.busIndex(device.bus())]));
        for (int i = 0; i < components.size(); i++) {
            List<Device> inService = devices.getOrDefault(i, List.of());
            List<Source> leads = leadsAmong(inService);
            if (!leads.isEmpty()) {
                regions.add(new Region(components.get(i), lines.getOrDefault(i, List.of()), inService, leads));
                components.get(i).forEach(bus -> live.set(network.busIndex(bus.id())));
            }
        }
    }

    static List<Source> leadsAmong(List<Device> devices) {
        Map<String, Source> gridOfBus = new LinkedHashMap<>();
        List<Source> largest = List.of();
        double largestKw = -1;
        for (Device device : devices) {
            if (device instanceof Grid grid) {
                gridOfBus.putIfAbsent(grid.bus(), grid);
            } else if (device instanceof Turbine turbine && turbine.gridForming() && turbine.maxKw() > largestKw) {
                largest = List.of(turbine);
                largestKw = turbine.maxKw();
            } else if (device instanceof Battery battery
                    && battery.gridForming()
                    && battery.maxDischargeKw() > largestKw) {
                largest = List.of(battery);
                largestKw = battery.maxDischargeKw();
            }
        }
        return gridOfBus.isEmpty() ? largest : List.copyOf(gridOfBus.values());
    }
}
