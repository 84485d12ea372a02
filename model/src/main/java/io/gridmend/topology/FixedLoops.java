package io.gridmend.topology;

import io.gridmend.network.Grid;
import io.gridmend.network.Line;
import io.gridmend.study.Event;
import io.gridmend.study.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.util.UnionFind;

/** Refuses an event in which no switching can make the live network radial. */
final class FixedLoops {
    private static final int MOST_NAMED = 50;

    private FixedLoops() {}

    static void refuse(Event event, Topology topology) {
        Graph<String, Line> forest = BusGraphs.over(event.network(), line -> false);
        UnionFind<String> trees = new UnionFind<>(forest.vertexSet());
        List<String> faults = new ArrayList<>();
        for (Line line : event.network().lines()) {
            if (topology.state(line) != LineState.CLOSED || !topology.isLive(line.from())) {
                continue;
            }
            if (!trees.inSameSet(line.from(), line.to())) {
                trees.union(line.from(), line.to());
                forest.addEdge(line.from(), line.to(), line);
            } else if (faults.size() < MOST_NAMED) {
                faults.add("lines " + path(forest, line.from(), line.to()) + ", \"" + line.id()
                        + "\" form a loop that no switch can open; give one of them an operable rcs, or open it");
            }
        }
        Map<String, Grid> gridOfTree = new HashMap<>();
        for (Grid grid : event.network().devices(Grid.class)) {
            if (event.isOut(grid) || !topology.isLive(grid.bus()) || faults.size() >= MOST_NAMED) {
                continue;
            }
            Grid other = gridOfTree.putIfAbsent(trees.find(grid.bus()), grid);
            if (other == null) {
                continue;
            }
            String both = "grid connections \"" + other.id() + "\" and \"" + grid.id() + "\"";
            if (!other.bus().equals(grid.bus())) {
                faults.add(
                        both + " are joined by " + path(forest, other.bus(), grid.bus())
                                + ", a loop through the grid that no switch can open; give one of these lines an operable rcs, or open it");
            } else if (other.voltagePu() != grid.voltagePu()) {
                faults.add(
                        both + " hold bus \"" + grid.bus() + "\" at different voltages; give them the same voltagePu");
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
    }

    private static String path(Graph<String, Line> forest, String from, String to) {
        return BFSShortestPath.findPathBetween(forest, from, to).getEdgeList().stream()
                .map(line -> "\"" + line.id() + "\"")
                .collect(Collectors.joining(", "));
    }
}
