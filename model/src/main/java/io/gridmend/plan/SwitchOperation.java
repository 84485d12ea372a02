package io.gridmend.plan;

import io.gridmend.network.Line;
import io.gridmend.study.Event;
import io.gridmend.study.SwitchPosition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** A line that a plan opens or closes just before a step. */
public record SwitchOperation(int step, Line line, SwitchPosition position) {
    /** Every operation of a solution, window by window, openings first. Faulted lines count as open already. */
    public static List<SwitchOperation> of(Event event, Solution solution) {
        List<SwitchOperation> operations = new ArrayList<>();
        Predicate<Line> wasClosed = line -> !line.normallyOpen();
        for (Window window : solution.windows()) {
            Predicate<Line> isClosed = line -> window.closedLines().contains(line.id());
            for (Line line : event.network().lines()) {
                if (!event.isOut(line) && wasClosed.test(line) != isClosed.test(line)) {
                    operations.add(new SwitchOperation(
                            window.firstStep(),
                            line,
                            isClosed.test(line) ? SwitchPosition.CLOSED : SwitchPosition.OPEN));
                }
            }
            wasClosed = isClosed;
        }
        operations.sort(Comparator.comparingInt(SwitchOperation::step).thenComparing(SwitchOperation::position));
        return List.copyOf(operations);
    }
}
