package io.gridmend.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridmend.console.reading.Amounts;
import io.gridmend.console.reading.Readout;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeadlineTest {
    @TempDir
    Path folder;

    @Test
    void aCutOffTownIsToldInFigures() {
        Desk desk = new Desk(folder);
        desk.choose("cut_off");
        desk.finishWork();
        Headline headline = Headline.of(desk.answer());
        assertThat(headline.critical()).isEqualTo(new Headline.Share("0%", true));
        assertThat(headline.facts())
                .contains(
                        new Readout.Row("Unserved", "440 kWh"),
                        new Readout.Row("Critical load first short", "00:00"),
                        new Readout.Row("Lowest SOC", "50% (ess)"),
                        // 400 x 1.5 and 40 x 0.4 for load, and 40 x 0.1 for sun.
                        new Readout.Row("Cost over 4 h", "620.00"),
                        new Readout.Row("Islands", "1, and 2 dead buses"));
    }

    @Test
    void theListSaysWhatToSwitchAndWhoGoesShortForHowLong() {
        Desk desk = new Desk(folder);
        desk.click("bc");
        desk.click("ac");
        desk.finishWork();
        // 90 kW through ad, and 0, 10, 20 and 10 kW of sun, against 100 + 10 kW of load.
        assertThat(PlanEntry.of(desk.answer()))
                .extracting(entry -> entry.text() + ": " + entry.detail())
                .containsExactly(
                        "Switching order: 2",
                        "Open bc: isolate",
                        "Close ad: 00:00",
                        "Loads that go short: 2",
                        "clinic, critical: 10.0 kWh in 1 h",
                        "homes: 30.0 kWh in 3 h");
        assertThat(Headline.of(desk.answer()).critical().text()).isEqualTo("97.5%");
        assertThat(Readout.of(desk.element("ad"), desk.console.moment()).text())
                .contains("Flow A to D: 90.0 kW", "Loading: 100%, at its limit");
        assertThat(Readout.of(desk.element("cd"), desk.console.moment()).text()).contains("Flow D to C: 90.0 kW");
    }

    @Test
    void roundingNeverHidesAShortfallOrAGap() {
        assertThat(Amounts.served(0.99999)).isEqualTo("99.9%");
        assertThat(Amounts.shortfall(0.01)).isEqualTo("<0.1");
        assertThat(Amounts.gap(0.00001)).isEqualTo("0.01%");
        assertThat(Amounts.number(-0.001)).isEqualTo("0");
    }
}
