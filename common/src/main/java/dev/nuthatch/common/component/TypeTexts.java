package dev.nuthatch.common.component;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shapes for a type that is known only as text, as those of a script's constructors are. */
public final class TypeTexts {
    private static final String LITERAL = "'(?:[^'\\\\]|\\\\.)*+'|-?[\\d.]+|true|false";
    private static final Pattern TOP_LEVEL_BAR = Pattern.compile("=>|[|<>(){}\\[\\]]|'(?:[^'\\\\]|\\\\.)*+'");

    private TypeTexts() {}

    /** Adds the type to a list of shapes, and gives its index. Only literals, primitives and arrays are told apart. */
    public static int addTo(List<Shape> shapes, @Nullable String type) {
        if (type == null) {
            return 0;
        }
        List<Integer> members = new ArrayList<>();
        for (String text : alternatives(type)) {
            for (String one : text.equals("boolean") ? List.of("true", "false") : List.of(text)) {
                shapes.add(shapeOf(shapes, one));
                members.add(shapes.size() - 1);
            }
        }
        shapes.add(Shape.of(Shape.Kind.UNION, null, members));
        return shapes.size() - 1;
    }

    static boolean isPlainValue(String code) {
        return code.matches(LITERAL + "|null|\\[]|\\{}");
    }

    private static Shape shapeOf(List<Shape> shapes, String text) {
        if (text.matches("\\w+\\[]")) {
            return Shape.of(Shape.Kind.ARRAY, null, List.of(addTo(shapes, text.substring(0, text.length() - 2))));
        }
        Shape.Kind kind = text.matches(LITERAL)
                ? Shape.Kind.LITERAL
                : switch (text) {
                    case "string", "number", "symbol", "bigint", "null", "object" -> Shape.Kind.PRIMITIVE;
                    case "Date", "Function", "RegExp" -> Shape.Kind.NAMED;
                    case "unknown", "any" -> Shape.Kind.ANY;
                    default -> Shape.Kind.UNREAD;
                };
        return Shape.of(kind, text, List.of());
    }

    private static List<String> alternatives(String type) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (Matcher token = TOP_LEVEL_BAR.matcher(type); token.find(); ) {
            depth += "<({[".contains(token.group()) ? 1 : ">)}]".contains(token.group()) ? -1 : 0;
            if (depth == 0 && token.group().equals("|")) {
                parts.add(type.substring(start, token.start()).strip());
                start = token.end();
            }
        }
        parts.add(type.substring(start).strip());
        return parts;
    }
}
