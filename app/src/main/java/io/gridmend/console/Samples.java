package io.gridmend.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The cases that ship with gridmend. */
record Samples(Path folder) {
    static Samples shipped() {
        return new Samples(Path.of(System.getProperty("gridmend.home", "."), "samples"));
    }

    List<Path> files() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        } catch (IOException noFolder) {
            return List.of();
        }
    }

    boolean contains(Path file) {
        try {
            return file.toRealPath().startsWith(folder.toRealPath());
        } catch (IOException eitherIsMissing) {
            return false;
        }
    }
}
