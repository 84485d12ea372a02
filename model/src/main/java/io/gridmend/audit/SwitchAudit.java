package io.gridmend.audit;

import io.gridmend.network.Bus;
import io.gridmend.network.Line;
import io.gridmend.plan.Window;
import io.gridmend.study.Event;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.alg.util.UnionFind;

/** Checks a window's switch positions, dead buses and radiality. */
record SwitchAudit(Event event, Energisation energisation, Findings findings) {
    void check(Window window) {
        String when = " from " + event.timeOf(window.firstStep());
        UnionFind<String> trees = energisation.joinedBy(line -> false);
        for (Line line : event.network().lines()) {
            boolean closed = window.closedLines().contains(line.id());
            if (energisation.mustBeClosed(line).orElse(closed) != closed) {
                findings.add(Rule.SWITCHES, line.label() + when + " must be " + (closed ? "open" : "closed"));
            }
            if (closed && energisation.isLive(line.from())) {
                if (trees.inSameSet(line.from(), line.to())) {
                    findings.add(Rule.RADIALITY, line.label() + when + " closes a loop");
                }
                trees.union(line.from(), line.to());
            }
        }
        Map<String, Long> leadsOfTree = energisation.setPoints().keySet().stream()
                .collect(Collectors.groupingBy(trees::find, Collectors.counting()));
        Set<String> seen = new HashSet<>();
        for (Bus bus : event.network().buses()) {
            boolean live = energisation.isLive(bus.id());
            if (live == window.deadBuses().contains(bus.id())) {
                findings.add(
                        Rule.DEAD,
                        bus.label() + when + (live ? " is live but is" : " is dead but is not") + " in deadBuses");
            }
            long leads = leadsOfTree.getOrDefault(trees.find(bus.id()), 0L);
            if (live && leads != 1 && seen.add(trees.find(bus.id()))) {
                findings.add(
                        Rule.RADIALITY,
                        "the island of " + bus.label() + when + " has " + leads + " leads but must have 1");
            }
        }
    }
}
