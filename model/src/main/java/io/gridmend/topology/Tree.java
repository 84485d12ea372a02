package io.gridmend.topology;

import io.gridmend.network.Bus;
import io.gridmend.network.Device;
import io.gridmend.network.Line;
import io.gridmend.network.Source;
import io.gridmend.study.Event;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** An island as a tree that hangs from its lead. Its buses have places from 0, the lead's, each after the one above it. */
public final class Tree {
    private final Source lead;
    private final List<Bus> buses = new ArrayList<>();
    private final List<Line> linesAbove = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final int[] above;
    private final List<Device> devices;

    private Tree(Event event, Graph<String, Line> graph, Source lead) {
        this.lead = lead;
        BreadthFirstIterator<String, Line> walk = new BreadthFirstIterator<>(graph, lead.bus());
        walk.forEachRemaining(id -> {
            places.put(id, buses.size());
            buses.add(event.network().bus(id));
        });
        above = new int[buses.size()];
        for (int place = 1; place < above.length; place++) {
            String id = buses.get(place).id();
            linesAbove.add(walk.getSpanningTreeEdge(id));
            above[place] = placeOf(walk.getParent(id));
        }
        devices = event.network().devices().stream()
                .filter(device -> !event.isOut(device) && places.containsKey(device.bus()))
                .toList();
    }

    /** The trees of islands that these closed lines make radial. */
    public static List<Tree> of(Event event, List<Island> islands, Set<String> closedLines) {
        Graph<String, Line> graph = BusGraphs.over(event.network(), line -> closedLines.contains(line.id()));
        return islands.stream()
                .map(island -> new Tree(event, graph, island.lead()))
                .toList();
    }

    public Source lead() {
        return lead;
    }

    public int size() {
        return buses.size();
    }

    public Bus bus(int place) {
        return buses.get(place);
    }

    public int placeOf(String busId) {
        return Objects.requireNonNull(places.get(busId), busId);
    }

    /** The next place toward the lead, for a place above 0. */
    public int above(int place) {
        return above[place];
    }

    /** The line toward the lead, for a place above 0. */
    public Line lineAbove(int place) {
        return linesAbove.get(place - 1);
    }

    /** Whether that line's {@code from} end is the one nearer the lead. */
    public boolean pointsDown(int place) {
        return lineAbove(place).to().equals(bus(place).id());
    }

    /** The island's devices that are in service. */
    public List<Device> devices() {
        return devices;
    }
}
