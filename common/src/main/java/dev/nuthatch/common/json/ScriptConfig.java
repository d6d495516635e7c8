package dev.nuthatch.common.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.CompilerEnvirons;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.EvaluatorException;
import org.mozilla.javascript.Parser;
import org.mozilla.javascript.ast.ArrayLiteral;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.KeywordLiteral;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.Spread;
import org.mozilla.javascript.ast.SpreadObjectProperty;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.TemplateCharacters;
import org.mozilla.javascript.ast.TemplateLiteral;
import org.mozilla.javascript.ast.VariableInitializer;

/** Reads the default export of a JavaScript configuration from its syntax. Nothing runs; what is not a plain value is null. */
public final class ScriptConfig {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final String EXPORT = "__exported";
    private static final Pattern IMPORT =
            Pattern.compile("(?m)^import\\s[^;'\"]*['\"][^'\"]*['\"](\\s*(with|assert)\\s*\\{[^}]*})?");
    private static final int MOST_VALUES = 100_000;

    private final Map<String, AstNode> constants = new HashMap<>();
    private final Set<String> reading = new HashSet<>();
    private int values;

    private ScriptConfig() {}

    public static JsonNode read(String path, String text) {
        // The parser knows scripts and not modules. Every line keeps its number.
        String script = IMPORT.matcher(text)
                .replaceAll(found -> found.group().replaceAll("[^\\n]", ""))
                .replaceFirst("(?m)^\\s*?(export default|module\\.exports *=)", "var " + EXPORT + " =")
                .replaceAll("(?m)^export (?=const|let|var|function)|\\b(async|await) +(?=[\\w(])", "")
                .replaceAll("\\bimport(?=[.(])", "_import");
        CompilerEnvirons language = new CompilerEnvirons();
        language.setLanguageVersion(Context.VERSION_ECMASCRIPT);
        ScriptConfig config = new ScriptConfig();
        try {
            new Parser(language).parse(script, path, 1).visit(node -> {
                if (node instanceof VariableInitializer variable
                        && variable.getTarget() instanceof Name name
                        && node.getEnclosingFunction() == null) {
                    config.constants.put(name.getIdentifier(), variable.getInitializer());
                }
                return true;
            });
        } catch (EvaluatorException e) {
            throw new LibraryException(Diagnostic.error(
                            "invalid-config", "The configuration cannot be read: " + e.details())
                    .at(path, Math.max(1, e.lineNumber()))
                    .withHint("It is read and not run. Export a plain object, with plain JavaScript around it."));
        }
        return config.valueOf(config.constants.get(EXPORT));
    }

    private JsonNode valueOf(@Nullable AstNode node) {
        if (++values > MOST_VALUES) {
            return NODES.nullNode();
        } else if (node instanceof StringLiteral text) {
            return NODES.textNode(text.getValue());
        } else if (node instanceof TemplateLiteral template
                && template.getSize() == 1
                && template.getElement(0) instanceof TemplateCharacters text) {
            return NODES.textNode(text.getValue());
        } else if (node instanceof NumberLiteral number) {
            return NODES.numberNode(number.getNumber());
        } else if (node instanceof KeywordLiteral keyword && keyword.isBooleanLiteral()) {
            return NODES.booleanNode(keyword.toSource().equals("true"));
        } else if (node instanceof ArrayLiteral array) {
            return NODES.arrayNode()
                    .addAll(array.getElements().stream()
                            .flatMap(item -> item instanceof Spread spread
                                    ? valueOf(spread.getExpression()).valueStream()
                                    : Stream.of(valueOf(item)))
                            .toList());
        } else if (node instanceof ObjectLiteral object) {
            return fieldsOf(object);
        } else if (node instanceof FunctionCall call
                && call.getTarget().toSource().equals("defineConfig")
                && !call.getArguments().isEmpty()) {
            return valueOf(call.getArguments().get(0));
        } else if (node instanceof Name name && reading.add(name.getIdentifier())) {
            JsonNode value = valueOf(constants.get(name.getIdentifier()));
            reading.remove(name.getIdentifier());
            return value;
        }
        return NODES.nullNode();
    }

    private ObjectNode fieldsOf(ObjectLiteral object) {
        ObjectNode fields = NODES.objectNode();
        for (AstNode element : object.getElements()) {
            if (element instanceof ObjectProperty property) {
                fields.set(
                        property.getKey() instanceof StringLiteral text
                                ? text.getValue()
                                : property.getKey().toSource(),
                        valueOf(property.getValue()));
            } else if (element instanceof SpreadObjectProperty spread
                    && valueOf(spread.getSpreadNode().getExpression()) instanceof ObjectNode more) {
                fields.setAll(more);
            }
        }
        return fields;
    }
}
