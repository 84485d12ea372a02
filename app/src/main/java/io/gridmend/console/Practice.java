package io.gridmend.console;

import io.gridmend.console.reading.Amounts;
import io.gridmend.network.Element;
import io.gridmend.network.Line;
import io.gridmend.study.Event;
import io.gridmend.study.Isolation;
import io.gridmend.study.SwitchPosition;
import io.gridmend.topology.LiveState;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A trainee's switching so far.
 *
 * @param earlier the positions before the last move, for undoing it
 * @param remark what the last click did, or why it was stopped
 */
record Practice(
        Event event,
        LiveState state,
        Optional<Practice> earlier,
        Optional<Element> lastMoved,
        String remark,
        boolean stopped) {
    /** Held lines are where the scenario holds them; nothing else has been touched. */
    static Practice begin(Event event) {
        LiveState state = LiveState.normal(event);
        for (Line line : event.network().lines()) {
            SwitchPosition held = event.scenario().hold().get(line.id());
            state = held == null ? state : state.with(line, held);
        }
        return new Practice(
                event,
                state,
                Optional.empty(),
                Optional.empty(),
                "Click a switch or a faulted line to open or close it.",
                false);
    }

    int moves() {
        return earlier.map(before -> before.moves() + 1).orElse(0);
    }

    /** Opens or closes the line, or says why not. */
    Practice toggle(Line line) {
        boolean closing = !state.isClosed(line);
        Optional<String> obstacle = closing && event.isOut(line)
                ? state.whyNotClose(line)
                : whyStuck(line).or(() -> closing ? state.whyNotClose(line) : Optional.empty());
        if (obstacle.isPresent()) {
            return saying(obstacle.get(), true);
        }
        boolean joinsLive = closing
                && state.islandOf(line.from()).isPresent()
                && state.islandOf(line.to()).isPresent();
        LiveState next = state.with(line, closing ? SwitchPosition.CLOSED : SwitchPosition.OPEN);
        long dead = event.network().buses().stream()
                .filter(bus -> next.islandOf(bus.id()).isEmpty())
                .count();
        return new Practice(
                event,
                next,
                Optional.of(this),
                Optional.of(line),
                (closing ? "Closed " : "Opened ")
                        + line.id()
                        + (joinsLive ? ", with a synchronism check: both sides were live. " : ". ")
                        + (dead == 0 ? "Every bus is live." : Amounts.count(dead, "bus is", "buses are") + " dead."),
                false);
    }

    Practice undo() {
        return earlier.orElse(this).saying("The last move is undone.", false);
    }

    /** The next safe move toward the solver's first topology, from wherever the trainee has got to. */
    Practice hint(Answer solver) {
        Set<String> wanted = solver.solution().windowAt(0).closedLines();
        List<Line> movable = event.network().lines().stream()
                .filter(line -> whyStuck(line).isEmpty())
                .toList();
        Optional<String> open = movable.stream()
                .filter(line -> state.isClosed(line) && !wanted.contains(line.id()))
                .min(Comparator.comparing((Line line) -> !event.isOut(line))
                        .thenComparing(line -> state.faultAt(line.from()).isEmpty()))
                .map(line -> "Open " + line.id()
                        + (state.faultAt(line.from()).isPresent()
                                ? ": it is still joined to a fault."
                                : ": the solver runs with it open."));
        Optional<String> close = movable.stream()
                .filter(line -> !state.isClosed(line)
                        && wanted.contains(line.id())
                        && state.whyNotClose(line).isEmpty())
                .findFirst()
                .map(line -> "Close " + line.id()
                        + (state.islandOf(line.from()).isPresent()
                                        && state.islandOf(line.to()).isPresent()
                                ? ": its two sides can then share power."
                                : ": it leads to buses that are dark."));
        return saying(
                "Hint: " + open.or(() -> close).orElse("Your switches stand where the solver's do. Press Score."),
                false);
    }

    /** The event with every line held as the trainee left it. Zone isolation then kills whatever is still joined to a fault. */
    Event asEvent() {
        Map<String, SwitchPosition> hold = new LinkedHashMap<>();
        event.network()
                .lines()
                .forEach(line ->
                        hold.put(line.id(), state.isClosed(line) ? SwitchPosition.CLOSED : SwitchPosition.OPEN));
        return Event.of(event.source(), event.scenario().withHold(hold).withIsolation(Isolation.ZONE));
    }

    private Optional<String> whyStuck(Line line) {
        if (event.isOperable(line) || (event.isOut(line) && event.scenario().isolation() == Isolation.LINE)) {
            return Optional.empty();
        }
        if (event.scenario().hold().containsKey(line.id())) {
            return Optional.of("Line " + line.id() + " is held where it stands.");
        }
        return Optional.of((line.rcs()
                        ? "The switch of line " + line.id() + " doesn't answer."
                        : "Line " + line.id() + " has no remote switch.")
                + (event.isOut(line) ? " Until a crew arrives, open the nearest switches around the fault." : ""));
    }

    private Practice saying(String words, boolean wasStopped) {
        return new Practice(event, state, earlier, lastMoved, words, wasStopped);
    }
}
