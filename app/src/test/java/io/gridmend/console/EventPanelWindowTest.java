package io.gridmend.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridmend.planning.Planner;
import io.gridmend.planning.SolveOptions;
import io.gridmend.study.Scenario;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventPanelWindowTest {
    @TempDir
    Path folder;

    @Test
    void allFourteenAdjuntasScenariosCanBePutTogetherByHand() throws Exception {
        Map<Scenario, String> missing = new HashMap<>();
        Cases.read(Cases.ADJUNTAS).scenarios().forEach(saved -> missing.put(unnamed(saved), saved.id()));
        assertThat(missing).hasSize(14);
        new Settings(folder.resolve("console.properties")).autoSolve().set(false);
        try (Operator operator = new Operator(folder, Cases.ADJUNTAS, Planner::plan)) {
            Runnable tick = () -> missing.remove(unnamed(operator.scenario()));
            Runnable connected = () -> {};
            Runnable faulted = () -> operator.clickElement("1-2");
            Runnable independent = () -> {
                operator.click("Clear all");
                for (String line : List.of("1-2", "2-3", "1-3")) {
                    operator.rightClick(line);
                    operator.click("Hold open");
                }
            };
            for (Runnable topology : List.of(connected, faulted, independent)) {
                topology.run();
                tick.run();
                operator.click("#fairness");
                tick.run();
                operator.click("#fairness");
                operator.enter("#level-solar-1", "50");
                tick.run();
                operator.enter("#level-solar", "85");
                operator.enter("#level-solar-1", "50%");
                tick.run();
                operator.enter("#level-solar", "100");
                operator.enter("#horizon-step", "60");
                operator.enter("#horizon-window", "168");
                tick.run();
                operator.press(KeyCode.SHORTCUT, KeyCode.Z);
                operator.press(KeyCode.SHORTCUT, KeyCode.Z);
            }
        }
        assertThat(missing.values()).isEmpty();
    }

    @Test
    void aBadNumberIsExplainedBesideItsFieldAndChangesNothing() throws Exception {
        try (Operator operator = new Operator(folder)) {
            Scenario before = operator.scenario();
            operator.enter("#level-soc", "150");
            assertThat(operator.sees("Not applied: Initial SOC must be from 0 to 100%."))
                    .isTrue();
            operator.enter("#level-solar", "1,5");
            assertThat(operator.sees("Not applied: Solar must be a number, such as 12.5."))
                    .isTrue();
            operator.enter("#horizon-start", "1");
            assertThat(operator.text("#horizon-error")).contains("\"solar\" ends at hour 4", "shorten Length");
            assertThat(operator.scenario()).isEqualTo(before);

            operator.enter("#horizon-length", "3");
            assertThat(operator.sees("#horizon-error")).isFalse();
            assertThat(operator.text("#time")).isEqualTo("01:00 – 02:00");
        }
    }

    @Test
    void isolationLevelsAndSettingsReachTheSolver() throws Exception {
        AtomicReference<SolveOptions> used = new AtomicReference<>();
        Planning noting = (event, options, listener) -> {
            used.set(options);
            return Planner.plan(event, options, listener);
        };
        try (Operator operator = new Operator(folder, Cases.town(folder), noting)) {
            operator.click("Zone");
            operator.clickElement("cd");
            operator.clickElement("homes");
            operator.enter("#level-selected", "200");
            operator.awaitPlan();
            assertThat(operator.sees("480 kWh"))
                    .as("C and D are dead, and D's demand is doubled")
                    .isTrue();

            operator.click("#settings");
            operator.enter("#gap", "100");
            operator.awaitSight("The gap must be from 0 to 99%.");
            operator.enter("#gap", "2");
            operator.await("the new gap", () -> used.get().gap() == 0.02);
        }
    }

    private static Scenario unnamed(Scenario scenario) {
        return scenario.withId("").withName("");
    }
}
