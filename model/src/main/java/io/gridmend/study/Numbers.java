package io.gridmend.study;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Ten significant digits at most, with no trailing zeros, and no exponent unless the number is extreme. */
    public static String plain(double value) {
        if (!Double.isFinite(value) || (value != 0 && Math.abs(Math.log10(Math.abs(value))) > 15)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value)
                .round(new MathContext(10))
                .stripTrailingZeros()
                .toPlainString();
    }
}
