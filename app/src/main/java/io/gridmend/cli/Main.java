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
        System.exit(Gridmend.run(args, utf8(FileDescriptor.out), utf8(FileDescriptor.err), Desktop.SYSTEM));
    }

    /** System.out would encode by the locale. */
    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }
}
