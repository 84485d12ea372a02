package io.gridmend.console;

import io.gridmend.network.Element;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The answer at a glance: how far it can be trusted, the headline figures, what to switch and who goes short. */
final class AnswerPanel extends VBox {
    private static final double ROW_HEIGHT = 23;

    private final Label title = Controls.paragraph("", "verdict-title");
    private final Label detail = Controls.paragraph("", "verdict-detail");
    private final VBox verdict = Controls.column("verdict", title, detail);
    private final Label reason = Controls.paragraph("");
    private final Label advice = Controls.paragraph("");
    private final Label critical = Controls.whole("", "share");
    private final Label interruptible = Controls.whole("", "share");
    private final VBox facts = Controls.column("facts");
    private final Tooltip costTerms = new Tooltip();
    private final Label gainHeadline = Controls.paragraph("", "strong");
    private final Label gainDetail = Controls.paragraph("", "muted");
    private final ListView<PlanEntry> entries = new ListView<>();
    private final VBox figures;
    private final AcPanel ac;
    private final Button remedy;
    private Optional<Answer> shown = Optional.empty();

    AnswerPanel(ConsoleViewModel console, Consumer<Element> reveal) {
        ObservableValue<SolveState> state = console.solving().stateProperty();
        title.setId("verdict");
        detail.setId("verdict-detail");
        reason.setId("problem");
        critical.setId("critical-served");
        interruptible.setId("interruptible-served");
        gainHeadline.setId("gain");
        Tooltip.install(facts, costTerms);
        setUpEntries(console, reveal);
        ac = new AcPanel(console);
        remedy = Controls.button(
                "remedy",
                "Take out of service",
                () -> state.getValue()
                        .problem()
                        .ifPresent(now -> console.editor().takeOut(now.remedy())));
        Controls.showWhile(
                remedy,
                state.map(now ->
                        now.problem().filter(why -> !why.remedy().isEmpty()).isPresent()));
        figures = new VBox(
                ac,
                Controls.column(
                        "section",
                        Controls.row(
                                "tiles",
                                tile(critical, "Critical served"),
                                tile(interruptible, "Interruptible served")),
                        facts),
                Controls.column(
                        "gain",
                        Controls.label("Gain over leaving the switches alone", "muted"),
                        gainHeadline,
                        gainDetail),
                entries);
        figures.setId("figures");
        ScrollPane problem = new ScrollPane(
                Controls.column("section", reason, Controls.label("What to try", "heading"), advice, remedy));
        problem.setFitToWidth(true);
        Controls.showWhile(problem, state.map(now -> now.problem().isPresent()));
        Controls.showWhile(figures, state.map(now -> now.answer().isPresent()));
        VBox.setVgrow(problem, Priority.ALWAYS);
        VBox.setVgrow(figures, Priority.ALWAYS);
        VBox.setVgrow(entries, Priority.ALWAYS);
        getChildren().addAll(verdict, problem, figures);
        state.subscribe(this::show);
    }

    private void setUpEntries(ConsoleViewModel console, Consumer<Element> reveal) {
        entries.setId("plan-entries");
        entries.setAccessibleText("The switching order, and loads that go short");
        entries.setFixedCellSize(ROW_HEIGHT);
        entries.setPrefHeight(3 * ROW_HEIGHT);
        entries.setMinHeight(2 * ROW_HEIGHT);
        console.selected().addListener((property, before, now) -> {
            PlanEntry chosen = entries.getSelectionModel().getSelectedItem();
            if (chosen != null && !chosen.element().equals(now)) {
                entries.getSelectionModel().clearSelection();
            }
        });
        console.shownSwitching().addListener((property, before, now) -> {
            PlanEntry chosen = entries.getSelectionModel().getSelectedItem();
            if (now.isEmpty() && chosen != null && chosen.switching().equals(before)) {
                entries.getSelectionModel().clearSelection();
            }
        });
        entries.setCellFactory(list -> Controls.cell(AnswerPanel::entryRow));
        entries.getSelectionModel().selectedItemProperty().addListener((property, before, entry) -> {
            if (entry != null && entry.element().isPresent()) {
                console.step().set(entry.step());
                reveal.accept(entry.element().get());
            }
            console.shownSwitching().set(entry == null ? Optional.empty() : entry.switching());
        });
    }

    private void show(SolveState state) {
        SolveState.Verdict now = state.verdict();
        title.setText(now.title());
        detail.setText(now.detail());
        for (SolveState.Tone tone : SolveState.Tone.values()) {
            Controls.setState(verdict, tone.name().toLowerCase(Locale.ROOT), tone == now.tone());
        }
        reason.setText(state.problem().map(Problem::reason).orElse(""));
        advice.setText(state.problem().map(Problem::advice).orElse(""));
        figures.setDisable(state.isStale());
        gainHeadline.setText(state.isStale() ? "–" : state.gain().headline());
        gainDetail.setText(state.gain().detail());
        if (!state.answer().equals(shown)) {
            shown = state.answer();
            shown.ifPresent(this::showFigures);
        }
    }

    private void showFigures(Answer answer) {
        ac.show(answer);
        Headline headline = Headline.of(answer);
        critical.setText(headline.critical().text());
        interruptible.setText(headline.interruptible().text());
        Controls.setState(critical, "alarm", headline.critical().isShort());
        Controls.setState(interruptible, "caution", headline.interruptible().isShort());
        facts.getChildren()
                .setAll(headline.facts().stream()
                        .map(fact -> Controls.row(
                                "entry",
                                Controls.whole(fact.name(), "muted"),
                                Controls.gap(),
                                Controls.label(fact.value(), "strong")))
                        .toList());
        costTerms.setText(headline.costTerms().isEmpty() ? "No cost" : headline.costTerms());
        entries.getSelectionModel().clearSelection();
        entries.getItems().setAll(PlanEntry.of(answer));
        entries.scrollTo(0);
    }

    private static Node tile(Label share, String meaning) {
        VBox tile = Controls.column("tile", share, Controls.whole(meaning, "muted"));
        tile.setPrefWidth(0);
        HBox.setHgrow(tile, Priority.ALWAYS);
        return tile;
    }

    private static Node entryRow(PlanEntry entry) {
        String style = entry.type().name().toLowerCase(Locale.ROOT);
        Label text = Controls.label(entry.text(), style);
        if (entry.element().isPresent()) {
            text.setGraphic(Controls.icon(style));
        }
        HBox row = Controls.row("entry", text, Controls.gap(), Controls.whole(entry.detail(), "muted"));
        entry.switching()
                .ifPresent(step -> row.getChildren()
                        .add(0, Controls.whole(Integer.toString(step.number()), "muted", "step-number")));
        return row;
    }
}
