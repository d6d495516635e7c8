package dev.nuthatch.impact;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Declared;
import dev.nuthatch.common.component.Shape;
import dev.nuthatch.common.component.Signature;
import dev.nuthatch.common.component.Signature.Kind;
import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.impact.judge.Finding;
import dev.nuthatch.impact.judge.PackageApi;
import dev.nuthatch.impact.scan.AppScan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The API of a package named {@code kit}, as the reader would record it. */
final class Kit {
    private final boolean react;
    private final Map<String, Draft> components = new LinkedHashMap<>();
    private final Map<String, Signature> exports = new TreeMap<>();
    private final Map<String, Declared.Traits> traits = new TreeMap<>();
    private final List<String> variables = new ArrayList<>();
    private final Set<String> files = new HashSet<>();
    private Draft last;

    private record Draft(List<Component.Prop> props, Map<Kind, List<Component.Member>> members) {
        List<Component.Member> all(Kind kind) {
            return members.computeIfAbsent(kind, unused -> new ArrayList<>());
        }
    }

    Kit(boolean react) {
        this.react = react;
    }

    Kit component(String name) {
        last = components.computeIfAbsent(name, unused -> new Draft(new ArrayList<>(), new HashMap<>()));
        return file("es/" + Names.kebab(name) + "/index.js");
    }

    Kit prop(String name) {
        return prop(name, "string", null, false, null);
    }

    Kit prop(String name, String type, String initial, boolean required, String deprecation) {
        List<String> values = Pattern.compile("'(\\w+)'")
                .matcher(type)
                .results()
                .map(one -> one.group(1))
                .toList();
        last.props.add(new Component.Prop(
                react ? name : Names.kebab(name),
                type,
                values,
                initial,
                required,
                null,
                null,
                deprecation != null,
                deprecation));
        return this;
    }

    Kit member(Kind kind, String name) {
        return member(kind, name, null);
    }

    Kit member(Kind kind, String name, String deprecation) {
        last.all(kind)
                .add(new Component.Member(
                        kind == Kind.EVENT ? Names.event(name) : name,
                        null,
                        null,
                        deprecation != null,
                        deprecation,
                        null,
                        false));
        return this;
    }

    Kit function(String name, String... members) {
        exports.put(
                name,
                new Signature(
                        List.of(Signature.Part.named(Kind.FUNCTION, name)),
                        List.of(Shape.UNREAD),
                        List.of(),
                        List.of()));
        traits.put(name, new Declared.Traits(null, true, List.of(members)));
        return this;
    }

    Kit deprecate(String export, String words) {
        traits.put(export, new Declared.Traits(words, exports.containsKey(export), List.of()));
        return this;
    }

    Kit variable(String name) {
        variables.add(name);
        return this;
    }

    Kit file(String path) {
        files.add(path);
        return this;
    }

    PackageApi api() {
        return api("{}");
    }

    PackageApi api(String manifest) {
        List<Component> records = new ArrayList<>();
        Map<String, Signature> signatures = new HashMap<>();
        components.forEach((name, draft) -> {
            Component record = new Component(
                    name,
                    react ? name : "k-" + Names.kebab(name),
                    "",
                    name,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    List.of(),
                    List.of(),
                    draft.props,
                    draft.all(Kind.EVENT),
                    draft.all(Kind.SLOT),
                    draft.all(Kind.METHOD),
                    List.of(),
                    Component.Size.NONE,
                    List.of());
            Signature plain = Signature.of(record);
            List<Signature.Part> parts = new ArrayList<>(plain.parts());
            record.methods().forEach(method -> parts.add(Signature.Part.named(Kind.METHOD, method.name())));
            records.add(record);
            signatures.put(name, new Signature(parts, plain.shapes(), List.of(), List.of()));
            traits.putIfAbsent(name, new Declared.Traits(null, react, List.of()));
        });
        List<String> names =
                traits.keySet().stream().filter(name -> !Component.isPart(name)).toList();
        return PackageApi.of(
                new LibraryApi(records, Map.of(), names, signatures, new Declared(exports, variables, traits), null),
                files,
                Json.read(manifest, JsonNode.class));
    }

    /** Paths and texts in turn. */
    static AppScan scan(String... app) {
        Map<String, byte[]> all = new HashMap<>();
        for (int i = 0; i < app.length; i += 2) {
            all.put(app[i], app[i + 1].getBytes(UTF_8));
        }
        return AppScan.of(all, "kit");
    }

    /** Such as {@code App.vue:3 removed prop size}, with a question mark after one that is not certain. */
    static String brief(Finding found) {
        return "%s:%d %s %s %s%s"
                .formatted(
                        found.file(),
                        found.line(),
                        found.change(),
                        found.kind(),
                        found.name(),
                        found.certain() ? "" : "?");
    }
}
