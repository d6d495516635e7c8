package dev.nuthatch.impact.judge;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Signature.Kind;
import dev.nuthatch.common.component.Signature.Part;
import dev.nuthatch.impact.inventory.Element;
import dev.nuthatch.impact.inventory.Inventory;
import dev.nuthatch.impact.inventory.Member;
import dev.nuthatch.impact.inventory.Mention;
import dev.nuthatch.impact.inventory.Place;
import dev.nuthatch.impact.inventory.Reference;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Names what an inventory uses, as one version of the package knows it. */
public final class Uses {
    private Uses() {}

    /** A component that is chosen when the app runs is left out. A part that is also an export counts as that export. */
    public static List<Use> of(Inventory app, PackageApi api) {
        Set<Use> uses = new LinkedHashSet<>();
        for (Mention mention : app.mentions()) {
            api.pathOf(mention.reference())
                    .filter(path -> !mention.reference().name().isEmpty())
                    .map(path -> api.has(path) ? path : Component.exportOf(path))
                    .filter(name -> api.has(name)
                            && (mention.called() || api.component(name).isEmpty()))
                    .ifPresent(name -> uses.add(use(
                            new Finding.Subject(
                                    mention.place(),
                                    api.component(name).isPresent() ? name : null,
                                    api.kindOf(name),
                                    name),
                            List.of(),
                            true,
                            api.deprecationOf(name))));
        }
        for (Element element : app.elements()) {
            if (element.reference().way() != Reference.Way.DYNAMIC) {
                api.componentsOf(element.reference()).forEach(match -> addElement(element, match, api, uses));
            }
        }
        for (Inventory.CssVariable variable : app.cssVariables()) {
            if (api.cssVariables().contains(variable.name())) {
                Finding.Subject subject = new Finding.Subject(
                        variable.place(), api.ownerOf(variable.name()), "cssVariable", variable.name());
                uses.add(use(subject, List.of(), true, Optional.empty()));
            }
        }
        return uses.stream()
                .sorted(Comparator.comparing(Use::file).thenComparingInt(Use::line))
                .toList();
    }

    private static void addElement(Element element, PackageApi.Match match, PackageApi api, Set<Use> uses) {
        Surface surface = match.surface();
        String name = requireNonNullElse(surface.record().aliasOf(), surface.name());
        if (element.renders()) {
            uses.add(use(
                    new Finding.Subject(element.place(), name, "component", name),
                    List.of(),
                    match.certain(),
                    api.deprecationOf(name)));
        }
        for (Member member : element.members()) {
            Place place = new Place(element.place().file(), member.line());
            for (Part part : surface.partsFor(member)) {
                uses.add(use(
                        new Finding.Subject(place, name, part.kind().word(), part.name()),
                        part.kind() == Kind.PROP ? member.values() : List.of(),
                        match.certain(),
                        surface.deprecationOf(part)));
            }
        }
    }

    private static Use use(Finding.Subject what, List<String> values, boolean certain, Optional<String> deprecation) {
        return new Use(
                what.place().file(),
                what.place().line(),
                what.component(),
                what.kind(),
                what.name(),
                values,
                certain,
                deprecation.isPresent(),
                deprecation.filter(words -> !words.isEmpty()).orElse(null));
    }

    /** Without the tags, global names and CSS variables that are not the package's. */
    public static Inventory narrowed(Inventory app, PackageApi api) {
        return new Inventory(
                app.mentions().stream()
                        .filter(mention -> mention.reference().way() == Reference.Way.IMPORT
                                || api.has(
                                        Component.exportOf(mention.reference().name())))
                        .toList(),
                app.elements().stream()
                        .filter(element -> element.reference().way() == Reference.Way.IMPORT
                                || !api.componentsOf(element.reference()).isEmpty())
                        .toList(),
                app.cssVariables().stream()
                        .filter(variable -> api.cssVariables().contains(variable.name()))
                        .toList());
    }
}
