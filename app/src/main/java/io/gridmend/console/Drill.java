package io.gridmend.console;

import io.gridmend.network.Grid;
import io.gridmend.network.Line;
import io.gridmend.network.Network;
import io.gridmend.network.Position;
import io.gridmend.study.Case;
import io.gridmend.study.Costs;
import io.gridmend.study.Event;
import io.gridmend.study.Isolation;
import io.gridmend.study.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** An event to teach on, with where its buses stand and what the trainee is told. */
record Drill(String title, String brief, Event event, Map<String, Position> positions) {
    private static final int MOST_FAULTS = 4;

    /** Free switching would have the solver rearrange the whole feeder to shorten flows, which is not the lesson. */
    private static final double OPERATION_PRICE = 100;

    /** Three on the 33-bus sample, easiest first. */
    static List<Drill> shipped(Samples samples) {
        OpenedCase feeder = OpenedCase.read(samples.folder().resolve("ieee33.json"), Optional.empty());
        Case sample = feeder.source();
        Costs usual = sample.costs();
        Case priced = new Case(
                sample.name(),
                sample.description(),
                sample.kv(),
                sample.minVoltagePu(),
                sample.maxVoltagePu(),
                sample.horizon(),
                new Costs(
                        usual.criticalShedPerKwh(),
                        usual.interruptibleShedPerKwh(),
                        usual.curtailmentPerKwh(),
                        usual.degradationPerKwh(),
                        usual.flowPerKwh(),
                        usual.lossPerKwh(),
                        OPERATION_PRICE),
                sample.profiles(),
                sample.network(),
                List.of());
        return List.of(
                new Drill(
                        "1. One fault, one tie",
                        "A fault near the end of the feeder leaves a critical load dark. Isolate the fault, then feed the load from the other side.",
                        Event.of(priced, faults("16-17")),
                        feeder.positions()),
                new Drill(
                        "2. A faulted zone",
                        "No crew is there yet, and the faulted line has no switch. Box the fault in with remote switches, and mind which tie you close.",
                        Event.of(priced, faults("28-29").withIsolation(Isolation.ZONE)),
                        feeder.positions()),
                new Drill(
                        "3. Islanded, three faults",
                        "The grid is gone, three lines are down and one tie doesn't answer. Join the islands so that their sun and batteries carry the critical load all day.",
                        Event.of(
                                priced,
                                faults("Grid", "8-9", "23-24", "26-27").withUnavailableSwitches(Set.of("8-21"))),
                        feeder.positions()));
    }

    /** The same seed gives the same storm on the same case. */
    static Drill storm(Draft draft, long seed) {
        // Neighbouring seeds of a plain Random would start alike.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Network network = draft.source().network();
        List<Line> lines = new ArrayList<>(
                network.lines().stream().filter(line -> !line.normallyOpen()).toList());
        Collections.shuffle(lines, random);
        int count = Math.min(lines.size(), 1 + random.nextInt(Math.max(1, Math.min(MOST_FAULTS, lines.size() / 4))));
        Set<String> outages =
                lines.subList(0, count).stream().map(Line::id).collect(Collectors.toCollection(LinkedHashSet::new));
        if (random.nextBoolean()) {
            network.devices(Grid.class).forEach(grid -> outages.add(grid.id()));
        }
        return new Drill(
                "Random storm " + seed,
                "A storm has passed. Isolate each fault and restore what you can.",
                Event.of(draft.source(), Scenario.BASE.withOutages(outages)),
                draft.positions());
    }

    static Drill of(String title, Draft draft) {
        return new Drill(title, "Isolate each fault and restore what you can.", draft.event(), draft.positions());
    }

    private static Scenario faults(String... ids) {
        return Scenario.BASE.withOutages(new LinkedHashSet<>(List.of(ids)));
    }
}
