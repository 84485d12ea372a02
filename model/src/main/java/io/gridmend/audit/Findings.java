package io.gridmend.audit;

import io.gridmend.network.Element;
import io.gridmend.study.Event;
import io.gridmend.study.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects violations. A rule that one element breaks at many steps is told once, at the first. */
final class Findings {
    static final double KW = 0.01;
    static final double PU = 1e-5;
    static final double SOC = 1e-5;

    private final Event event;
    private final Map<List<Object>, Violation> found = new LinkedHashMap<>();

    Findings(Event event) {
        this.event = event;
    }

    void add(Rule rule, String message) {
        found.putIfAbsent(List.of(rule, message), new Violation(rule, message));
    }

    void equal(Rule rule, Element element, int step, String what, double value, double wanted, double tolerance) {
        within(rule, element, step, what, value, wanted, wanted, tolerance);
    }

    /** Written so that NaN fails. */
    void within(
            Rule rule,
            Element element,
            int step,
            String what,
            double value,
            double least,
            double most,
            double tolerance) {
        if (!(value >= least - tolerance && value <= most + tolerance)) {
            found.computeIfAbsent(List.of(rule, element, what), key -> {
                String wanted = least == most
                        ? shown(least)
                        : value < least ? "at least " + shown(least) : "at most " + shown(most);
                return new Violation(
                        rule,
                        element.label() + " at " + event.timeOf(step) + " (step " + step + "): " + what + " is "
                                + shown(value) + " but must be " + wanted);
            });
        }
    }

    List<Violation> violations() {
        return List.copyOf(found.values());
    }

    static String shown(double value) {
        return Numbers.plain(Math.rint(value * 1e6) / 1e6);
    }
}
