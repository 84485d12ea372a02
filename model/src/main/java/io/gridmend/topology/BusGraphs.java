package io.gridmend.topology;

import io.gridmend.network.Bus;
import io.gridmend.network.Line;
import io.gridmend.network.Network;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.Multigraph;

/** Graphs of a network's buses, by ID, over some of its lines. */
final class BusGraphs {
    private BusGraphs() {}

    static Graph<String, Line> over(Network network, Predicate<Line> included) {
        Graph<String, Line> graph = new Multigraph<>(Line.class);
        network.buses().forEach(bus -> graph.addVertex(bus.id()));
        network.lines().stream().filter(included).forEach(line -> graph.addEdge(line.from(), line.to(), line));
        return graph;
    }

    /** The connected components, each in file order, in the order of their first buses. */
    static List<List<Bus>> components(Network network, Predicate<Line> included) {
        return new ConnectivityInspector<>(over(network, included))
                .connectedSets().stream()
                        .map(ids -> ids.stream()
                                .sorted(Comparator.comparingInt(network::busIndex))
                                .map(network::bus)
                                .toList())
                        .toList();
    }

    /** For each bus index, the place of its component in the list. */
    static int[] membership(Network network, List<List<Bus>> components) {
        int[] componentOf = new int[network.buses().size()];
        for (int i = 0; i < components.size(); i++) {
            for (Bus bus : components.get(i)) {
                componentOf[network.busIndex(bus.id())] = i;
            }
        }
        return componentOf;
    }
}
