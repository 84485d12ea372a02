package io.gridmend.console;

import io.gridmend.briefing.Briefing;
import io.gridmend.network.Element;
import io.gridmend.plan.Plan;
import io.gridmend.plan.Status;
import io.gridmend.study.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Why there is no plan, and what to try. With the elements of {@code remedy} out of service, there is one. */
record Problem(String title, String reason, String advice, List<Element> remedy) {
    Problem(String title, String reason, String advice) {
        this(title, reason, advice, List.of());
    }

    Problem withRemedy(Briefing found) {
        return found.remedy().isEmpty() ? this : new Problem(title, reason, found.remedyInWords(), found.remedy());
    }

    static Problem of(Plan plan) {
        return plan.status() == Status.INFEASIBLE
                ? new Problem(
                        "No plan is possible",
                        sentence(plan.message()),
                        "Undo the last change, release a hold, or take out of service a device that must run, such as a capacitor or a turbine with a minimum output.")
                : new Problem(
                        "No plan was found",
                        sentence(plan.message()),
                        "Raise the time limit in Settings, or shorten the window, and solve again.");
    }

    static Problem of(Throwable failure) {
        if (failure instanceof InvalidInputException) {
            return new Problem(
                    "This event cannot be planned",
                    reasonOf(failure),
                    "Undo the last change, or release a hold or an unavailable switch on one of the lines named.");
        }
        return new Problem(
                "The solver failed",
                reasonOf(failure),
                "Try another engine or a shorter window. No plan is shown, because none could be trusted.");
    }

    /** What went wrong, in plain words and with no stack trace. */
    static String reasonOf(Throwable failure) {
        if (failure instanceof InvalidInputException invalid) {
            return String.join("\n", invalid.faults());
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory.";
        }
        return sentence(Objects.requireNonNullElse(
                failure.getMessage(),
                "an internal error occurred (" + failure.getClass().getSimpleName() + ")"));
    }

    static String sentence(String words) {
        if (words.isBlank()) {
            return "";
        }
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1) + (words.endsWith(".") ? "" : ".");
    }
}
