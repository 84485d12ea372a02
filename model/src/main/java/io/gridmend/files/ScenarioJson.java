package io.gridmend.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridmend.study.HorizonChange;
import io.gridmend.study.Isolation;
import io.gridmend.study.Scenario;
import io.gridmend.study.SwitchPosition;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A scenario as case and plan files hold it. */
final class ScenarioJson {
    private ScenarioJson() {}

    static Scenario read(Fields in) {
        return new Scenario(
                ElementJson.readId(in),
                in.optionalText("name").orElse(""),
                in.ids("outages"),
                in.ids("unavailableSwitches"),
                in.map("hold", ScenarioJson::readHold),
                in.choice("isolation", List.of(Isolation.values()), ScenarioJson::word)
                        .orElse(Isolation.LINE),
                in.map("scale", Fields::number),
                in.map("initialSoc", Fields::number),
                in.optionalNumber("socFairness"),
                in.object("horizon", ScenarioJson::readHorizon));
    }

    static ObjectNode write(Scenario scenario) {
        Entries hold = new Entries();
        scenario.hold().forEach((line, position) -> hold.text(line, word(position)));
        HorizonChange change = scenario.horizon();
        Entries horizon = new Entries()
                .number("startHour", change.startHour())
                .number("hours", change.hours())
                .number("stepMinutes", change.stepMinutes())
                .number("windowHours", change.windowHours());
        return new Entries()
                .text("id", scenario.id())
                .text("name", scenario.name(), "")
                .child("outages", Json.texts(scenario.outages()))
                .child("unavailableSwitches", Json.texts(scenario.unavailableSwitches()))
                .child("hold", hold.node())
                .text("isolation", word(scenario.isolation()), word(Isolation.LINE))
                .child("scale", numbers(scenario.scale()))
                .child("initialSoc", numbers(scenario.initialSoc()))
                .number("socFairness", scenario.socFairness())
                .child("horizon", horizon.node())
                .node();
    }

    static HorizonChange readHorizon(Fields in) {
        return new HorizonChange(
                in.optionalNumber("startHour"),
                in.optionalNumber("hours"),
                in.optionalNumber("stepMinutes"),
                in.optionalNumber("windowHours"));
    }

    private static SwitchPosition readHold(Fields in, String line) {
        in.require(line, "\"open\" or \"closed\"");
        return in.choice(line, List.of(SwitchPosition.values()), ScenarioJson::word)
                .orElse(SwitchPosition.OPEN);
    }

    private static ObjectNode numbers(Map<String, Double> values) {
        Entries out = new Entries();
        values.forEach(out::number);
        return out.node();
    }

    private static String word(Enum<?> option) {
        return option.name().toLowerCase(Locale.ROOT);
    }
}
