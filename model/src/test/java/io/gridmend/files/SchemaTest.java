package io.gridmend.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.gridmend.Fixtures;
import io.gridmend.network.Kind;
import io.gridmend.plan.Plan;
import io.gridmend.plan.Status;
import io.gridmend.study.InvalidInputException;
import io.gridmend.study.Scenario;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "case,samples/adjuntas.json",
        "case,samples/ieee33.json",
        "case,model/src/test/resources/frozen/case-1.json",
        "plan,model/src/test/resources/frozen/plan-1.json",
        "plan,model/src/test/resources/frozen/plan-1-ac-safe.json"
    })
    void acceptsRealFiles(String kind, String file) throws IOException {
        assertThat(schema(kind).validate(tree(Fixtures.HOME.resolve(file)))).isEmpty();
    }

    @Test
    void acceptsWhatIsWritten() throws IOException {
        Path file = folder.resolve("written.json");
        CaseFile.write(Fixtures.read(Fixtures.FROZEN_CASE), file);
        assertThat(schema("case").validate(tree(file))).isEmpty();
        for (Plan plan : List.of(
                PlanFile.read(Fixtures.FROZEN_PLAN, warning -> {}),
                new Plan("c", Scenario.BASE, Status.INFEASIBLE, "why", "ojalgo", 0.1, 60, 24, Optional.empty()))) {
            PlanFile.write(plan, file);
            assertThat(schema("plan").validate(tree(file))).isEmpty();
            assertThat(PlanFile.read(file, warning -> {})).isEqualTo(plan);
        }
    }

    /** Each key of the first element of each list, in turn: left out, misspelt, mistyped and out of range. */
    @Test
    void agreesWithTheReaderOnEveryKeyOfAnElement() throws IOException {
        Schema schema = schema("case");
        for (Kind kind : Kind.values()) {
            for (var entry : tree(Fixtures.FROZEN_CASE).path(kind.key()).path(0).properties()) {
                String key = entry.getKey();
                List<Consumer<ObjectNode>> changes = new ArrayList<>(List.of(
                        element -> element.remove(key),
                        element -> element.set(key + "x", entry.getValue()),
                        element -> element.putArray(key)));
                if (entry.getValue().isNumber()) {
                    changes.add(element -> element.put(key, -1));
                }
                for (Consumer<ObjectNode> change : changes) {
                    JsonNode changed = tree(Fixtures.FROZEN_CASE);
                    change.accept((ObjectNode) changed.path(kind.key()).path(0));
                    assertThat(schema.validate(changed).isEmpty())
                            .as("%s", changed.path(kind.key()).path(0))
                            .isEqualTo(reads(changed));
                }
            }
        }
    }

    private boolean reads(JsonNode document) {
        try {
            Fixtures.read(Fixtures.write(folder.resolve("c.json"), document.toString(), StandardCharsets.UTF_8));
            return true;
        } catch (InvalidInputException refused) {
            return false;
        }
    }

    private static Schema schema(String kind) throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(tree(Fixtures.HOME.resolve("docs/schemas/gridmend-" + kind + "-1.schema.json")));
    }

    private static JsonNode tree(Path file) throws IOException {
        return JSON.readTree(file.toFile());
    }
}
