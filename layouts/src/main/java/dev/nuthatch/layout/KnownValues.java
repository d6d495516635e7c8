package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.script.SiteScripts;
import dev.nuthatch.common.script.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes what can be read from the values of a site's configuration, and warns of the rest. */
record KnownValues(List<Diagnostic> warnings) {
    static final String HINT = "It is left out. Write it with literals, constants and plain functions, or give it in "
            + Settings.FILE + ".";

    /**
     * A property of an object, which is absent if it cannot be read.
     *
     * @param what names the property in the warning
     */
    Value field(Value object, String key, String what) {
        return known(written(object, key), what);
    }

    /** A property that may be unknown. One that only an unreadable spread could add is absent. */
    Value written(Value object, String key) {
        if (!(object instanceof Value.Fields fields)) {
            return new Value.Absent();
        }
        Optional.ofNullable(fields.others()).ifPresent(others -> known(others, "A part of the configuration"));
        return fields.values().getOrDefault(key, new Value.Absent());
    }

    Map<String, Value> fields(Value object) {
        written(object, "");
        return object instanceof Value.Fields fields ? fields.values() : Map.of();
    }

    Value known(Value value, String what) {
        if (value instanceof Value.Unknown unknown) {
            warnings.add(unknown.warning(what).withHint(HINT));
            return new Value.Absent();
        }
        if (value instanceof Value.Text text && text.value().contains(SiteScripts.UNREADABLE)) {
            warnPartlyUnreadable(text, what);
            return new Value.Absent();
        }
        return value;
    }

    Optional<String> text(Value object, String key, String what) {
        return field(object, key, what).text();
    }

    void warnPartlyUnreadable(Value.Text text, String what) {
        warn(text, "unreadable-config", what + " cannot be read without running code: '" + shown(text) + "'", HINT);
    }

    void warn(Value.Text place, String code, String message, String hint) {
        warnings.add(
                Diagnostic.warning(code, message).at(place.file(), place.line()).withHint(hint));
    }

    static String shown(Value.Text text) {
        String line = text.value().replace(SiteScripts.UNREADABLE, "${…}").replaceAll("\\s+", " ");
        return line.length() > 100 ? line.substring(0, 100) + "…" : line;
    }
}
