package io.gridmend.console.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridmend.console.Cases;
import io.gridmend.console.picture.Ink;
import io.gridmend.console.picture.PictureFile;
import io.gridmend.console.picture.Sheet;
import io.gridmend.console.picture.Theme;
import io.gridmend.study.Case;
import io.gridmend.study.Scenario;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class DiagramSheetTest {
    @TempDir
    Path folder;

    @Test
    void theExportSaysEachStateInWordsAndKeepsUsersNamesAsText() throws Exception {
        Case town = Cases.read(Cases.town(folder, "\"B\"", "\"<script>&\\u0001\""));
        Path file = folder.resolve("diagram.svg");
        PictureFile.writeSvg(sheet(town, town.scenario("storm").withUnavailableSwitches(Set.of("ad"))), file);
        Document svg =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent())
                .contains(
                        "<script>&", "Fault bc", "Close ac", "No RCS ad", "Lead grid", "A caption", "Grid connection");
    }

    @Test
    void thePngHasTheFaultInItsColour() throws IOException {
        Case town = Cases.read(Cases.town(folder));
        assertThat(faultPixels(town, town.scenario("storm"))).isGreaterThan(faultPixels(town, Scenario.BASE) + 1000);
    }

    private long faultPixels(Case town, Scenario scenario) throws IOException {
        Path file = folder.resolve("diagram.png");
        PictureFile.writePng(sheet(town, scenario), file);
        BufferedImage image = ImageIO.read(file.toFile());
        int fault = Theme.DARK.colour(Ink.FAULT).getRGB();
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> pixel == fault)
                .count();
    }

    private static Sheet sheet(Case town, Scenario scenario) {
        return DiagramSheet.of(
                new Schematic(town.network(), BusPositions.of(town.network())),
                Cases.solved(town, scenario).at(0),
                Theme.DARK,
                "A caption");
    }
}
