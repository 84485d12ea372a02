package io.gridmend.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gridmend.Fixtures;
import io.gridmend.audit.Audit;
import io.gridmend.plan.CostTerm;
import io.gridmend.plan.Feedback;
import io.gridmend.plan.Limit;
import io.gridmend.plan.Plan;
import io.gridmend.plan.Solution;
import io.gridmend.plan.Status;
import io.gridmend.plan.Window;
import io.gridmend.powerflow.AcCheck;
import io.gridmend.study.Event;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WrittenFilesTest {
    @TempDir
    Path folder;

    @Test
    void theFrozenPlanReadsWholeAndWritesBackTheSame() {
        Plan plan = PlanFile.read(Fixtures.FROZEN_PLAN, warning -> {});
        Solution solution = plan.solution().orElseThrow();
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.windows().get(1))
                .isEqualTo(new Window(3, 3, 188.16, Set.of("AB", "BC", "CD"), Set.of("E", "F")));
        assertThat(solution.cost().of(CostTerm.IMPORT)).isEqualTo(36.11);
        PlanFile.write(plan, folder.resolve("plan.json"));
        assertThat(PlanFile.read(folder.resolve("plan.json"), warning -> {})).isEqualTo(plan);
    }

    @Test
    void theFrozenAcSafePlanKeepsWhatWasFedBackAndPassesBothChecks() {
        // It was made with line BC rated at 150 kVA, so that it has a margin; the case's own rating is higher.
        Plan plan = PlanFile.read(Fixtures.FROZEN_PLAN.resolveSibling("plan-1-ac-safe.json"), warning -> {});
        Event event = Event.of(Fixtures.read(Fixtures.FROZEN_CASE), plan.scenario());
        Feedback feedback = plan.solution().orElseThrow().feedback();
        assertThat(feedback.costBefore()).isCloseTo(258.211405, within(1e-6));
        assertThat(feedback.losses()).containsOnlyKeys("A");
        assertThat(feedback.margin(Limit.RATING, "BC")).isPositive();
        assertThat(Audit.of(event, plan)).isEmpty();
        assertThat(AcCheck.of(event, plan.solution().orElseThrow()).passes()).isTrue();
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage(file + ": cannot write it: No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aWriteKeepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        WholeFile.write(link, out -> out.write('x'));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("x");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }

    @Test
    void textNeverBecomesAFormulaAndNumbersStayNumbers() {
        CsvFile.write(
                folder.resolve("t.csv"), Stream.of(List.of("=cmd()", "+1", "-x", "@a", " =b", "a,\"b", -1.5, 1e-7)));
        assertThat(folder.resolve("t.csv")).hasContent("'=cmd(),'+1,'-x,'@a,' =b,\"a,\"\"b\",-1.5,0.0000001");
    }

    @Test
    void aPlanBecomesATableForEachKind() throws IOException {
        Plan plan = PlanFile.read(Fixtures.FROZEN_PLAN, warning -> {});
        PlanCsv.write(
                Event.of(Fixtures.read(Fixtures.FROZEN_CASE), plan.scenario()),
                plan.solution().orElseThrow(),
                folder);
        assertThat(PlanCsv.files(folder)).hasSize(9).allMatch(Files::exists);
        assertThat(Files.readAllLines(folder.resolve("grids.csv")))
                .hasSize(7)
                .startsWith("step,hour,grid.kw,grid.kvar")
                .endsWith("5,4.5,120,0");
        assertThat(Files.readAllLines(folder.resolve("switches.csv"))).endsWith("5,4.5,1,1,0,1,0,0,0");
    }
}
