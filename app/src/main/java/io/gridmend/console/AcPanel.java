package io.gridmend.console;

import io.gridmend.console.reading.Amounts;
import io.gridmend.plan.Feedback;
import io.gridmend.powerflow.AcResult;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;

/** The AC verdict beside a plan: one line, which opens into the findings, and the button that mends a failure. */
final class AcPanel extends VBox {
    private static final int MOST_FINDINGS = 12;
    private static final double DETAILS_WIDTH = 440;

    private final Label verdict = Controls.paragraph("", "strong");
    private final Label finding = Controls.paragraph("", "muted");
    private final Hyperlink details = new Hyperlink("Details");
    private final Button makeSafe;
    private final ConsoleViewModel console;

    AcPanel(ConsoleViewModel console) {
        this.console = console;
        getStyleClass().add("ac-verdict");
        verdict.setId("ac-verdict");
        finding.setId("ac-finding");
        details.setId("ac-details");
        details.setMinWidth(USE_PREF_SIZE);
        details.setOnAction(pressed -> console.solving().state().current().ifPresent(this::showDetails));
        makeSafe = Controls.button("ac-safe", "Make AC-safe", console.solving()::solveAcSafe);
        makeSafe.setTooltip(new Tooltip("Solve again, with the losses and tighter limits, until the AC check passes"));
        Controls.showWhile(
                makeSafe,
                console.solving()
                        .stateProperty()
                        .map(state -> !state.isRunning()
                                && state.current()
                                        .filter(answer -> !answer.ac().passes())
                                        .isPresent()));
        getChildren().addAll(Controls.row("entry", verdict, Controls.gap(), details), finding, makeSafe);
    }

    void show(Answer answer) {
        AcResult ac = answer.ac();
        Controls.setState(this, "caution", !ac.passes());
        verdict.setText(ac.passes() ? ac.verdict() : ac.converged() ? "AC check failed" : ac.verdict());
        List<String> findings = ac.findings(answer.event());
        Feedback feedback = answer.solution().feedback();
        double more = answer.solution().cost().total() - feedback.costBefore();
        if (ac.passes()) {
            finding.setText(
                    feedback.rounds() == 0
                            ? ""
                            : "Made AC-safe for " + Amounts.cost(Math.abs(more)) + (more < 0 ? " less." : " more."));
        } else {
            // A proved plan has a message only where solving again did not mend it. The banner shows any other's.
            finding.setText(findings.get(0)
                    + (findings.size() == 1 ? "" : " And " + (findings.size() - 1) + " more.")
                    + (answer.isProved() && !answer.plan().message().isEmpty()
                            ? " " + answer.plan().message()
                            : ""));
        }
    }

    private void showDetails(Answer answer) {
        List<String> findings = answer.ac().findings(answer.event());
        VBox card = Controls.column(
                "section",
                Controls.label(answer.ac().verdict(), "heading"),
                Controls.paragraph(answer.ac().figures()));
        findings.stream()
                .limit(MOST_FINDINGS)
                .forEach(each -> card.getChildren().add(Controls.paragraph(each)));
        card.getChildren()
                .addAll(
                        Controls.paragraph(
                                findings.size() > MOST_FINDINGS
                                        ? "And " + (findings.size() - MOST_FINDINGS) + " more, which the report lists."
                                        : "",
                                "muted"),
                        Controls.paragraph(answer.briefing().priceOfSafety().orElse("")));
        card.setPrefWidth(DETAILS_WIDTH);
        Controls.popOver(card, console.settings().theme().get(), PopOver.ArrowLocation.TOP_RIGHT)
                .show(details);
    }
}
