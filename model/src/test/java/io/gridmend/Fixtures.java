package io.gridmend;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridmend.files.CaseFile;
import io.gridmend.study.Case;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that tests share. */
public final class Fixtures {
    public static final Path HOME = Path.of(System.getProperty("gridmend.home"));

    /** <pre>
     * grid A - B --- C      storm: BD and EF are faulted, AC is held open,
     *           \    :      and CD closes to feed D.
     *            --- D - E - F
     * </pre> */
    public static final Path FROZEN_CASE = HOME.resolve("model/src/test/resources/frozen/case-1.json");

    public static final Path FROZEN_PLAN = FROZEN_CASE.resolveSibling("plan-1.json");

    private Fixtures() {}

    /** Reads a case that must raise no warning. */
    public static Case read(Path file) {
        return CaseFile.read(file, warning -> {
            throw new AssertionError(warning);
        });
    }

    /** Reads a case of 4.16 kV from its other keys, written with single quotes. */
    public static Case parse(Path folder, String keys) {
        return read(write(folder, keys));
    }

    public static Path write(Path folder, String keys) {
        return write(
                folder.resolve("case.json"),
                ("{'format': 'gridmend-case/1', 'kv': 4.16, " + keys + "}").replace('\'', '"'),
                StandardCharsets.UTF_8);
    }

    public static Path write(Path file, String text, Charset charset) {
        try {
            return Files.writeString(file, text, charset);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A copy of a file in which one piece of text, which must be there, is replaced. */
    public static Path edited(Path original, String from, String to, Path folder) throws IOException {
        String text = Files.readString(original);
        assertThat(text).contains(from);
        return Files.writeString(folder.resolve(original.getFileName()), text.replace(from, to));
    }
}
