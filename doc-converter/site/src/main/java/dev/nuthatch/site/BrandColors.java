package dev.nuthatch.site;

import static java.util.Objects.requireNonNullElse;

import java.util.HexFormat;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** A library's colour, moved just far enough towards black or white to be read as text in each theme. */
final class BrandColors {
    private static final String USUAL = "#2f6690";
    // The luminances at which text reaches a contrast of 4.5 on the most tinted surface of each theme.
    private static final double LIGHTEST_ON_LIGHT = 0.14;
    private static final double DARKEST_ON_DARK = 0.36;

    private BrandColors() {}

    static String css(@Nullable String color) {
        String hex = requireNonNullElse(color, USUAL).substring(1);
        byte[] rgb = HexFormat.of().parseHex(hex.length() == 3 ? hex.replaceAll("\\p{XDigit}", "$0$0") : hex);
        return ":root{--brand:light-dark(%s,%s)}\n"
                .formatted(
                        moved(rgb, 0, luminance -> luminance <= LIGHTEST_ON_LIGHT),
                        moved(rgb, 255, luminance -> luminance >= DARKEST_ON_DARK));
    }

    private static String moved(byte[] rgb, int towards, DoublePredicate readable) {
        for (int percent = 0; ; percent++) {
            int[] mixed = new int[3];
            for (int i = 0; i < mixed.length; i++) {
                mixed[i] = (Byte.toUnsignedInt(rgb[i]) * (100 - percent) + towards * percent) / 100;
            }
            if (readable.test(0.2126 * linear(mixed[0]) + 0.7152 * linear(mixed[1]) + 0.0722 * linear(mixed[2]))) {
                return "#%02x%02x%02x".formatted(mixed[0], mixed[1], mixed[2]);
            }
        }
    }

    private static double linear(int channel) {
        double value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
