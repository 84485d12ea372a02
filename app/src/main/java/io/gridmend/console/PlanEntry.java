package io.gridmend.console;

import io.gridmend.console.reading.Amounts;
import io.gridmend.console.reading.Moment;
import io.gridmend.network.Element;
import io.gridmend.network.Line;
import io.gridmend.network.Load;
import io.gridmend.plan.Service;
import io.gridmend.study.Event;
import io.gridmend.study.Series;
import io.gridmend.switching.SwitchingStep;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One line of the list that says what to switch and who goes short. Headings belong to no element. */
record PlanEntry(
        Type type, String text, String detail, Optional<Element> element, int step, Optional<SwitchingStep> switching) {
    PlanEntry(Type type, String text, String detail, Optional<Element> element, int step) {
        this(type, text, detail, element, step, Optional.empty());
    }

    enum Type {
        HEADING,
        NOTE,
        ISOLATE,
        OPEN,
        CLOSE,
        CRITICAL,
        INTERRUPTIBLE
    }

    static List<PlanEntry> of(Answer answer) {
        List<PlanEntry> entries = new ArrayList<>();
        addSection(entries, "Switching order", operations(answer), "None: leave every switch as it stands");
        addSection(entries, "Loads that go short", shortLoads(answer), "None: every load is served in full");
        return entries;
    }

    private static void addSection(List<PlanEntry> entries, String title, List<PlanEntry> content, String whenEmpty) {
        entries.add(new PlanEntry(
                Type.HEADING, title, content.isEmpty() ? "" : Integer.toString(content.size()), Optional.empty(), 0));
        entries.addAll(
                content.isEmpty() ? List.of(new PlanEntry(Type.NOTE, whenEmpty, "", Optional.empty(), 0)) : content);
    }

    private static List<PlanEntry> operations(Answer answer) {
        return answer.briefing().order().stream()
                .map(step -> {
                    Type type =
                            switch (step.action()) {
                                case ISOLATE -> Type.ISOLATE;
                                case OPEN -> Type.OPEN;
                                case CLOSE -> Type.CLOSE;
                            };
                    String verb =
                            !(step.element() instanceof Line) ? "Disconnect " : type == Type.CLOSE ? "Close " : "Open ";
                    String note = step.needsSyncCheck() ? "sync check" : type == Type.ISOLATE ? "isolate" : "";
                    String time =
                            step.step() > 0 || note.isEmpty() ? answer.event().timeOf(step.step()) : "";
                    return new PlanEntry(
                            type,
                            verb + step.element().id(),
                            note + (note.isEmpty() || time.isEmpty() ? "" : " · ") + time,
                            Optional.of(step.element()),
                            step.step(),
                            Optional.of(step));
                })
                .toList();
    }

    /** Critical loads first, and the worst off first within each class. */
    private static List<PlanEntry> shortLoads(Answer answer) {
        record Shortfall(Load load, Service service) {}
        return answer.event().network().devices(Load.class).stream()
                .map(load -> new Shortfall(load, Service.of(answer.event(), answer.solution(), List.of(load))))
                .filter(each -> each.service().firstShortStep().isPresent())
                .sorted(Comparator.comparing((Shortfall each) -> !each.load().critical())
                        .thenComparingDouble(each -> -each.service().unservedKwh()))
                .map(each -> new PlanEntry(
                        each.load().critical() ? Type.CRITICAL : Type.INTERRUPTIBLE,
                        each.load().id() + (each.load().critical() ? ", critical" : ""),
                        Amounts.shortfall(each.service().unservedKwh()) + " kWh in "
                                + Amounts.hours(hoursShort(answer, each.load())),
                        Optional.of(each.load()),
                        each.service().firstShortStep().getAsInt()))
                .toList();
    }

    private static double hoursShort(Answer answer, Load load) {
        Event event = answer.event();
        Series served = answer.solution().schedule().kw(load);
        return event.horizon().stepHours()
                * (double) IntStream.range(0, served.size())
                        .filter(step -> event.demandKw(load, step) - served.at(step) > Moment.SHORT_KW)
                        .count();
    }
}
