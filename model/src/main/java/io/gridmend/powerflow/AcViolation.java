package io.gridmend.powerflow;

import io.gridmend.network.Element;
import io.gridmend.plan.Limit;
import io.gridmend.study.Event;
import java.util.Locale;

/**
 * One limit that one element breaks in the AC flow, at its worst.
 *
 * @param step where it is worst
 * @param steps at how many steps it is broken
 * @param bound the limit's value
 */
public record AcViolation(Limit limit, Element element, int step, int steps, double value, double bound) {
    public double excess() {
        return Math.abs(value - bound);
    }

    /** In an operator's words, with the element and the time. */
    public String describe(Event event) {
        String what =
                switch (limit) {
                    case MIN_VOLTAGE, MAX_VOLTAGE -> against("is at", "%.5f pu", 1);
                    case RATING -> against("carries", "%,.2f kVA", 1);
                    case MIN_KW, MAX_KW -> against("must give", "%,.2f kW", 1);
                    case KVAR -> against("must give", "%,.2f kvar", 1);
                    case RAMP -> against("must move by", "%,.2f kW", 1);
                    case MIN_SOC, MAX_SOC -> against("reaches an SOC of", "%.3f%%", 100);
                };
        boolean atStepEnd = limit == Limit.MIN_SOC || limit == Limit.MAX_SOC;
        return "At " + event.timeOf(atStepEnd ? step + 1 : step) + " "
                + element.kind().noun() + " " + element.id() + " " + what
                + (steps == 1 ? "." : " (the worst of " + steps + " steps).");
    }

    private String against(String verb, String format, double scale) {
        return String.format(
                Locale.ROOT,
                verb + " " + format + ", %s its limit of " + format,
                value * scale,
                value < bound ? "below" : "above",
                bound * scale);
    }
}
