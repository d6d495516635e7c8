package dev.nuthatch.impact.scan;

import static dev.nuthatch.impact.scan.Expr.Either.NOTHING;
import static dev.nuthatch.impact.scan.Expr.Opaque.FOREIGN;
import static dev.nuthatch.impact.scan.Expr.Opaque.UNKNOWN;

import dev.nuthatch.common.script.Syntax;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.impact.inventory.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One call. The functions of Vue and React are known by name alone, since an app may have them by auto-import. */
final class CallReader {
    private final ScriptReader reader;
    private final Code code;
    private final Syntax call;
    private final Scope scope;
    private final List<Syntax> written;
    private final List<Expr> arguments = new ArrayList<>();

    CallReader(ScriptReader reader, Syntax call, Scope scope) {
        this.reader = reader;
        this.code = reader.code();
        this.call = call;
        this.scope = scope;
        this.written = call.field("arguments")
                .map(list -> list.is("arguments") ? list.children() : List.of(list))
                .orElse(List.of());
    }

    Expr read() {
        Optional<Syntax> callee = call.field("function");
        if (callee.isEmpty()) {
            return UNKNOWN;
        }
        Syntax last = callee.get().field("property").orElse(callee.get());
        String name = last.is("identifier", "property_identifier", "import") ? last.text() : "";
        if ((name.equals("import") || name.equals("require"))
                && !written.isEmpty()
                && written.get(0).is("string")) {
            return ModuleStatements.whole(code, written.get(0), call);
        }
        Expr function = reader.noted(callee.get(), scope, true);
        reader.field(call, "type_arguments", scope);
        if (name.equals("then")
                && function instanceof Expr.Access access
                && access.target() instanceof Expr.Import
                && written.size() == 1
                && written.get(0).is("arrow_function", "function_expression")) {
            return new Expr.Call(reader.function(written.get(0), scope, access.target()));
        }
        for (Syntax argument : written) {
            arguments.add(reader.read(argument, scope));
        }
        return result(name, function);
    }

    private Expr result(String name, Expr function) {
        Expr first = argument(0);
        return switch (name) {
            case "h", "createElement", "$createElement", "createVNode" -> rendered(name);
            case "markRaw",
                    "toRaw",
                    "readonly",
                    "freeze",
                    "toRefs",
                    "unref",
                    "toValue",
                    "memo",
                    "observer",
                    "defineComponent",
                    "defineNuxtComponent",
                    "extend",
                    "resolveComponent",
                    "resolveDynamicComponent" -> first;
            case "reactive", "shallowReactive" -> Expr.either(first, UNKNOWN);
            case "ref", "shallowRef", "useRef", "createRef" ->
                Expr.either(new Expr.Holder(code.file().path, "@" + (code.offset() + call.start())), first);
            case "useTemplateRef" ->
                first instanceof Expr.Text text ? new Expr.Holder(code.file().path, text.value()) : UNKNOWN;
            case "useState" ->
                new Expr.Fields(List.of(
                        new Expr.Field(new Expr.Text("0"), Expr.either(first, UNKNOWN), code.line(call), null),
                        Expr.Field.spread(UNKNOWN, code.line(call))));
            case "computed", "useMemo" -> new Expr.Call(first);
            case "defineAsyncComponent", "lazy", "dynamic", "loadable" -> new Expr.Call(first).get("default");
            case "styled" -> new Expr.Lambda(List.of(first));
            case "assign", "mergeProps" -> merged(name);
            case "component" -> {
                if (first instanceof Expr.Text tag && arguments.size() == 2) {
                    code.file().globalTags.put(Names.pascal(tag.value()), argument(1));
                }
                yield UNKNOWN;
            }
            default -> new Expr.Call(function);
        };
    }

    private Expr argument(int index) {
        return index < arguments.size() ? arguments.get(index) : NOTHING;
    }

    private Expr merged(String name) {
        if (name.equals("assign")) {
            reader.changed(argument(0), UNKNOWN);
        }
        return new Expr.Fields(arguments.stream()
                .map(object -> Expr.Field.spread(object, code.line(call)))
                .toList());
    }

    /** {@code h(Button, props, children)}, whose props may be left out. */
    private Expr rendered(String name) {
        if (written.isEmpty()) {
            return UNKNOWN;
        }
        List<Site.Given> given = new ArrayList<>();
        boolean hasProps = written.size() > 2
                || (written.size() == 2 && !written.get(1).is("array", "string", "template_string", "arrow_function"));
        if (hasProps) {
            given.addAll(props(argument(1), code.line(written.get(1))));
        }
        int rest = hasProps ? 2 : 1;
        if (written.size() > rest) {
            int line = code.line(written.get(rest));
            given.add(
                    name.equals("createElement") || !written.get(rest).is("object", "identifier", "member_expression")
                            ? Site.Given.children(line)
                            : Site.Given.spread(Member.Kind.SLOT, argument(rest), line));
        }
        Expr ref = hasProps ? argument(1).get("ref") : NOTHING;
        code.file().sites.add(new Site(code.line(written.get(0)), argument(0), null, false, given, ref, List.of()));
        return FOREIGN;
    }

    /** Vue 2 takes them sorted into objects by kind. */
    private List<Site.Given> props(Expr object, int line) {
        if (!code.vue2()) {
            return List.of(Site.Given.spread(Member.Kind.PROP, object, line));
        }
        return Stream.of(
                        Map.entry("props", Member.Kind.PROP),
                        Map.entry("attrs", Member.Kind.PROP),
                        Map.entry("on", Member.Kind.EVENT),
                        Map.entry("scopedSlots", Member.Kind.SLOT))
                .map(group -> Site.Given.spread(group.getValue(), written(object, group.getKey()), line))
                .toList();
    }

    /** The field's own expression where there is one, so that what is in it keeps its lines. */
    private static Expr written(Expr object, String key) {
        return (object instanceof Expr.Fields literal ? literal.fields() : List.<Expr.Field>of())
                .stream()
                        .filter(field -> new Expr.Text(key).equals(field.key()))
                        .map(Expr.Field::value)
                        .findFirst()
                        .orElseGet(() -> object.get(key));
    }
}
