package io.gridmend.console;

import io.gridmend.console.charts.ChartDeck;
import io.gridmend.console.reading.Amounts;
import io.gridmend.console.reading.Readout;
import io.gridmend.network.Battery;
import io.gridmend.network.Device;
import io.gridmend.network.Element;
import io.gridmend.network.Line;
import io.gridmend.network.Load;
import io.gridmend.network.Pv;
import io.gridmend.reasons.Shortfall;
import io.gridmend.study.SwitchPosition;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The selected element: its figures at the slider's time, and what the event can say about it. */
final class Inspector extends VBox {
    private static final int MOST_REASONS = 2;

    private final ConsoleViewModel console;
    private final EventEditor editor;
    private final Label title = Controls.label("", "heading");
    private final VBox rows = Controls.column("facts");
    private final Label why = Controls.paragraph("", "why");
    private final VBox actions = Controls.column("fields");
    private final Hyperlink curve = new Hyperlink("Show curve");
    private final CheckBox out = new CheckBox();
    private final CheckBox unavailable = new CheckBox("RCS unavailable");
    private final ObjectProperty<Optional<SwitchPosition>> hold = new SimpleObjectProperty<>(Optional.empty());
    private final Node holdChoice;
    private Optional<LevelField> level = Optional.empty();

    Inspector(ConsoleViewModel console, Consumer<Element> showCurve) {
        this.console = console;
        this.editor = console.editor();
        setId("inspector");
        getStyleClass().addAll("section", "inspector");
        setMinHeight(USE_PREF_SIZE);
        out.setId("out");
        unavailable.setId("unavailable");
        curve.setMinWidth(USE_PREF_SIZE);
        curve.setOnAction(pressed -> console.selected().get().ifPresent(showCurve));
        out.setOnAction(pressed -> console.selected().get().ifPresent(editor::toggleOutage));
        unavailable.setOnAction(pressed -> selectedLine().ifPresent(console::toggleSwitch));
        holdChoice = Controls.entry(
                "Hold",
                Controls.segments(
                        List.of(Optional.empty(), Optional.of(SwitchPosition.OPEN), Optional.of(SwitchPosition.CLOSED)),
                        choice -> choice.map(position -> position == SwitchPosition.OPEN ? "Open" : "Closed")
                                .orElse("No"),
                        hold,
                        choice -> selectedLine().ifPresent(line -> editor.hold(line, choice))));
        Button close = Controls.iconButton(
                "deselect",
                "Clear the selection (Esc)",
                () -> console.selected().set(Optional.empty()));
        getChildren().addAll(Controls.row("entry", title, Controls.gap(), curve, close), rows, why, actions);
        why.setId("why");
        // A step of the switching order has its own caption, and its list needs the room.
        Controls.showWhile(
                this,
                Bindings.createBooleanBinding(
                        () -> console.selected().get().isPresent()
                                && console.shownSwitching().get().isEmpty(),
                        console.selected(),
                        console.shownSwitching()));
        console.shownSwitching().subscribe(shown -> refreshRows());
        console.selected().subscribe(selected -> selected.ifPresent(this::offerActions));
        console.document().eventProperty().subscribe(event -> refreshActions());
        console.situation().subscribe(situation -> refreshRows());
        console.step().subscribe(step -> refreshRows());
        Stream.of(console.selected(), console.situation())
                .forEach(input -> input.subscribe(changed -> why.setText(reasons())));
    }

    private Optional<Line> selectedLine() {
        return console.selected().get().filter(Line.class::isInstance).map(Line.class::cast);
    }

    private void offerActions(Element element) {
        title.setText(Readout.titleOf(element));
        curve.setVisible(ChartDeck.hasCurve(element));
        out.setText(element instanceof Line ? "Faulted" : "Out of service");
        actions.getChildren().clear();
        level = Optional.empty();
        if (element instanceof Line) {
            actions.getChildren().addAll(Controls.row("entry", out, Controls.gap(), unavailable), holdChoice);
        } else if (element instanceof Device device) {
            actions.getChildren().add(out);
            if (device instanceof Load || device instanceof Pv || device instanceof Battery) {
                level = Optional.of(new LevelField(
                        "level-selected",
                        device instanceof Battery ? "Initial SOC" : "Scale",
                        List.of(device),
                        editor));
                actions.getChildren().add(level.get());
            }
        }
        refreshActions();
        refreshRows();
    }

    private void refreshActions() {
        console.selected()
                .get()
                .ifPresent(element -> out.setSelected(console.document().event().isOut(element)));
        selectedLine().ifPresent(line -> {
            unavailable.setSelected(editor.isUnavailable(line));
            unavailable.setDisable(!editor.canToggleSwitch(line));
            hold.set(editor.holdOf(line));
        });
        level.ifPresent(LevelField::refresh);
    }

    /** The selected load's main reasons for going short, over the whole plan. */
    private String reasons() {
        List<Shortfall> all = console.solving().state().current().stream()
                .flatMap(answer -> answer.briefing().shortfalls().stream())
                .filter(shortfall -> console.selected().get().equals(Optional.of(shortfall.load())))
                .toList();
        return all.stream()
                        .limit(MOST_REASONS)
                        .map(shortfall -> Amounts.shortfall(shortfall.kwh()) + " kWh short. "
                                + shortfall.reason().text())
                        .collect(Collectors.joining("\n"))
                + (all.size() > MOST_REASONS ? "\nThe report gives the other reasons." : "");
    }

    private void refreshRows() {
        List<Readout.Row> now = console.selected()
                .get()
                .map(element -> Readout.of(element, console.moment()).rows())
                .orElse(List.of());

        // The labels are kept, because this runs for every step that the slider passes.
        while (rows.getChildren().size() < now.size()) {
            rows.getChildren()
                    .add(Controls.row("entry", Controls.label("", "muted"), Controls.gap(), Controls.label("")));
        }
        rows.getChildren().remove(now.size(), rows.getChildren().size());
        for (int i = 0; i < now.size(); i++) {
            List<Node> cells = ((HBox) rows.getChildren().get(i)).getChildren();
            ((Label) cells.get(0)).setText(now.get(i).name());
            ((Label) cells.get(2)).setText(now.get(i).value());
        }
    }
}
