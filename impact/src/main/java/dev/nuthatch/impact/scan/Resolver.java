package dev.nuthatch.impact.scan;

import static dev.nuthatch.impact.scan.Expr.Opaque.FOREIGN;
import static dev.nuthatch.impact.scan.Expr.Opaque.UNKNOWN;

import dev.nuthatch.impact.inventory.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows an expression through the app's variables, objects and modules to the values that it may have. */
final class Resolver {
    /** For one question. Past these, the value is unknown. */
    private static final int MOST_STEPS = 5_000;

    private static final int DEEPEST = 200;
    /** Of the parts of a name such as {@code default.Form.Item.Label}. */
    private static final int LONGEST_PATH = 4;

    private final Map<String, AppFile> files;
    private final Project project;
    private final String packageName;
    private final Map<String, Expr> globalNames = new HashMap<>();
    private final Map<Expr.Import, Expr> modules = new HashMap<>();
    /** The variables and modules on the way here, which may refer to each other in a circle. */
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

    private int steps;
    private int depth;

    Resolver(Map<String, AppFile> files, Project project, String packageName) {
        this.files = files;
        this.project = project;
        this.packageName = packageName;
        for (AppFile file : files.values()) {
            globalNames.putAll(file.globalNames);
            file.assignments.forEach(assignment -> assignment
                    .variable()
                    .scope()
                    .find(assignment.variable().name())
                    .ifPresent(values -> values.add(assignment.value())));
        }
    }

    /** None if it is {@code undefined}. */
    List<Expr> valuesOf(Expr expression) {
        steps = 0;
        return values(expression);
    }

    /** What follows the package's name in a specifier. Empty if it names another module. */
    Optional<String> subpathOf(String specifier) {
        String path = specifier.replaceFirst("\\?.*", "");
        return (path + "/").startsWith(packageName + "/")
                ? Optional.of(path.substring(packageName.length()).replaceAll("^/|/$", ""))
                : Optional.empty();
    }

    private List<Expr> values(Expr expression) {
        if (++steps > MOST_STEPS || depth > DEEPEST) {
            return List.of(UNKNOWN);
        }
        depth++;
        List<Expr> values = reduce(expression);
        depth--;
        return values;
    }

    private List<Expr> reduce(Expr expression) {
        if (expression instanceof Expr.Name name) {
            return name.scope().find(name.name()).map(this::once).orElseGet(() -> global(name.name()));
        } else if (expression instanceof Expr.Either either) {
            return each(either.choices(), this::values);
        } else if (expression instanceof Expr.Access access) {
            List<Expr> keys = values(access.key());
            return each(values(access.target()), target -> each(keys, key -> member(target, nameOf(key))));
        } else if (expression instanceof Expr.Call call) {
            return each(
                    values(call.function()),
                    function -> function instanceof Expr.Lambda lambda ? once(lambda.results()) : List.of(UNKNOWN));
        } else if (expression instanceof Expr.Import module) {
            return List.of(modules.computeIfAbsent(module, this::module));
        }
        return List.of(expression);
    }

    private List<Expr> once(List<Expr> choices) {
        if (!open.add(choices)) {
            return List.of(UNKNOWN);
        }
        List<Expr> values = each(choices, this::values);
        open.remove(choices);
        return values;
    }

    private List<Expr> each(List<Expr> inputs, Function<Expr, List<Expr>> step) {
        if (inputs.size() == 1) {
            return step.apply(inputs.get(0));
        }
        List<Expr> values = new ArrayList<>();
        for (Expr input : inputs) {
            if (++steps > MOST_STEPS) {
                values.add(UNKNOWN);
                break;
            }
            values.addAll(step.apply(input));
        }
        return values;
    }

    private List<Expr> global(String name) {
        Expr declared = globalNames.get(name);
        return declared != null
                ? values(declared)
                : List.of(new Expr.External(Reference.of(Reference.Way.GLOBAL, name)));
    }

    private Expr module(Expr.Import module) {
        return subpathOf(module.specifier())
                .<Expr>map(subpath -> new Expr.External(Reference.imported(subpath, "")))
                .or(() -> project.resolve(module.importer(), module.specifier()).map(Expr.AppModule::new))
                .orElse(FOREIGN);
    }

    /** Null if the key is computed. */
    static @Nullable String nameOf(Expr key) {
        if (key instanceof Expr.Text text) {
            return text.value();
        }
        return key instanceof Expr.Constant constant ? constant.json() : null;
    }

    /** A ref stands for what it holds, so {@code .value} and {@code .current} lead to the same thing. */
    private List<Expr> member(Expr target, @Nullable String name) {
        boolean unwraps = "value".equals(name) || "current".equals(name) || "default".equals(name);
        if (target instanceof Expr.Fields object) {
            List<Expr> found = field(object, name);
            return found.isEmpty() && unwraps ? List.of(target) : found;
        } else if (target instanceof Expr.AppModule module) {
            return name == null
                    ? List.of(UNKNOWN)
                    : exported(module.path(), name).orElse(List.of(FOREIGN));
        } else if (target instanceof Expr.External external
                && !(unwraps && !external.reference().name().isEmpty())) {
            return List.of(externalMember(external.reference(), name));
        } else if (target instanceof Expr.Holder && (name == null || name.equals("0"))) {
            return List.of(target);
        }
        return List.of(unwraps || target.equals(FOREIGN) ? target : UNKNOWN);
    }

    private static Expr externalMember(Reference reference, @Nullable String name) {
        if (name == null) {
            return reference.way() == Reference.Way.IMPORT && reference.name().matches("|default")
                    ? new Expr.External(Reference.of(Reference.Way.DYNAMIC, ""))
                    : UNKNOWN;
        }
        return reference.name().split("\\.", -1).length < LONGEST_PATH
                ? new Expr.External(reference.member(name))
                : UNKNOWN;
    }

    /** The last field of that name hides those before it. */
    private List<Expr> field(Expr.Fields object, @Nullable String name) {
        List<Expr> found = new ArrayList<>();
        if (!open.add(object)) {
            return List.of(UNKNOWN);
        }
        List<Expr> matching = new ArrayList<>();
        for (int i = object.fields().size() - 1; i >= 0; i--) {
            Expr.Field field = object.fields().get(i);
            Expr key = field.key();
            if (key == null) {
                found.addAll(each(
                        values(field.value()),
                        spread -> spread instanceof Expr.Fields inner ? field(inner, name) : List.of(UNKNOWN)));
            } else if (name == null) {
                matching.add(field.value());
            } else if (!(key instanceof Expr.Text text)) {
                matching.add(values(key).equals(List.of(new Expr.Text(name))) ? field.value() : UNKNOWN);
            } else if (text.value().equals(name)) {
                matching.add(field.value());
                break;
            }
        }
        open.remove(object);
        found.addAll(each(matching, this::values));
        return found;
    }

    /** Empty if the file has no such export. A name that no file of the app has is the package's, if that is re-exported whole. */
    private Optional<List<Expr>> exported(String path, String name) {
        AppFile file = files.get(path);
        Expr own = file == null ? null : file.exports.get(name);
        if (own != null) {
            return Optional.of(values(own));
        }
        if (file == null || name.equals("default") || !open.add(file)) {
            return Optional.empty();
        }
        List<Expr> sources = file.exportsAllOf.stream()
                .map(specifier -> modules.computeIfAbsent(new Expr.Import(path, specifier), this::module))
                .toList();
        Optional<List<Expr>> found = sources.stream()
                .flatMap(source -> source instanceof Expr.AppModule module
                        ? exported(module.path(), name).stream()
                        : Stream.empty())
                .min(Comparator.comparing(values -> values.stream().anyMatch(Expr.External.class::isInstance)))
                .or(() -> sources.stream()
                        .filter(Expr.External.class::isInstance)
                        .findFirst()
                        .map(source -> member(source, name)));
        open.remove(file);
        return found;
    }
}
