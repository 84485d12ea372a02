package io.gridmend.console;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Picks a drill: a shipped one, an event of the open case, or a random storm on it. */
final class DrillChooser extends VBox {
    private record Choice(String title, Supplier<Drill> drill) {}

    private final ConsoleViewModel console;
    private final List<Drill> shipped;
    private final MenuButton menu = new MenuButton();
    private final TextField seed = new TextField("1");
    private final Label seedFault = Controls.paragraph("", "drill-stopped");
    private final DrillViewModel drills;

    DrillChooser(ConsoleViewModel console, List<Drill> shipped, DrillViewModel drills) {
        this.console = console;
        this.shipped = shipped;
        this.drills = drills;
        getStyleClass().add("section");
        menu.setId("drill-choice");
        menu.setMnemonicParsing(false);
        menu.setMaxWidth(Double.MAX_VALUE);
        seed.setId("storm-seed");
        seed.setAccessibleText("Seed of the random storm");
        seed.setPrefColumnCount(6);
        seed.setOnAction(entered -> drawStorm());
        Label brief = Controls.paragraph("");
        drills.changes().subscribe(change -> {
            menu.setText(drills.drill().title());
            brief.setText(drills.drill().brief());
        });
        console.document()
                .draftProperty()
                .subscribe(draft -> menu.getItems()
                        .setAll(choices(draft).stream()
                                .map(choice -> Controls.item(
                                        choice.title(),
                                        () -> drills.choose(choice.drill().get())))
                                .toList()));
        getChildren()
                .addAll(
                        Controls.label("Drill", "heading"),
                        menu,
                        brief,
                        Controls.row(
                                "entry",
                                Controls.button("storm", "Random storm", this::drawStorm),
                                Controls.gap(),
                                Controls.whole("Seed", "muted"),
                                seed),
                        seedFault);
    }

    private List<Choice> choices(Draft draft) {
        List<Choice> choices = new ArrayList<>();
        shipped.forEach(drill -> choices.add(new Choice(drill.title(), () -> drill)));
        choices.add(new Choice("The event in What-if", () -> Drill.of(draft.eventTitle(), draft)));
        draft.source()
                .scenarios()
                .forEach(scenario -> choices.add(new Choice(
                        "Scenario " + scenario.id(),
                        () -> Drill.of("Scenario " + scenario.id(), draft.withScenario(scenario)))));
        return choices;
    }

    /** Pressed again on the same storm, it moves on to the next seed. */
    private void drawStorm() {
        String typed = seed.getText().strip();
        seedFault.setText(typed.matches("\\d{1,15}") ? "" : "The seed must be a whole number, such as 7.");
        if (seedFault.getText().isEmpty()) {
            long number = Long.parseLong(typed);
            Drill storm = Drill.storm(console.document().draft(), number);
            if (!seed.isFocused() && storm.title().equals(drills.drill().title())) {
                seed.setText(Long.toString(number + 1));
                storm = Drill.storm(console.document().draft(), number + 1);
            }
            drills.choose(storm);
        }
    }
}
