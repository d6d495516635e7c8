package dev.nuthatch.impact.judge;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Declared;
import dev.nuthatch.common.diff.Change;
import dev.nuthatch.impact.inventory.Mention;
import dev.nuthatch.impact.inventory.Place;
import dev.nuthatch.impact.inventory.Reference;
import dev.nuthatch.impact.inventory.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an upgrade does to an app's imports, and to its uses of exports. */
final class ExportImpact {
    /** Every function or component has these, whoever declares them. */
    private static final Set<String> COMMON_MEMBERS = Set.of("name", "length", "install", "props", "displayName");

    private final Upgrade upgrade;
    private final PackageApi from;
    private final PackageApi to;

    ExportImpact(Upgrade upgrade) {
        this.upgrade = upgrade;
        this.from = upgrade.from;
        this.to = upgrade.to;
    }

    Optional<Finding> on(Mention mention) {
        Reference reference = mention.reference();
        return reference.name().isEmpty()
                ? onModule(mention)
                : from.pathOf(reference)
                        .filter(path -> from.has(Component.exportOf(path)))
                        .flatMap(path -> used(mention, path));
    }

    private Optional<Finding> onModule(Mention mention) {
        String subpath = mention.reference().subpath();
        PackageFiles.Load load = PackageFiles.Load.of(mention);
        if (from.lacks(subpath, load) || !to.lacks(subpath, load)) {
            return Optional.empty();
        }
        Finding.Subject subject = new Finding.Subject(mention.place(), null, "subpath", "./" + subpath);
        PackageFiles.Load other = mention.called() ? PackageFiles.Load.IMPORT : PackageFiles.Load.REQUIRE;
        boolean hasOther = !to.lacks(subpath, other);
        String message = subject.words()
                + (hasOther ? " is now only for " + Finding.code(other.condition()) + "." : " is removed.");
        Finding found = subject.found("removed", true, message)
                .about(null, upgrade.removalOf(null, subject.name()))
                .replacedBy(
                        Stream.of("es", "esm", "lib", "cjs", "dist")
                                .map(folder -> subpath.replaceFirst("^(es|esm|lib|cjs|dist)/", folder + "/"))
                                .filter(twin -> !to.lacks(twin, load))
                                .map(twin -> "./" + twin)
                                .findFirst()
                                .orElse(null),
                        List.of());
        boolean hasOnlyTypes = !hasOther && !to.lacks(subpath, PackageFiles.Load.TYPES);
        return Optional.of(
                hasOnlyTypes ? found.uncertain("Its types remain, which may be all that is imported.") : found);
    }

    private Optional<Finding> used(Mention mention, String path) {
        String export = Component.exportOf(path);
        Span own = path.equals(export) ? mention.span() : null;
        if (!to.has(export)) {
            return removed(mention.place(), export, mention.reference(), own, export);
        } else if (!path.equals(export)) {
            String member = path.split("\\.", -1)[1];
            if (losesMember(export, member)) {
                return removed(mention.place(), export + "." + member, mention.reference(), null, export);
            }
        } else if (mention.called()
                && isCallable(from, export).orElse(false)
                && !isCallable(to, export).orElse(true)) {
            Finding.Subject subject = new Finding.Subject(mention.place(), componentNamed(export), "function", export);
            return Optional.of(
                    subject.found("removed", true, subject.words() + " is removed. What has its name cannot be called.")
                            .about(null, upgrade.removalOf(null, export))
                            .replacedBy(likely(export).orElse(null), List.of()));
        }
        return deprecated(mention.place(), export, own)
                .or(() -> mention.called() ? retyped(mention, path) : Optional.empty());
    }

    private static Optional<Boolean> isCallable(PackageApi api, String export) {
        return api.traitsOf(export).map(Declared.Traits::callable);
    }

    private boolean losesMember(String export, String member) {
        String path = export + "." + member;
        List<String> before =
                from.traitsOf(export).map(Declared.Traits::members).orElse(List.of());
        Optional<List<String>> after = to.traitsOf(export).map(Declared.Traits::members);
        return !COMMON_MEMBERS.contains(member)
                && !to.has(path)
                && (from.has(path) || before.contains(member))
                && after.map(names -> !names.contains(member)).orElse(from.has(path));
    }

    /** For an export or a member of one that the new version lacks. */
    Optional<Finding> removed(Place place, String name, Reference reference, @Nullable Span span, String export) {
        boolean isComponent = from.component(name).isPresent();
        if (!isComponent && !to.knowsExports() && to.api().exports() == null) {
            return Optional.empty();
        }
        String kind = isComponent
                ? "component"
                : Component.isPart(name) ? "function" : from.kindOf(name).equals("type") ? "type" : "export";
        Finding.Subject subject = new Finding.Subject(place, isComponent ? name : componentNamed(export), kind, name);
        Change cause = upgrade.removalOf(name, name);
        Optional<String> stated = from.deprecationOf(name).flatMap(words -> NewNames.stated(words, to.exports()));
        Finding found = subject.found("removed", true, subject.words() + " is removed.")
                .about(null, cause == null ? upgrade.removalOf(null, export) : cause)
                .replacedBy(
                        stated.or(() -> likely(name)).orElse(null),
                        stated.filter(other -> reference.subpath().isEmpty())
                                .map(other -> NewNames.rename(span, other, other))
                                .orElse(List.of()));
        boolean mayRemain = !isComponent
                && !reference.subpath().matches("|es|esm|lib|dist")
                && !to.lacks(reference.subpath(), PackageFiles.Load.TYPES);
        return Optional.of(
                mayRemain ? found.uncertain("The subpath that it is imported from may still have it.") : found);
    }

    Optional<Finding> deprecated(Place place, String export, @Nullable Span span) {
        Finding.Subject subject = new Finding.Subject(place, componentNamed(export), to.kindOf(export), export);
        return to.deprecationOf(export)
                .filter(words -> from.deprecationOf(export).isEmpty())
                .map(words -> {
                    Optional<String> stated = NewNames.stated(words, to.exports());
                    return subject.deprecated(true, words)
                            .replacedBy(
                                    stated.orElse(null),
                                    stated.map(other -> NewNames.rename(span, other, other))
                                            .orElse(List.of()));
                });
    }

    private Optional<Finding> retyped(Mention mention, String path) {
        return upgrade.changesOf(null).stream()
                .filter(change -> change.breaking() && change.change() == Change.Type.CHANGED)
                .filter(change -> change.name().equals(path) || change.name().equals(Component.exportOf(path)))
                // The uses of a removed member have findings of their own.
                .filter(change -> !String.valueOf(change.reason()).matches("`\\w+` is removed"))
                .findFirst()
                .map(change -> new Finding.Subject(mention.place(), null, change.kind(), change.name())
                        .found(change, false, change.sentence() + " Check the call."));
    }

    private @Nullable String componentNamed(String export) {
        return from.component(export)
                .or(() -> to.component(export))
                .map(Surface::name)
                .orElse(null);
    }

    /** Among the new exports of its own sort. */
    private Optional<String> likely(String name) {
        String sort = from.kindOf(name);
        return NewNames.likely(
                name,
                upgrade.addedExports().stream()
                        .filter(added -> sort.matches("component|type")
                                ? to.kindOf(added).equals(sort)
                                : !to.kindOf(added).matches("component|type"))
                        .toList());
    }
}
