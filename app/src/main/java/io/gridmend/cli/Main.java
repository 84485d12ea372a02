package io.gridmend.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The entry point of the {@code gridmend} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Java2D only ever draws into memory, so a report needs no display.
        System.setProperty("java.awt.headless", "true");
        // Results go out in one piece, so that a reader such as head can leave early without breaking the pipe.
        System.exit(
                Gridmend.run(args, utf8(FileDescriptor.out, false), utf8(FileDescriptor.err, true), Desktop.SYSTEM));
    }

    /** System.out would encode by the locale. */
    private static PrintWriter utf8(FileDescriptor stream, boolean lineByLine) {
        return new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), lineByLine);
    }
}
