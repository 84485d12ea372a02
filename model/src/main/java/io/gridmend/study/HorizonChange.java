package io.gridmend.study;

import java.util.OptionalDouble;

/** The keys of a horizon that a scenario overrides. */
public record HorizonChange(
        OptionalDouble startHour, OptionalDouble hours, OptionalDouble stepMinutes, OptionalDouble windowHours) {
    public static final HorizonChange NONE = new HorizonChange(
            OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    public Horizon applyTo(Horizon base) {
        return new Horizon(
                startHour.orElse(base.startHour()),
                hours.orElse(base.hours()),
                stepMinutes.orElse(base.stepMinutes()),
                windowHours.isPresent() ? windowHours : base.windowHours());
    }
}
