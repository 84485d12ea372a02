package io.gridmend.planning;

import io.gridmend.network.Bus;
import io.gridmend.network.Line;
import io.gridmend.study.Event;
import io.gridmend.study.SwitchPosition;
import io.gridmend.topology.LineState;
import io.gridmend.topology.Region;
import io.gridmend.topology.Topology;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;

/** Every radial topology of an event, by brute force over all positions of its free switches. */
final class RadialChoices {
    private RadialChoices() {}

    /** The event again for each topology, with the switches held there. */
    static Stream<Event> of(Event event) {
        Topology topology = Topology.of(event);
        List<Line> free = event.network().lines().stream()
                .filter(line -> topology.state(line) == LineState.FREE)
                .toList();
        return IntStream.range(0, 1 << free.size())
                .boxed()
                .map(bits -> free.stream()
                        .filter(line -> (bits >> free.indexOf(line) & 1) == 1)
                        .toList())
                .filter(closed -> topology.regions().stream()
                        .allMatch(region -> isRadial(region, line -> !free.contains(line) || closed.contains(line))))
                .map(closed -> {
                    Map<String, SwitchPosition> hold =
                            new HashMap<>(event.scenario().hold());
                    free.forEach(line ->
                            hold.put(line.id(), closed.contains(line) ? SwitchPosition.CLOSED : SwitchPosition.OPEN));
                    return Event.of(event.source(), event.scenario().withHold(hold));
                });
    }

    private static boolean isRadial(Region region, Predicate<Line> closed) {
        UnionFind<String> trees =
                new UnionFind<>(region.buses().stream().map(Bus::id).collect(Collectors.toSet()));
        region.leads()
                .forEach(lead -> trees.union(lead.bus(), region.leads().get(0).bus()));
        List<Line> lines = region.lines().stream().filter(closed).toList();
        lines.forEach(line -> trees.union(line.from(), line.to()));
        return trees.numberOfSets() == 1
                && lines.size() == region.buses().size() - region.leads().size();
    }
}
