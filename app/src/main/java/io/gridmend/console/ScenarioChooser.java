package io.gridmend.console;

import io.gridmend.study.Scenario;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;

/** Picks the scenario that the event starts from, and says when the event has moved on from it. */
final class ScenarioChooser extends MenuButton {
    private final ConsoleViewModel console;

    ScenarioChooser(ConsoleViewModel console) {
        this.console = console;
        setId("scenario");
        setMnemonicParsing(false);
        setAccessibleHelp("Scenario");
        console.document().draftProperty().subscribe(draft -> {
            setText(
                    draft.isEventEdited()
                            ? draft.eventTitle()
                            : titleOf(draft.scenario(), draft.origin().isPresent()));
            Controls.setState(this, "changed", draft.isEventEdited());
        });
        console.document()
                .eventProperty()
                .map(event -> event.source().scenarios())
                .subscribe(this::offer);
    }

    private void offer(List<Scenario> saved) {
        Scenario base = Draft.nothingFailed(console.document().event().source());
        getItems().setAll(List.of(Controls.item(titleOf(base, false), () -> console.chooseScenario(base))));
        if (!saved.isEmpty()) {
            getItems().add(new SeparatorMenuItem());
        }
        saved.forEach(scenario ->
                getItems().add(Controls.item(titleOf(scenario, true), () -> console.chooseScenario(scenario))));
    }

    private static String titleOf(Scenario scenario, boolean saved) {
        if (!saved) {
            return scenario.name();
        }
        return scenario.name().isBlank() ? scenario.id() : scenario.id() + " · " + scenario.name();
    }
}
