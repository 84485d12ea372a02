package io.gridmend.planning;

import io.gridmend.files.CaseFile;
import io.gridmend.study.Case;
import io.gridmend.study.Event;
import io.gridmend.study.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The cases that tests and the benchmark share, with their reference costs. */
final class Cases {
    static final Path HOME = Path.of(System.getProperty("gridmend.home"));
    static final Path RESOURCES = HOME.resolve("solver/src/test/resources");

    /** A row of a reference table: a cost, or the word infeasible or loop. */
    record Reference(Path file, String scenario, String expected) {
        Event event() {
            return Cases.event(file, scenario);
        }

        @Override
        public String toString() {
            return file.getFileName().toString().replace(".json", "") + " " + scenario;
        }
    }

    private Cases() {}

    static Stream<Reference> references(String table) throws IOException {
        Path file = RESOURCES.resolve(table);
        Path folder = table.startsWith("samples") ? HOME.resolve("samples") : file.getParent();
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(row -> row.split(","))
                .map(cells -> new Reference(folder.resolve(cells[0]), cells[1], cells[2]));
    }

    static Case read(Path file) {
        return CaseFile.read(file, warning -> {
            throw new AssertionError(warning);
        });
    }

    static Event event(Path file, String scenario) {
        Case subject = read(file);
        return Event.of(subject, subject.scenario(scenario));
    }

    static Event sample(String name, String scenario) {
        return event(HOME.resolve("samples/" + name + ".json"), scenario);
    }

    static Event bench(String name, String scenario) {
        return event(RESOURCES.resolve("bench/" + name + ".json"), scenario);
    }

    /** A case of 4.16 kV with nothing failed, from its other keys, written with single quotes. */
    static Event parse(Path folder, String keys) throws IOException {
        String text = ("{'format': 'gridmend-case/1', 'kv': 4.16, " + keys + "}").replace('\'', '"');
        return Event.of(read(Files.writeString(folder.resolve("case.json"), text)), Scenario.BASE);
    }
}
