package io.gridmend.files;

import io.gridmend.study.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads a text file in whichever encoding an editor or a spreadsheet saved it. */
final class TextFile {
    static final int CASE_MEGABYTES = 64;

    private TextFile() {}

    /** Faults and warnings leave the file's name to the caller. */
    static String read(Path file, int mostMegabytes, Consumer<String> warnings) {
        byte[] bytes = bytes(file, mostMegabytes);
        if (startsWith(bytes, 'P', 'K', 3, 4)) {
            throw new InvalidInputException("this is a workbook or a zip archive, not a text file; save it as text");
        }
        Charset charset = markedCharset(bytes);
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUnicode) {
            if (!charset.equals(StandardCharsets.UTF_8)) {
                throw new InvalidInputException("the file starts as " + charset + " but is damaged; save it as UTF-8");
            }
            warnings.accept(
                    "the file is not UTF-8, so it was read as Windows-1252; if names look wrong, save it as UTF-8");
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static byte[] bytes(Path file, int mostMegabytes) {
        int most = mostMegabytes << 20;
        if (Files.isDirectory(file)) {
            throw new InvalidInputException("this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe reports no size, so the read is bounded too.
            if (Files.size(file) <= most) {
                byte[] bytes = in.readNBytes(most + 1);
                if (bytes.length <= most) {
                    return bytes;
                }
            }
            throw new InvalidInputException("the file is over the limit of " + mostMegabytes + " MB");
        } catch (IOException failure) {
            throw new InvalidInputException("cannot read it: " + WholeFile.reason(failure));
        }
    }

    /** With no byte-order mark, UTF-16 shows in the zero half of the first character. */
    private static Charset markedCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, 0xFE, 0xFF) || startsWith(bytes, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        if (startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xFF) == mark[i]);
    }
}
