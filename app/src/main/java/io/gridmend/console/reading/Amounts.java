package io.gridmend.console.reading;

import io.gridmend.study.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Figures as an operator reads them, the same in every locale. Rounding never hides a shortfall. */
public final class Amounts {
    private Amounts() {}

    /** Whole numbers from 100 up, one decimal below. */
    public static String number(double value) {
        return fixed(value, Math.abs(value) >= 99.95 || Math.abs(value) < 0.05 ? 0 : 1);
    }

    public static String fixed(double value, int decimals) {
        String text = String.format(Locale.ROOT, "%,." + decimals + "f", value);
        return text.matches("-[0.]+") ? text.substring(1) : text;
    }

    public static String kw(double value) {
        return number(value) + " kW";
    }

    public static String kwh(double value) {
        return number(value) + " kWh";
    }

    /** Energy that somebody goes without: shown as 0 only if it is. */
    public static String shortfall(double kwh) {
        return kwh > 0 && kwh < 0.05 ? "<0.1" : number(kwh);
    }

    public static String cost(double value) {
        return fixed(value, 2);
    }

    public static String pu(double value) {
        return fixed(value, 3) + " pu";
    }

    public static String percent(double share) {
        return fixed(share * 100, 0) + "%";
    }

    /** A share of demand: shown as 100% only if all of it is served. */
    public static String served(double share) {
        if (share >= 1) {
            return "100%";
        }
        return share < 0.0005 ? "0%" : fixed(Math.min(99.9, share * 100), 1) + "%";
    }

    /** A gap, rounded up so that no plan looks closer to proof than it is. */
    public static String gap(double gap) {
        return BigDecimal.valueOf(gap)
                        .movePointRight(2)
                        .setScale(gap < 0.01 ? 2 : 1, RoundingMode.CEILING)
                        .toPlainString()
                + "%";
    }

    public static String hours(double hours) {
        return Numbers.plain(Math.round(hours * 100) / 100.0) + " h";
    }

    /** As in "1 island" and "2 islands". */
    public static String count(long count, String one, String many) {
        return fixed((double) count, 0) + " " + (count == 1 ? one : many);
    }
}
