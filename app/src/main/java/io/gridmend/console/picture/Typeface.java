package io.gridmend.console.picture;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The console's typeface, for controls and drawings alike. */
public final class Typeface {
    static final String FAMILY = "Roboto";
    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
    private static final Font REGULAR = read("Regular");
    private static final Font BOLD = read("Bold");

    private Typeface() {}

    /** Starts Java2D's text machinery, which is slow, so that another thread needn't wait for it. */
    public static void load() {
        PictureFile.rasterise(
                (g, width, height) -> {
                    g.setFont(regular(11));
                    g.drawString(FAMILY, 0, 0);
                },
                new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE),
                1);
    }

    /** Makes the typeface known to stylesheets. The JavaFX toolkit must be running. */
    public static void install() {
        for (String weight : List.of("Regular", "Bold")) {
            try (InputStream in = open(weight)) {
                javafx.scene.text.Font.loadFont(in, 13);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    public static Font regular(float size) {
        return REGULAR.deriveFont(size);
    }

    public static Font bold(float size) {
        return BOLD.deriveFont(Font.BOLD, size);
    }

    /** The font itself if it has every letter of the text, else the system's, which has more. */
    public static Font covering(Font font, String text) {
        return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, font.getStyle(), font.getSize());
    }

    public static double width(Font font, String text) {
        return covering(font, text).getStringBounds(text, METRICS).getWidth();
    }

    private static Font read(String weight) {
        try (InputStream in = open(weight)) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException unusable) {
            // Java unpacks fonts into the temporary folder, which may be full or read-only.
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        }
    }

    private static InputStream open(String weight) {
        String file = "/com/formdev/flatlaf/fonts/roboto/" + FAMILY + "-" + weight + ".ttf";
        return Objects.requireNonNull(Typeface.class.getResourceAsStream(file), file);
    }
}
