package dev.nuthatch.registry.mcp;

import dev.nuthatch.registry.web.Problem;
import java.util.Map;
import java.util.Optional;

/** The arguments of one call. The SDK has checked them against the tool's schema. */
record Arguments(Map<String, Object> values) {
    /** Models fill optional arguments with empty strings, so a blank one counts as not given. */
    Optional<String> text(Parameter parameter) {
        return Optional.ofNullable(values.get(parameter.key()))
                .map(value -> value.toString().replaceAll("\\p{Cntrl}", " ").strip())
                .filter(text -> !text.isEmpty());
    }

    String required(Parameter parameter) {
        return text(parameter).orElseThrow(() -> Problem.badRequest("\"" + parameter.key() + "\" is empty"));
    }

    /** With its line breaks and indentation. */
    String verbatim(Parameter parameter) {
        required(parameter);
        return String.valueOf(values.get(parameter.key()));
    }

    boolean flag(Parameter parameter) {
        return values.get(parameter.key()) instanceof Boolean given && given;
    }

    int part() {
        return values.get(Parameter.PART.key()) instanceof Number number ? (int) number.doubleValue() : 1;
    }
}
