package io.gridmend.console;

import io.gridmend.console.charts.ChartDeck;
import io.gridmend.console.diagram.DiagramView;
import io.gridmend.console.reading.Situation;
import io.gridmend.network.Element;
import io.gridmend.network.Line;
import io.gridmend.network.Position;
import io.gridmend.study.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The Drill tab: a caption over the diagram and its charts, with the trainer's controls beside them. */
final class DrillPage extends BorderPane {
    private static final double DIAGRAM_SHARE = 0.7;

    private final ConsoleViewModel console;
    private final DrillViewModel drills;
    private final DiagramView diagram;
    private final DrillControls controls;
    private final Label title = Controls.label("", "verdict-title");
    private final Label caption = Controls.paragraph("");
    private final VBox banner = Controls.column("verdict", title, caption);
    private final ObjectProperty<Situation> situation;
    private final IntegerProperty step = new SimpleIntegerProperty();
    private final ObjectProperty<Optional<Element>> selected = new SimpleObjectProperty<>(Optional.empty());
    private Drill shownDrill;
    private Map<String, Position> positions;

    DrillPage(ConsoleViewModel console) {
        this.console = console;
        List<Drill> shipped = shipped(console);
        drills = console.startDrills(
                shipped.isEmpty()
                        ? Drill.of(
                                console.document().draft().eventTitle(),
                                console.document().draft())
                        : shipped.get(0));
        shownDrill = drills.drill();
        positions = shownDrill.positions();
        situation = new SimpleObjectProperty<>(drills.situation());
        diagram = new DiagramView(situation.get().at(0), positions, new DiagramView.Gestures() {
            @Override
            public void clicked(Optional<Element> element, boolean withShift) {
                click(element);
            }

            @Override
            public void moved(Map<String, Position> changed) {
                positions = changed;
                draw();
            }
        });
        diagram.setId("drill-diagram");
        diagram.setAccessibleText("Single-line diagram of the drill");
        title.setId("drill-title");
        caption.setId("drill-caption");
        banner.setId("drill-banner");
        controls = new DrillControls(drills);
        VBox side = Controls.column("side-panel", new DrillChooser(console, shipped, drills), controls);
        side.setId("drill-panel");
        BorderPane stage = new BorderPane(
                diagram, banner, null, Controls.legendRow(console.settings().theme()), null);
        stage.getStyleClass().add("diagram-pane");
        stage.setMinSize(0, 0);
        SplitPane centre = new VerticalSplit(DIAGRAM_SHARE, stage);
        centre.getItems()
                .add(new ChartDeck(
                        new ChartDeck.Inputs(
                                situation,
                                new SimpleObjectProperty<>(Optional.empty()),
                                step,
                                selected,
                                console.settings().theme()),
                        new HBox()));
        setLeft(side);
        setCenter(centre);
        drills.changes().subscribe(change -> refresh());
        step.addListener((property, before, now) -> stepChosen(now.intValue()));
        Stream.of(selected, console.settings().theme())
                .forEach(input -> input.addListener((property, before, now) -> draw()));
        sceneProperty().addListener((property, before, now) -> controls.stop());
    }

    private static List<Drill> shipped(ConsoleViewModel console) {
        try {
            return Drill.shipped(console.samples());
        } catch (InvalidInputException noSample) {
            console.messages()
                    .notice("The shipped drills need the 33-bus sample. "
                            + noSample.faults().get(0));
            return List.of();
        }
    }

    private void click(Optional<Element> element) {
        if (drills.mode().get() == DrillViewModel.Mode.PRACTISE && element.orElse(null) instanceof Line line) {
            drills.toggle(line);
        } else {
            selected.set(element);
        }
    }

    /** A click on a chart picks a time. */
    private void stepChosen(int chosen) {
        if (drills.mode().get() == DrillViewModel.Mode.DEMONSTRATE
                && drills.scene().filter(scene -> scene.step() != chosen).isPresent()) {
            drills.showStep(chosen);
        }
        draw();
    }

    private void refresh() {
        boolean practising = drills.mode().get() == DrillViewModel.Mode.PRACTISE;
        situation.set(drills.situation());
        if (!drills.drill().equals(shownDrill)) {
            shownDrill = drills.drill();
            positions = shownDrill.positions();
            selected.set(Optional.empty());
        }
        step.set(practising ? 0 : drills.scene().map(Demonstration.Scene::step).orElse(0));
        if (!drills.trouble().isEmpty()) {
            say("No plan", drills.trouble(), true);
        } else if (!practising) {
            drills.scene()
                    .ifPresentOrElse(
                            scene -> say(scene.title(), scene.caption(), false),
                            () -> say("Solving…", "The demonstration starts once there is a plan.", false));
        } else if (drills.score().isPresent()) {
            say(
                    "Your topology, dispatched at its best",
                    "Click a chart to see another time, or a switch to go on.",
                    false);
        } else {
            say(
                    drills.practice().stopped() ? "Stopped" : drills.isScoring() ? "Dispatching…" : "Your move",
                    drills.practice().remark(),
                    drills.practice().stopped());
        }
        draw();
    }

    private void say(String heading, String words, boolean alarm) {
        title.setText(heading);
        caption.setText(words);
        Controls.setState(banner, "alarm", alarm);
    }

    private void draw() {
        diagram.show(
                situation.get().at(step.get()),
                positions,
                selected.get(),
                console.settings().theme().get());
    }
}
