package io.gridmend.console;

import io.gridmend.console.picture.Ink;
import io.gridmend.console.picture.Theme;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** The window's icon: a closed switch between two bus bars. */
final class AppIcon {
    private static final int SIZE = 64;

    private AppIcon() {}

    static Image image() {
        BufferedImage drawing = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = drawing.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setColor(Theme.LIGHT.colour(Ink.ACTION));
        g.fillRoundRect(0, 0, SIZE, SIZE, 14, 14);
        g.setColor(Color.WHITE);
        g.fillRect(8, 14, 6, 36);
        g.fillRect(50, 14, 6, 36);
        g.fillRect(8, 30, 48, 4);
        g.fillRect(24, 24, 16, 16);
        g.dispose();
        WritableImage image = new WritableImage(SIZE, SIZE);
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        SIZE,
                        SIZE,
                        PixelFormat.getIntArgbInstance(),
                        drawing.getRGB(0, 0, SIZE, SIZE, null, 0, SIZE),
                        0,
                        SIZE);
        return image;
    }
}
