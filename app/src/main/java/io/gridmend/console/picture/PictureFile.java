package io.gridmend.console.picture;

import io.gridmend.files.WholeFile;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Writes pictures to files, whole or not at all. */
public final class PictureFile {
    /** Sharp enough for print. */
    private static final int PNG_SCALE = 2;

    private static final Pattern NOT_XML =
            Pattern.compile("[^\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private PictureFile() {}

    public static void writePng(Sheet sheet, Path file) {
        BufferedImage image =
                new BufferedImage(sheet.width() * PNG_SCALE, sheet.height() * PNG_SCALE, BufferedImage.TYPE_INT_RGB);
        rasterise(sheet.picture(), image, PNG_SCALE);
        WholeFile.write(file, out -> ImageIO.write(image, "png", out));
    }

    public static void writeSvg(Sheet sheet, Path file) {
        WholeFile.write(
                file,
                out -> out.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + inlineSvg(sheet, ""))
                        .getBytes(StandardCharsets.UTF_8)));
    }

    /** The picture as an svg element. Pictures on one page need different prefixes, or their clip paths' IDs collide. */
    public static String inlineSvg(Sheet sheet, String idPrefix) {
        try {
            Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
            transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter text = new StringWriter();
            transformer.transform(new DOMSource(svg(sheet, idPrefix)), new StreamResult(text));
            return text.toString();
        } catch (ParserConfigurationException | TransformerException failure) {
            throw new IllegalStateException("The picture could not be made: " + failure.getMessage(), failure);
        }
    }

    static void rasterise(Picture picture, BufferedImage image, double scale) {
        Graphics2D g = image.createGraphics();
        g.scale(scale, scale);
        paintSmoothly(picture, g, image.getWidth() / scale, image.getHeight() / scale);
        g.dispose();
    }

    private static void paintSmoothly(Picture picture, Graphics2D g, double width, double height) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        picture.paint(g, width, height);
    }

    private static Element svg(Sheet sheet, String idPrefix) throws ParserConfigurationException {
        int width = sheet.width();
        int height = sheet.height();
        Document document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment(null);
        context.setIDGenerator(new SVGIDGenerator() {
            @Override
            public String generateID(String prefix) {
                return idPrefix + super.generateID(prefix);
            }
        });
        SVGGraphics2D g = new SVGGraphics2D(context, false);
        g.setSVGCanvasSize(new Dimension(width, height));
        paintSmoothly(sheet.picture(), g, width, height);
        Element root = g.getRoot();
        root.setAttribute("viewBox", "0 0 " + width + " " + height);
        makePortable(root);
        return root;
    }

    /** Names fonts that other machines have, and drops the control characters that XML can't hold. */
    private static void makePortable(Node node) {
        if (node instanceof Element element && element.hasAttribute("font-family")) {
            element.setAttribute("font-family", Typeface.FAMILY + ", Helvetica, Arial, sans-serif");
        } else if (node.getNodeType() == Node.TEXT_NODE) {
            node.setNodeValue(NOT_XML.matcher(node.getNodeValue()).replaceAll(" "));
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            makePortable(child);
        }
    }
}
