package dev.nuthatch.impact.judge;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Signature.Kind;
import dev.nuthatch.common.component.Signature.Part;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.impact.inventory.Element;
import dev.nuthatch.impact.inventory.Inventory;
import dev.nuthatch.impact.inventory.Member;
import dev.nuthatch.impact.inventory.Mention;
import dev.nuthatch.impact.inventory.Place;
import dev.nuthatch.impact.inventory.Reference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Checks an inventory against one version of a package: what it names must exist, and what is required must be given. */
public final class Conformance {
    private final PackageApi api;
    private final List<Finding> findings = new ArrayList<>();

    private Conformance(PackageApi api) {
        this.api = api;
    }

    /** By file and line. */
    public static List<Finding> of(Inventory app, PackageApi api) {
        Conformance check = new Conformance(api);
        app.mentions().forEach(check::mention);
        app.elements().forEach(check::element);
        app.cssVariables().forEach(check::variable);
        return Finding.distinct(check.findings);
    }

    private void mention(Mention mention) {
        Reference reference = mention.reference();
        if (reference.name().isEmpty()) {
            if (api.lacks(reference.subpath(), PackageFiles.Load.of(mention))) {
                unknown(
                        new Finding.Subject(mention.place(), null, "subpath", "./" + reference.subpath()),
                        true,
                        List.of());
            }
            return;
        }
        api.pathOf(reference).ifPresent(path -> {
            String export = Component.exportOf(path);
            if (api.has(export)) {
                export(mention, export, path);
            } else if (reference.way() == Reference.Way.IMPORT
                    && reference.subpath().isEmpty()
                    && api.knowsExports()) {
                unknown(new Finding.Subject(mention.place(), null, "export", export), true, api.exports());
            }
        });
    }

    private void export(Mention mention, String export, String path) {
        Finding.Subject subject = new Finding.Subject(mention.place(), null, api.kindOf(export), export);
        api.deprecationOf(export).ifPresent(words -> findings.add(subject.deprecated(true, words)));
        api.traitsOf(export).filter(traits -> mention.called()).ifPresent(traits -> {
            String[] parts = path.split("\\.", -1);
            List<String> members = traits.members();
            if (parts.length == 1 && !traits.callable()) {
                findings.add(subject.found("invalid", true, subject.words() + " cannot be called.")
                        .replacedBy(NewNames.likely(path, functions()).orElse(null), List.of()));
            } else if (parts.length == 2
                    && members != null
                    && !members.contains(parts[1])
                    && !parts[1].matches("call|apply|bind")) {
                unknown(
                        new Finding.Subject(mention.place(), null, "function", path),
                        subject.kind().matches("component|function"),
                        functions());
            }
        });
    }

    private List<String> functions() {
        return api.exports().stream()
                .filter(name -> api.kindOf(name).equals("function"))
                .toList();
    }

    private void element(Element element) {
        Reference reference = element.reference();
        if (reference.way() == Reference.Way.DYNAMIC) {
            return;
        }
        List<PackageApi.Match> matches = api.componentsOf(reference);
        if (!matches.isEmpty()) {
            members(element, matches.get(0).surface());
        } else if (reference.way() == Reference.Way.TAG) {
            List<String> tags = api.components().stream()
                    .map(surface -> surface.record().tag())
                    .toList();
            String tag = Names.kebab(reference.name());
            if (hasPrefixOf(tag, tags)) {
                unknown(new Finding.Subject(element.place(), null, "component", tag), true, tags);
            }
        } else {
            api.pathOf(reference)
                    .filter(path -> !api.has(path)
                            && (Component.isPart(path) || reference.subpath().isEmpty()))
                    .ifPresent(path -> unknown(
                            new Finding.Subject(element.place(), null, "component", path), true, api.exports()));
        }
    }

    /** Whether it starts as most of the package's names do. */
    private static boolean hasPrefixOf(String name, Collection<String> own) {
        String prefix = name.replaceFirst("(?<=\\w-).*", "");
        return prefix.endsWith("-")
                && own.stream().filter(one -> one.startsWith(prefix)).count() * 2 > own.size();
    }

    private void members(Element element, Surface surface) {
        Finding.Subject component = new Finding.Subject(element.place(), surface.name(), "component", surface.name());
        for (Member member : element.members()) {
            Place place = new Place(element.place().file(), member.line());
            List<Part> parts = surface.partsFor(member);
            parts.forEach(part -> known(
                    new Finding.Subject(place, surface.name(), part.kind().word(), part.name()),
                    surface,
                    part,
                    member));
            if (parts.isEmpty() && member.name() != null) {
                undeclared(place, surface, member);
            }
        }
        if (element.renders()) {
            api.deprecationOf(surface.name()).ifPresent(words -> findings.add(component.deprecated(true, words)));
            for (Part prop : surface.all(Kind.PROP)) {
                if (prop.required() && !surface.isGiven(prop, element)) {
                    Finding.Subject subject = new Finding.Subject(element.place(), surface.name(), "prop", prop.name());
                    findings.add(subject.found(
                            "missing",
                            !Surface.hasUnreadProps(element),
                            subject.words() + " is required, and is not given."));
                }
            }
        }
    }

    private void known(Finding.Subject subject, Surface surface, Part part, Member member) {
        surface.deprecationOf(part).ifPresent(words -> findings.add(subject.deprecated(true, words)));
        member.values().stream()
                .filter(value -> part.kind() == Kind.PROP && surface.refuses(part, value))
                .forEach(value -> findings.add(subject.found(
                        "invalid",
                        true,
                        subject.words() + " does not take " + Finding.code(value) + ". Its type is "
                                + Finding.code(String.valueOf(part.type())) + ".")));
    }

    /** Vue passes an undeclared attribute or listener on, so one that the package does not list may still work. */
    private void undeclared(Place place, Surface surface, Member member) {
        String written = String.valueOf(member.name());
        Optional<String> event =
                Surface.eventOf(written).filter(name -> member.kind() == Member.Kind.PROP && !surface.isReact());
        Kind kind = event.isPresent() ? Kind.EVENT : surface.kindsFor(member).get(0);
        String name = event.map(Names::event).orElse(written.isEmpty() ? "model-value" : written);
        if ((kind == Kind.SLOT && name.equals("default"))
                || surface.signature().inherited().contains(name)
                || (surface.isReact() ? name.contains("-") : Html.has(kind, name))) {
            return;
        }
        boolean isListedWhole = !surface.signature().unknown().contains(kind)
                && (kind == Kind.PROP || !surface.all(kind).isEmpty());
        unknown(
                new Finding.Subject(place, surface.name(), kind.word(), name),
                isListedWhole && (surface.isReact() || kind != Kind.PROP || !Html.mayHave(name)),
                surface.all(kind).stream().map(Part::name).toList());
    }

    private void variable(Inventory.CssVariable variable) {
        Set<String> own = api.cssVariables();
        if (!own.contains(variable.name()) && hasPrefixOf(variable.name(), own)) {
            unknown(
                    new Finding.Subject(variable.place(), null, "cssVariable", variable.name()),
                    true,
                    new TreeSet<>(own));
        }
    }

    private void unknown(Finding.Subject subject, boolean certain, Collection<String> names) {
        findings.add(subject.found(
                        "unknown",
                        certain,
                        subject.words() + (certain ? " does not exist." : " is not declared, but may still work."))
                .replacedBy(NewNames.likely(subject.name(), names).orElse(null), List.of()));
    }
}
