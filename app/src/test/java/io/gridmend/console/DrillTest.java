package io.gridmend.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridmend.network.Line;
import io.gridmend.planning.Planner;
import io.gridmend.study.Event;
import io.gridmend.study.Scenario;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DrillTest {
    static Stream<Drill> drills() {
        Drill first = Drill.shipped(Samples.shipped()).get(0);
        Draft feeder = new Draft(first.event(), first.positions());
        return Stream.concat(
                Drill.shipped(Samples.shipped()).stream(),
                IntStream.range(1, 6).mapToObj(seed -> Drill.storm(feeder, seed)));
    }

    @ParameterizedTest(name = "drill {index}")
    @MethodSource("drills")
    void followingTheHintsIsNeverStoppedAndMatchesTheSolver(Drill drill) {
        Answer solver = answer(drill.event());
        Practice practice = Practice.begin(drill.event());
        Pattern move = Pattern.compile("Hint: (?:Open|Close) (\\S+):");
        for (Matcher hint = move.matcher(practice.hint(solver).remark());
                hint.find();
                hint = move.matcher(practice.hint(solver).remark())) {
            practice = practice.toggle(
                    (Line) drill.event().network().equipment(hint.group(1)).orElseThrow());
            assertThat(practice.stopped()).as(practice.remark()).isFalse();
        }
        assertThat(Score.of(answer(practice.asEvent()), practice.moves(), solver)
                        .verdict())
                .isEqualTo("As good as the solver's plan.");
    }

    @Test
    void theShippedDrillsTakeMoreAndMoreSteps() {
        assertThat(Drill.shipped(Samples.shipped()))
                .map(drill -> answer(drill.event()).briefing().order().size())
                .startsWith(2)
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aFaultThatIsLeftInScoresAsABlackout() {
        Event event = Drill.shipped(Samples.shipped()).get(0).event();
        Score score = Score.of(answer(Practice.begin(event).asEvent()), 0, answer(event));
        assertThat(score.rows().get(0)).containsExactly("Critical served", "0%", "100%");
    }

    @Test
    void aSeedGivesItsOwnStormEveryTime() {
        List<Scenario> storms =
                drills().skip(3).map(drill -> drill.event().scenario()).toList();
        assertThat(storms)
                .doesNotHaveDuplicates()
                .isEqualTo(
                        drills().skip(3).map(drill -> drill.event().scenario()).toList());
    }

    private static Answer answer(Event event) {
        return new Answer(event, Planner.plan(event));
    }
}
