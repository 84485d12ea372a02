package io.gridmend.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridmend.briefing.Briefing;
import io.gridmend.planning.Planner;
import io.gridmend.planning.SolveOptions;
import io.gridmend.study.Event;
import io.gridmend.study.Scenario;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ReportTest {
    private static final String NAME = "<script>=cmd()&</svg>";

    @TempDir
    Path folder;

    @Test
    void holdsEveryPartAndANameStaysText() throws Exception {
        String text = Files.readString(Cases.town(folder));
        for (String id : List.of("C", "clinic", "ess", "ad", "Town")) {
            text = text.replace("\"" + id + "\"", "\"" + NAME + id + "\"");
        }
        Event event = Event.of(
                Cases.read(Cases.write(folder.resolve("named.json"), text)),
                Scenario.BASE.withOutages(Set.of("bc", "ac")));
        Document page = report(Briefing.of(event, Planner.plan(event), List.of()));

        assertThat(texts(page, "h2"))
                .containsExactly(
                        "Event",
                        "Network",
                        "Switching order",
                        "AC check failed: 1 limit broken",
                        "Why loads go short",
                        "Cost",
                        "Charts");
        assertThat(texts(page, "h1")).containsExactly(NAME + "Town");
        assertThat(texts(page, "td")).contains("Close " + NAME + "ad.", NAME + "clinic");
        assertThat(texts(page, "h3")).containsExactly("Line " + NAME + "ad is loaded to its rating of 90 kVA.");
        assertThat(texts(page, "svg")).hasSize(6).anyMatch(picture -> picture.contains(NAME + "ess"));
        assertThat(texts(page, "script")).isEmpty();
        String html = Files.readString(folder.resolve("report.html"));
        assertThat(html).doesNotContain("src=", "href=", "@import");
        assertThat(Pattern.compile("<clipPath[^>]* id=\"([^\"]*)")
                        .matcher(html)
                        .results()
                        .map(found -> found.group(1)))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void withNoPlanItSaysWhyAndGivesNoOrder() throws Exception {
        Event event = Event.of(
                Cases.read(Cases.HOME.resolve("solver/src/test/resources/cases/edge-capacitor-stranded.json")),
                Scenario.BASE);
        Document page = report(
                Briefing.of(event, Planner.plan(event), Planner.remedy(event, SolveOptions.DEFAULT, () -> false)));
        assertThat(texts(page, "h2")).containsExactly("Event", "Network");
        assertThat(texts(page, "p"))
                .anyMatch(line -> line.startsWith("No plan is possible") && line.contains("capacitor \"cap\""));
    }

    /** The page is well-formed XML too, so a strict parser can say what in it is markup. */
    private Document report(Briefing briefing) throws Exception {
        Report.write(briefing, folder.resolve("report.html"));
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("report.html").toFile());
    }

    private static List<String> texts(Document page, String tag) {
        NodeList nodes = page.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }
}
