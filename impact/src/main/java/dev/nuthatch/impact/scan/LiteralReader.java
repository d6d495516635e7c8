package dev.nuthatch.impact.scan;

import static dev.nuthatch.impact.scan.Expr.Either.NOTHING;
import static dev.nuthatch.impact.scan.Expr.Opaque.UNKNOWN;

import dev.nuthatch.common.script.Literals;
import dev.nuthatch.common.script.Syntax;
import java.math.BigDecimal;

/** Strings, numbers and the other literals. */
final class LiteralReader {
    private LiteralReader() {}

    static Expr read(ScriptReader reader, Syntax node, Scope scope) {
        return switch (node.type()) {
            case "string", "template_string" -> text(reader, node, scope);
            case "number" -> number(node, 1);
            case "undefined" -> NOTHING;
            case "unary_expression" -> {
                reader.readAll(node, scope);
                yield node.field("argument")
                        .filter(argument -> argument.is("number") && node.has("-"))
                        .map(argument -> number(argument, -1))
                        .orElse(UNKNOWN);
            }
            default -> new Expr.Constant(node.type());
        };
    }

    private static Expr text(ScriptReader reader, Syntax node, Scope scope) {
        Code code = reader.code();
        code.file().findCssVariables(node.text(), code.offset() + node.start());
        StringBuilder start = new StringBuilder();
        boolean whole = true;
        for (Syntax piece : node.children()) {
            if (piece.is("template_substitution")) {
                whole = false;
                reader.readAll(piece, scope);
            } else if (whole) {
                start.append(Literals.piece(piece));
            }
        }
        return whole ? new Expr.Text(GrammarGaps.restored(start.toString())) : new Expr.Prefix(start.toString());
    }

    private static Expr number(Syntax node, int sign) {
        return Literals.number(node)
                .filter(Double::isFinite)
                .<Expr>map(value -> new Expr.Constant(
                        BigDecimal.valueOf(sign * value).stripTrailingZeros().toPlainString()))
                .orElse(UNKNOWN);
    }
}
