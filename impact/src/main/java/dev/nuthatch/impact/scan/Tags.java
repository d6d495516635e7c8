package dev.nuthatch.impact.scan;

import static dev.nuthatch.impact.scan.Expr.Opaque.FOREIGN;
import static dev.nuthatch.impact.scan.Expr.Opaque.UNKNOWN;

import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.impact.inventory.Reference;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.parser.Tag;

/** Finds what a rendered component may be of the library, looking where Vue does and in its order. */
final class Tags {
    private final Resolver resolver;
    /** By tag in PascalCase. */
    private final Map<String, Expr> global = new HashMap<>();

    Tags(Map<String, AppFile> files, Project project, Resolver resolver) {
        this.resolver = resolver;
        for (AppFile file : files.values()) {
            if (project.autoImportsComponents() && file.path.matches("(.*/)?components/.*\\.vue")) {
                global.putIfAbsent(ownTag(file.path), FOREIGN);
            }
            global.putAll(file.globalTags);
        }
    }

    private static String ownTag(String path) {
        return Names.pascal(TreePaths.withoutExtension(TreePaths.fileName(path.replaceFirst("/index\\.vue$", ""))));
    }

    Set<Reference> of(Site site) {
        Set<Reference> found = new LinkedHashSet<>();
        // To :is, a variable that the file does not declare is a prop, and not a component's name.
        List<Expr> values = resolver.valuesOf(site.component()).stream()
                .map(value -> site.chosen()
                                && value instanceof Expr.External external
                                && external.reference().way() == Reference.Way.GLOBAL
                        ? UNKNOWN
                        : value)
                .toList();
        for (Expr value : values) {
            if (value instanceof Expr.Text tag) {
                found.addAll(named(tag.value(), site));
            } else if (value instanceof Expr.Prefix start) {
                found.add(Reference.of(Reference.Way.DYNAMIC, start.start()));
            } else if (value instanceof Expr.External external) {
                Reference reference = external.reference();
                found.addAll(
                        reference.way() == Reference.Way.GLOBAL ? registered(reference.name()) : List.of(reference));
            }
        }
        boolean isUnread = values.stream().allMatch(value -> value.equals(UNKNOWN) || value instanceof Expr.Holder);
        if (site.chosen() && isUnread) {
            found.add(Reference.of(Reference.Way.DYNAMIC, ""));
        }
        return found;
    }

    private List<Reference> named(String tag, Site site) {
        Site.Owner owner = site.owner();
        if (Tag.isKnownTag(tag)) {
            return List.of();
        } else if (owner == null) {
            return registered(tag);
        }
        List<String> spellings = tag.contains(".") ? List.of(tag) : List.of(Names.pascal(tag), Names.camel(tag), tag);
        Stream<Expr> inSetup = spellings.stream()
                .filter(name -> !site.chosen()
                        && owner.setup().find(name.replaceFirst("\\..*", "")).isPresent())
                .map(name -> ScriptReader.dotted(name, owner.setup()));
        Stream<Expr> inOptions =
                spellings.stream().map(name -> owner.options().get("components").get(name));
        return Stream.concat(inSetup, inOptions)
                .map(resolver::valuesOf)
                .filter(values ->
                        values.stream().anyMatch(value -> !value.equals(UNKNOWN) && !(value instanceof Expr.Holder)))
                .findFirst()
                .map(Tags::imported)
                .orElseGet(() -> registered(tag));
    }

    /** A tag of one lower-case word that the app does not register is SVG's or MathML's. */
    private List<Reference> registered(String tag) {
        Expr known = global.get(Names.pascal(tag));
        if (known != null) {
            return imported(resolver.valuesOf(known));
        }
        return tag.matches("[a-z]\\w*") || !tag.matches("[\\p{L}][\\p{L}\\p{N}_.-]{0,99}")
                ? List.of()
                : List.of(Reference.of(Reference.Way.TAG, tag));
    }

    private static List<Reference> imported(List<Expr> values) {
        return values.stream()
                .flatMap(value ->
                        value instanceof Expr.External external ? Stream.of(external.reference()) : Stream.empty())
                .filter(reference -> reference.way() != Reference.Way.GLOBAL)
                .toList();
    }
}
