package io.gridmend.console;

import io.gridmend.console.reading.Readout;
import io.gridmend.network.Battery;
import io.gridmend.network.Device;
import io.gridmend.network.Element;
import io.gridmend.network.Load;
import io.gridmend.network.Network;
import io.gridmend.network.Pv;
import io.gridmend.study.Event;
import io.gridmend.study.Isolation;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;

/** Everything that a scenario can say, to read and to change. */
final class EventPanel extends ScrollPane {
    /** A larger group's devices are set one by one from the diagram. */
    private static final int MOST_LISTED = 8;

    private static final double ROW_HEIGHT = 26;
    private static final int MOST_ROWS = 7;
    private static final double USUAL_FAIRNESS = 0.05;

    private final ConsoleViewModel console;
    private final EventEditor editor;
    private final ListView<Mark> marks = new ListView<>();
    private final VBox scales = Controls.column("fields");
    private final VBox charges = Controls.column("fields");
    private final List<LevelField> levels = new ArrayList<>();
    private final BooleanProperty hasBatteries = new SimpleBooleanProperty();

    EventPanel(ConsoleViewModel console, Consumer<Element> reveal) {
        this.console = console;
        this.editor = console.editor();
        getStyleClass().add("side-panel");
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        VBox batteries = section("Batteries", charges, fairness());
        Controls.showWhile(batteries, hasBatteries);
        Button keep = Controls.button("keep-scenario", "Keep as scenario…", console.files()::keepAsScenario);
        keep.setMaxWidth(Double.MAX_VALUE);
        setContent(new VBox(
                marksSection(reveal),
                section("Solar and load", scales),
                batteries,
                section("Horizon", new HorizonFields(console)),
                Controls.column("section", keep)));
        console.document().eventProperty().map(Event::network).subscribe(this::listDevices);
        console.document().eventProperty().subscribe(this::refresh);
    }

    private VBox marksSection(Consumer<Element> reveal) {
        marks.setId("marks");
        marks.setAccessibleText("Outages and switches");
        marks.setFixedCellSize(ROW_HEIGHT);
        marks.setPlaceholder(
                Controls.paragraph("Nothing has failed. Click a line in the diagram to mark an outage.", "muted"));
        marks.setCellFactory(list -> Controls.cell(this::markRow));
        marks.getSelectionModel().selectedItemProperty().addListener((property, before, mark) -> {
            if (mark != null && marks.isFocused()) {
                reveal.accept(mark.element());
            }
        });
        marks.setOnKeyPressed(key -> {
            Mark mark = marks.getFocusModel().getFocusedItem();
            if (mark != null && (key.getCode() == KeyCode.DELETE || key.getCode() == KeyCode.BACK_SPACE)) {
                mark.clear(editor);
            }
        });
        Hyperlink clear = new Hyperlink("Clear all");
        clear.setOnAction(pressed -> editor.clearMarks());
        clear.visibleProperty().bind(Bindings.isNotEmpty(marks.getItems()));
        SegmentedButton isolation = Controls.segments(
                List.of(Isolation.values()),
                choice -> choice == Isolation.LINE ? "Line" : "Zone",
                console.document().eventProperty().map(event -> event.scenario().isolation()),
                editor::setIsolation);
        isolation.setId("isolation");
        isolation.getButtons().get(0).setTooltip(new Tooltip("A fault takes out just its own line"));
        isolation
                .getButtons()
                .get(1)
                .setTooltip(new Tooltip("A fault takes out every bus up to the nearest operable switches"));
        return Controls.column(
                "section",
                Controls.row("entry", Controls.label("Outages and switches", "heading"), Controls.gap(), clear),
                marks,
                Controls.entry("Isolation", isolation));
    }

    private Node markRow(Mark mark) {
        Label state = Controls.whole(mark.state(), "chip", mark.type() == Mark.Type.OUTAGE ? "fault" : "barred");
        Button remove = Controls.iconButton("remove", "Clear (Delete)", () -> mark.clear(editor));
        remove.setFocusTraversable(false);
        return Controls.row("entry", state, Controls.label(Readout.titleOf(mark.element())), Controls.gap(), remove);
    }

    private Node fairness() {
        CheckBox fair = new CheckBox("SOC fairness");
        fair.setId("fairness");
        fair.setTooltip(new Tooltip("The batteries of one region stay within this many points of each other"));
        NumberField spread = new NumberField("fairness-spread", "The SOC spread", "%");
        Label error = Controls.paragraph("", "error");
        Runnable refresh = () -> {
            OptionalDouble fairness = console.document().event().scenario().socFairness();
            fair.setSelected(fairness.isPresent());
            spread.setDisable(fairness.isEmpty());
            spread.show(OptionalDouble.of(100 * fairness.orElse(USUAL_FAIRNESS)));
            error.setText("");
        };
        fair.setOnAction(pressed ->
                editor.setFairness(fair.isSelected() ? OptionalDouble.of(USUAL_FAIRNESS) : OptionalDouble.empty()));
        spread.onCommit(error, () -> {
            if (fair.isSelected()) {
                editor.setFairness(OptionalDouble.of(spread.fraction(100)));
            }
            refresh.run();
        });
        console.document().eventProperty().subscribe(event -> refresh.run());
        return new VBox(Controls.row("entry", fair, Controls.gap(), spread), error);
    }

    private void listDevices(Network network) {
        levels.clear();
        scales.getChildren().clear();
        charges.getChildren().clear();
        List<Load> loads = network.devices(Load.class);
        addGroup(scales, "solar", "Solar", network.devices(Pv.class));
        addGroup(
                scales,
                "critical",
                "Critical load",
                loads.stream().filter(Load::critical).toList());
        addGroup(
                scales,
                "interruptible",
                "Interruptible load",
                loads.stream().filter(load -> !load.critical()).toList());
        addGroup(charges, "soc", "Initial SOC", network.devices(Battery.class));
        scales.getChildren()
                .add(Controls.paragraph(
                        scales.getChildren().isEmpty()
                                ? "This case has no loads and no PV."
                                : "Select a device to set it alone.",
                        "hint"));
        hasBatteries.set(!network.devices(Battery.class).isEmpty());
    }

    /** A field for the group, and for a small group of PV units or batteries one for each member. */
    private void addGroup(VBox into, String id, String name, List<? extends Device> devices) {
        if (devices.isEmpty()) {
            return;
        }
        add(into, new LevelField("level-" + id, name, devices, editor));
        if (devices.size() > 1 && devices.size() <= MOST_LISTED && !(devices.get(0) instanceof Load)) {
            for (int i = 0; i < devices.size(); i++) {
                LevelField member = new LevelField(
                        "level-" + id + "-" + (i + 1), devices.get(i).id(), List.of(devices.get(i)), editor);
                member.getStyleClass().add("member");
                add(into, member);
            }
        }
    }

    private void add(VBox into, LevelField field) {
        levels.add(field);
        into.getChildren().add(field);
    }

    private void refresh(Event event) {
        List<Mark> now = Mark.of(event);
        if (!now.equals(marks.getItems())) {
            int focused = marks.getFocusModel().getFocusedIndex();
            marks.getSelectionModel().clearSelection();
            marks.getItems().setAll(now);
            marks.getFocusModel().focus(Math.max(0, Math.min(focused, now.size() - 1)));
        }
        marks.setPrefHeight(Math.max(3, Math.min(MOST_ROWS, now.size())) * ROW_HEIGHT + 4);
        levels.forEach(LevelField::refresh);
    }

    private static VBox section(String title, Node... content) {
        VBox section = Controls.column("section", Controls.label(title, "heading"));
        section.getChildren().addAll(content);
        return section;
    }
}
