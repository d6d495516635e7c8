package dev.nuthatch.impact.scan;

import dev.nuthatch.impact.inventory.Element;
import dev.nuthatch.impact.inventory.Inventory;
import dev.nuthatch.impact.inventory.Member;
import dev.nuthatch.impact.inventory.Mention;
import dev.nuthatch.impact.inventory.Place;
import dev.nuthatch.impact.inventory.Reference;
import dev.nuthatch.impact.inventory.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Joins what was read from each file into the app's inventory of one package. */
final class Linker {
    /** A library's export of one of these names is not what an app means by it, unless it is imported. */
    private static final Pattern PLATFORM =
            Pattern.compile("(window|document|console|location|navigator|process|Object|Array"
                    + "|Math|JSON|Date|Promise|String|Number|Boolean|Map|Set|Error|Image|Text|Option|Range|Notification|Comment"
                    + "|Selection|File|Highlight|Animation|Event|Node|Element)(\\..*)?");

    private final Map<String, AppFile> files;
    private final Project project;
    private final Resolver resolver;
    private final Tags tags;
    private final Set<Mention> mentions = new LinkedHashSet<>();
    private final List<Element> elements = new ArrayList<>();
    /** The components that each ref is put on. */
    private final Map<Expr.Holder, Set<Reference>> held = new HashMap<>();

    Linker(Map<String, AppFile> files, Project project, String packageName) {
        this.files = files;
        this.project = project;
        this.resolver = new Resolver(files, project, packageName);
        this.tags = new Tags(files, project, resolver);
    }

    Inventory link() {
        files.values().forEach(file -> file.sites.forEach(site -> site(file, site)));
        for (AppFile file : files.values()) {
            for (AppFile.Loaded module : file.modules) {
                resolver.subpathOf(module.specifier())
                        .ifPresent(subpath -> mentions.add(new Mention(
                                new Place(file.path, module.line()),
                                Reference.imported(subpath, ""),
                                module.required(),
                                module.typeOnly(),
                                null)));
            }
            for (AppFile.Imported imported : file.imports) {
                resolver.subpathOf(imported.specifier())
                        .map(subpath -> Reference.imported(subpath, imported.name()))
                        .ifPresent(reference -> mentions.add(new Mention(
                                new Place(file.path, imported.line()), reference, false, false, imported.span())));
            }
            file.reads.forEach(read -> read(new Place(file.path, read.line()), read));
        }
        return new Inventory(
                List.copyOf(mentions),
                elements,
                files.values().stream()
                        .flatMap(file -> file.cssVariables.stream())
                        .toList());
    }

    private void site(AppFile file, Site site) {
        Set<Reference> references = tags.of(site);
        if (references.isEmpty()) {
            return;
        }
        List<Member> members = Members.of(site, resolver);
        for (Reference reference : references) {
            boolean isOnlyOne = references.size() == 1 && !site.chosen();
            List<Member> own = isOnlyOne
                    ? members
                    : members.stream().map(Linker::withoutSpan).toList();
            List<Span> names = isOnlyOne && reference.way() == Reference.Way.TAG ? site.names() : List.of();
            elements.add(new Element(new Place(file.path, site.line()), reference, own, names));
        }
        for (Expr ref : resolver.valuesOf(site.ref())) {
            Expr holder = ref instanceof Expr.Text name ? new Expr.Holder(file.path, name.value()) : ref;
            if (holder instanceof Expr.Holder known) {
                held.computeIfAbsent(known, unused -> new LinkedHashSet<>()).addAll(references);
            }
        }
    }

    /** What may go to several components cannot be renamed for one of them. */
    private static Member withoutSpan(Member member) {
        return new Member(member.kind(), member.name(), member.line(), member.values(), member.computed(), null);
    }

    private void read(Place place, AppFile.Read read) {
        for (Expr value : resolver.valuesOf(read.value())) {
            if (value instanceof Expr.External external && isMention(external.reference())) {
                mentions.add(new Mention(
                        place, external.reference(), read.called(), false, spanOf(read, external.reference())));
            }
        }
        if (read.value() instanceof Expr.Access access && !held.isEmpty()) {
            Set<Reference> components = new LinkedHashSet<>();
            resolver.valuesOf(access.target()).stream()
                    .filter(Expr.Holder.class::isInstance)
                    .forEach(target -> components.addAll(held.getOrDefault((Expr.Holder) target, Set.of())));
            String name = Resolver.nameOf(access.key());
            if (name == null ? read.called() : !name.matches("value|current|0|\\$.*")) {
                Span span = components.size() == 1 && name != null && isWritten(read, name) ? read.last() : null;
                Member method = Member.of(Member.Kind.METHOD, name, place.line(), span);
                components.forEach(
                        component -> elements.add(new Element(place, component, List.of(method), List.of())));
            }
        }
    }

    private boolean isMention(Reference reference) {
        return switch (reference.way()) {
            case IMPORT -> !reference.name().isEmpty();
            case GLOBAL ->
                project.autoImportsVariables()
                        && !PLATFORM.matcher(reference.name()).matches();
            default -> false;
        };
    }

    /** A variable that an import declares keeps its name: the import is what changes. */
    private static @Nullable Span spanOf(AppFile.Read read, Reference reference) {
        String last = reference.name().substring(reference.name().lastIndexOf('.') + 1);
        boolean isOwnName = read.value() instanceof Expr.Access access
                && access.key().equals(new Expr.Text(last))
                && !(access.target() instanceof Expr.Access);
        return isOwnName && isWritten(read, last) ? read.last() : null;
    }

    private static boolean isWritten(AppFile.Read read, String name) {
        return read.last().end() - read.last().start() == name.length();
    }
}
