package io.gridmend.planning;

import io.gridmend.network.Battery;
import io.gridmend.network.Line;
import io.gridmend.network.Turbine;
import io.gridmend.study.Event;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Where the window before left things: SOCs and turbine outputs by device ID, and the IDs of the closed lines. */
record WindowStart(int step, Map<String, Double> socs, Map<String, Double> turbineKw, Set<String> closedLines) {
    static WindowStart first(Event event) {
        Map<String, Double> outputs = new HashMap<>();
        event.network()
                .devices(Turbine.class)
                .forEach(turbine -> turbine.initialKw().ifPresent(kw -> outputs.put(turbine.id(), kw)));
        return new WindowStart(
                0,
                event.network().devices(Battery.class).stream()
                        .collect(Collectors.toMap(Battery::id, event::initialSoc)),
                outputs,
                event.network().lines().stream()
                        .filter(line -> !line.normallyOpen())
                        .map(Line::id)
                        .collect(Collectors.toSet()));
    }

    double soc(Battery battery) {
        return Objects.requireNonNull(socs.get(battery.id()));
    }

    /** Empty where the first step is free. */
    Optional<Double> kw(Turbine turbine) {
        return Optional.ofNullable(turbineKw.get(turbine.id()));
    }
}
