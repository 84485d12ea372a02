package io.gridmend.powerflow;

import io.gridmend.plan.Feedback;
import io.gridmend.study.Event;
import io.gridmend.study.Series;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What the AC power flow found. Figures cover the islands and steps whose flow converged; with none, they are NaN.
 *
 * @param failures a sentence for each island whose flow did not converge at some step
 * @param lossKw the mean over the steps
 * @param voltageErrorPu the largest difference from the plan's linear voltages; NaN with no plan
 * @param maxLoadingPercent over the lines that have a rating
 * @param voltagesPu by bus ID: 0 where dead, NaN where the flow did not converge
 * @param leadExtra by the ID of a lead's bus: what the lead gives beyond a lossless balance
 */
public record AcResult(
        List<String> failures,
        double lossKw,
        double lossKwh,
        double minVoltagePu,
        double maxVoltagePu,
        double voltageErrorPu,
        double maxLoadingPercent,
        List<AcViolation> violations,
        Map<String, Series> voltagesPu,
        Map<String, Feedback.Loss> leadExtra) {
    public AcResult {
        failures = List.copyOf(failures);
        violations = List.copyOf(violations);
        voltagesPu = Map.copyOf(voltagesPu);
        leadExtra = Collections.unmodifiableMap(new LinkedHashMap<>(leadExtra));
    }

    public boolean converged() {
        return failures.isEmpty();
    }

    public boolean passes() {
        return converged() && violations.isEmpty();
    }

    /** The verdict in a few words. */
    public String verdict() {
        if (!converged()) {
            return "AC flow did not converge";
        }
        return passes()
                ? "AC check passed"
                : "AC check failed: " + violations.size() + (violations.size() == 1 ? " limit" : " limits") + " broken";
    }

    /** The losses, the range of voltages and the linear model's error, as one sentence. */
    public String figures() {
        if (Double.isNaN(minVoltagePu)) {
            return converged() ? "No bus is live." : "There are no figures.";
        }
        return String.format(
                Locale.ROOT,
                "%s %,.1f kWh; voltages %.4f to %.4f pu%s.",
                converged() ? "Losses" : "Where it converged: losses",
                lossKwh,
                minVoltagePu,
                maxVoltagePu,
                Double.isNaN(voltageErrorPu)
                        ? ""
                        : String.format(Locale.ROOT, "; the linear model is off by up to %.5f pu", voltageErrorPu));
    }

    /** Every failure to converge and every broken limit, a sentence each. */
    public List<String> findings(Event event) {
        return Stream.concat(failures.stream(), violations.stream().map(violation -> violation.describe(event)))
                .toList();
    }
}
