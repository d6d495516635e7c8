package dev.nuthatch.common.script;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The values of string and number tokens. */
public final class Literals {
    private static final int LONGEST_NUMBER = 400;

    private Literals() {}

    static String string(Syntax literal) {
        return literal.children().stream().map(Literals::piece).collect(Collectors.joining());
    }

    /** A run of plain characters, or one escape sequence. */
    public static String piece(Syntax piece) {
        String text = piece.text();
        if (!piece.is("escape_sequence") || text.length() < 2) {
            return text;
        }
        return switch (text.charAt(1)) {
            case 'n' -> "\n";
            case 'r' -> "\r";
            case 't' -> "\t";
            case 'b' -> "\b";
            case 'f' -> "\f";
            case 'v' -> "\013";
            case '\n', '\r', '\u2028', '\u2029' -> "";
            case 'x', 'u' -> character(text.substring(2).replace("{", "").replace("}", ""), 16);
            case '0', '1', '2', '3', '4', '5', '6', '7' -> character(text.substring(1), 8);
            default -> text.substring(1);
        };
    }

    /** Empty for a BigInt. */
    public static Optional<Double> number(Syntax literal) {
        String digits = literal.text().replace("_", "").toLowerCase(Locale.ROOT);
        int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0o") ? 8 : digits.startsWith("0b") ? 2 : 10;
        if (digits.length() > LONGEST_NUMBER) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    radix == 10
                            ? Double.parseDouble(digits)
                            : new BigInteger(digits.substring(2), radix).doubleValue());
        } catch (NumberFormatException bigInt) {
            return Optional.empty();
        }
    }

    private static String character(String digits, int radix) {
        try {
            return Character.toString(Integer.parseInt(digits, radix));
        } catch (IllegalArgumentException outOfRange) {
            return "\ufffd";
        }
    }
}
