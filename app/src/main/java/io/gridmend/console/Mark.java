package io.gridmend.console;

import io.gridmend.network.Element;
import io.gridmend.network.Line;
import io.gridmend.study.Event;
import io.gridmend.study.Isolation;
import io.gridmend.study.Numbers;
import io.gridmend.study.Scenario;
import io.gridmend.study.SwitchPosition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One entry of the event list: an outage, a switch that can't be worked, or a hold. */
record Mark(Element element, Type type) {
    enum Type {
        OUTAGE,
        UNAVAILABLE,
        HELD_OPEN,
        HELD_CLOSED
    }

    static List<Mark> of(Event event) {
        Scenario scenario = event.scenario();
        Function<String, Element> named = id -> event.network().equipment(id).orElseThrow();
        List<Mark> marks = new ArrayList<>();
        scenario.outages().forEach(id -> marks.add(new Mark(named.apply(id), Type.OUTAGE)));
        scenario.unavailableSwitches().forEach(id -> marks.add(new Mark(named.apply(id), Type.UNAVAILABLE)));
        scenario.hold()
                .forEach((id, position) -> marks.add(new Mark(
                        named.apply(id), position == SwitchPosition.OPEN ? Type.HELD_OPEN : Type.HELD_CLOSED)));
        return marks;
    }

    String state() {
        return switch (type) {
            case OUTAGE -> element instanceof Line ? "Fault" : "Out";
            case UNAVAILABLE -> "RCS unavailable";
            case HELD_OPEN -> "Held open";
            case HELD_CLOSED -> "Held closed";
        };
    }

    void clear(EventEditor editor) {
        switch (type) {
            case OUTAGE -> editor.toggleOutage(element);
            case UNAVAILABLE -> editor.toggleSwitch((Line) element);
            case HELD_OPEN, HELD_CLOSED -> editor.hold((Line) element, Optional.empty());
        }
    }

    /** Everything in an event but its horizon, in one line. */
    static String summary(Event event) {
        Scenario scenario = event.scenario();
        List<String> parts = new ArrayList<>();
        of(event).stream()
                .collect(Collectors.groupingBy(
                        Mark::state,
                        LinkedHashMap::new,
                        Collectors.mapping(mark -> mark.element().id(), Collectors.joining(", "))))
                .forEach((state, ids) -> parts.add(state + " " + ids));
        if (scenario.isolation() == Isolation.ZONE) {
            parts.add("zone isolation");
        }
        parts.addAll(levels(scenario.scale(), " at "));
        parts.addAll(levels(scenario.initialSoc(), " starting at "));
        scenario.socFairness().ifPresent(spread -> parts.add("SOCs within " + Numbers.plain(spread * 100) + " points"));
        return parts.isEmpty() ? "Nothing has failed" : String.join("; ", parts);
    }

    private static List<String> levels(Map<String, Double> levels, String verb) {
        Map<Double, List<String>> idsAtLevel = new LinkedHashMap<>();
        levels.forEach((id, level) ->
                idsAtLevel.computeIfAbsent(level, same -> new ArrayList<>()).add(id));
        return idsAtLevel.entrySet().stream()
                .map(group -> (group.getValue().size() > 3
                                ? group.getValue().size() + " devices"
                                : String.join(", ", group.getValue()))
                        + verb + Numbers.plain(group.getKey() * 100) + "%")
                .toList();
    }
}
