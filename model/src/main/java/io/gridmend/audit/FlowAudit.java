package io.gridmend.audit;

import io.gridmend.network.Bus;
import io.gridmend.network.Capacitor;
import io.gridmend.network.Device;
import io.gridmend.network.Line;
import io.gridmend.network.Load;
import io.gridmend.network.Network;
import io.gridmend.plan.Feedback;
import io.gridmend.plan.Schedule;
import io.gridmend.plan.Window;
import io.gridmend.study.Event;

/** Checks balance, voltages and ratings at one step. */
record FlowAudit(Event event, Energisation energisation, Schedule schedule, Feedback feedback, Findings findings) {
    void check(Window window, int step) {
        Network network = event.network();
        double[] surplusKw = new double[network.buses().size()];
        double[] surplusKvar = new double[surplusKw.length];
        for (Device device : network.devices()) {
            int bus = network.busIndex(device.bus());
            int sign = device instanceof Load ? -1 : 1;
            surplusKw[bus] +=
                    device instanceof Capacitor ? 0 : sign * schedule.kw(device).at(step);
            surplusKvar[bus] += sign * schedule.kvar(device).at(step);
        }
        for (Line line : network.lines()) {
            double kw = schedule.kw(line).at(step);
            double kvar = schedule.kvar(line).at(step);
            if (window.closedLines().contains(line.id()) && energisation.isLive(line.from())) {
                surplusKw[network.busIndex(line.from())] -= kw;
                surplusKw[network.busIndex(line.to())] += kw;
                surplusKvar[network.busIndex(line.from())] += line.chargingKvar() / 2 - kvar;
                surplusKvar[network.busIndex(line.to())] += line.chargingKvar() / 2 + kvar;
                drop(line, step, kw, kvar);
                rating(line, step, kw, kvar);
            } else {
                findings.equal(Rule.BALANCE, line, step, "kw, while it is open or dead,", kw, 0, Findings.KW);
                findings.equal(Rule.BALANCE, line, step, "kvar, while it is open or dead,", kvar, 0, Findings.KW);
            }
        }
        for (int i = 0; i < surplusKw.length; i++) {
            Bus bus = network.buses().get(i);
            findings.equal(
                    Rule.BALANCE,
                    bus,
                    step,
                    "kw in less kw out",
                    surplusKw[i] - feedback.lossKw(bus.id(), step),
                    0,
                    Findings.KW);
            findings.equal(
                    Rule.BALANCE,
                    bus,
                    step,
                    "kvar in less kvar out",
                    surplusKvar[i] - feedback.lossKvar(bus.id(), step),
                    0,
                    Findings.KW);
            voltage(bus, step);
            // Losses that an AC check fed back are a load, never a source, and only where a lead takes them up.
            double mostLoss = energisation.setPoints().containsKey(bus.id()) ? Double.POSITIVE_INFINITY : 0;
            findings.within(
                    Rule.BALANCE,
                    bus,
                    step,
                    "the kw fed back as losses",
                    feedback.lossKw(bus.id(), step),
                    0,
                    mostLoss,
                    0);
            findings.within(
                    Rule.BALANCE,
                    bus,
                    step,
                    "the kvar fed back as losses",
                    feedback.lossKvar(bus.id(), step),
                    -mostLoss,
                    mostLoss,
                    0);
        }
    }

    private void voltage(Bus bus, int step) {
        double voltage = schedule.voltagePu(bus).at(step);
        Double setPoint = energisation.setPoints().get(bus.id());
        if (!energisation.isLive(bus.id())) {
            findings.equal(Rule.DEAD, bus, step, "voltagePu, while it is dead,", voltage, 0, Findings.PU);
        } else if (setPoint != null) {
            findings.equal(Rule.VOLTAGE, bus, step, "voltagePu, held by its lead,", voltage, setPoint, Findings.PU);
        } else {
            findings.within(
                    Rule.VOLTAGE,
                    bus,
                    step,
                    "voltagePu",
                    voltage,
                    event.source().minVoltagePu(),
                    event.source().maxVoltagePu(),
                    Findings.PU);
        }
    }

    private void drop(Line line, int step, double kw, double kvar) {
        Bus from = event.network().bus(line.from());
        double drop = (line.rOhm() * kw + line.xOhm() * kvar) / (1000 * from.kv() * from.kv());
        findings.equal(
                Rule.VOLTAGE,
                line,
                step,
                "voltagePu at its far end",
                schedule.voltagePu(event.network().bus(line.to())).at(step),
                line.ratio() * (schedule.voltagePu(from).at(step) - drop),
                Findings.PU);
    }

    /** In polar form: how far the flow reaches along the normal of the 12-gon's nearest side. */
    private void rating(Line line, int step, double kw, double kvar) {
        double sector = Math.PI / 6;
        double offNormal = Math.atan2(Math.abs(kvar), Math.abs(kw)) % sector - sector / 2;
        double loading = Math.hypot(kw, kvar) * Math.cos(offNormal) / Math.cos(sector / 2);
        findings.within(Rule.RATING, line, step, "its loading in kVA", loading, 0, line.ratingKva(), Findings.KW);
    }
}
