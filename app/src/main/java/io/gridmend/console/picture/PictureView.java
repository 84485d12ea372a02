package io.gridmend.console.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Shows a picture at the screen's resolution, and paints it at most once a frame. */
public final class PictureView extends Region {
    private final Picture picture;
    private final ImageView view = new ImageView();
    private @Nullable Surface surface;
    private boolean outdated = true;

    /** One block of pixels, which Java2D writes and JavaFX reads. */
    private record Surface(BufferedImage image, PixelBuffer<IntBuffer> buffer) {
        static Surface of(int width, int height) {
            BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
            IntBuffer pixels = IntBuffer.wrap(((DataBufferInt) image.getRaster().getDataBuffer()).getData());
            return new Surface(image, new PixelBuffer<>(width, height, pixels, PixelFormat.getIntArgbPreInstance()));
        }
    }

    /** The picture must cover all of its area. */
    public PictureView(Picture picture) {
        this.picture = picture;
        view.setManaged(false);
        view.setSmooth(false);
        getChildren().add(view);
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::renderScaleXProperty)
                .addListener((property, before, scale) -> repaint());
    }

    public void repaint() {
        outdated = true;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double scale = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
        int width = (int) Math.round(getWidth() * scale);
        int height = (int) Math.round(getHeight() * scale);
        if (width <= 0 || height <= 0) {
            return;
        }
        if (surface == null
                || surface.image().getWidth() != width
                || surface.image().getHeight() != height) {
            surface = Surface.of(width, height);
            view.setImage(new WritableImage(surface.buffer()));
            view.setFitWidth(width / scale);
            view.setFitHeight(height / scale);
            outdated = true;
        }
        if (outdated) {
            outdated = false;
            BufferedImage image = surface.image();
            surface.buffer().updateBuffer(buffer -> {
                PictureFile.rasterise(picture, image, scale);
                return null;
            });
        }
    }
}
