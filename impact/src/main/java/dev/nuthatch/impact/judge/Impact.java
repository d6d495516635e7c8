package dev.nuthatch.impact.judge;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.diff.ApiDiff;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.impact.inventory.Element;
import dev.nuthatch.impact.inventory.Inventory;
import dev.nuthatch.impact.inventory.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Which of an app's uses of a package an upgrade breaks. One instance serves any number of apps. */
public final class Impact {
    private final Upgrade upgrade;
    private final ExportImpact exports;

    public Impact(PackageApi from, PackageApi to) {
        this.upgrade = new Upgrade(from, to);
        this.exports = new ExportImpact(upgrade);
    }

    public ApiDiff diff() {
        return upgrade.diff;
    }

    /** By file and line. */
    public List<Finding> on(Inventory app) {
        List<Finding> findings = new ArrayList<>();
        app.mentions().forEach(mention -> exports.on(mention).ifPresent(findings::add));
        for (Element element : app.elements()) {
            for (PackageApi.Match match : upgrade.from.componentsOf(element.reference())) {
                findings.addAll(
                        element.reference().way() == Reference.Way.DYNAMIC
                                ? onChosen(element, match.surface())
                                : onElement(element, match.surface()).stream()
                                        .map(found -> match.certain()
                                                ? found
                                                : found.uncertain("The tag may be another component's."))
                                        .toList());
            }
        }
        app.cssVariables().forEach(variable -> onVariable(variable).ifPresent(findings::add));
        return Finding.distinct(findings);
    }

    /** The components that the app uses and that one version has no record of, so that nothing of them is compared. */
    public Set<String> notCompared(Inventory app) {
        Set<String> names = new TreeSet<>();
        for (Element element : app.elements()) {
            Reference reference = element.reference();
            if (reference.way() != Reference.Way.DYNAMIC) {
                Stream.of(upgrade.from, upgrade.to)
                        .flatMap(api -> api.componentsOf(reference).stream())
                        .filter(PackageApi.Match::certain)
                        .map(match -> match.surface().name())
                        .filter(name -> upgrade.from.has(name) && upgrade.to.has(name))
                        .filter(name -> upgrade.from.component(name).isEmpty()
                                || upgrade.to.component(name).isEmpty())
                        .forEach(names::add);
            }
        }
        return names;
    }

    private List<Finding> onElement(Element element, Surface was) {
        Optional<Surface> now = upgrade.to.component(was.name());
        List<Finding> findings = new ArrayList<>();
        if (element.renders()) {
            onComponent(element, was, now)
                    .map(found -> retagged(found, element))
                    .ifPresent(findings::add);
        }
        now.ifPresent(kept -> findings.addAll(new MemberImpact(upgrade, element, was, kept).all()));
        return findings;
    }

    private Optional<Finding> onComponent(Element element, Surface was, Optional<Surface> now) {
        Reference reference = element.reference();
        boolean hasTag = upgrade.to.componentsOf(reference).stream().anyMatch(PackageApi.Match::certain);
        if (!upgrade.to.has(was.name())) {
            return exports.removed(element.place(), was.name(), reference, null, Component.exportOf(was.name()))
                    .map(found ->
                            hasTag ? found.uncertain("Another component has its tag, and may take the same.") : found);
        } else if (reference.way() == Reference.Way.TAG && now.isPresent() && !hasTag) {
            Optional<Finding> renamed = upgrade.changesOf(was.name()).stream()
                    .filter(change -> "tag".equals(change.aspect()))
                    .findFirst()
                    .map(change -> new Finding.Subject(element.place(), was.name(), "component", was.name())
                            .found(change, true, change.sentence())
                            .replacedBy(change.to(), List.of()));
            if (renamed.isPresent()) {
                return renamed;
            }
        }
        return exports.deprecated(element.place(), was.name(), null);
    }

    /** A global tag follows a rename of its component that the library states. */
    private Finding retagged(Finding found, Element element) {
        return upgrade.to
                .deprecationOf(found.name())
                .or(() -> upgrade.from.deprecationOf(found.name()))
                .flatMap(words -> NewNames.stated(words, upgrade.to.exports()))
                .flatMap(upgrade.to::component)
                .map(next -> found.replacedBy(
                        next.name(),
                        element.names().stream()
                                .flatMap(span ->
                                        NewNames.rename(
                                                span,
                                                next.record().tag(),
                                                Names.pascal(next.record().tag()))
                                                .stream())
                                .toList()))
                .orElse(found);
    }

    /** It may be any component, so only what it names is told, and a removed component only if the start of its tag is known. */
    private List<Finding> onChosen(Element element, Surface was) {
        Optional<Surface> now = upgrade.to.component(was.name());
        Stream<Finding> found = now.isPresent()
                ? new MemberImpact(upgrade, element, was, now.get())
                        .ofNamed().stream()
                                .filter(one -> one.certain() && !one.name().matches("default|children"))
                : onComponent(element, was, now).stream()
                        .filter(one -> !element.reference().name().isEmpty());
        return found.map(one -> one.uncertain("The component is chosen when the app runs."))
                .toList();
    }

    private Optional<Finding> onVariable(Inventory.CssVariable variable) {
        String name = variable.name();
        Set<String> before = upgrade.from.cssVariables();
        Set<String> after = upgrade.to.cssVariables();
        if (!before.contains(name) || after.contains(name) || !upgrade.to.knowsExports()) {
            return Optional.empty();
        }
        String owner = upgrade.from.ownerOf(name);
        Finding.Subject subject = new Finding.Subject(variable.place(), owner, "cssVariable", name);
        List<String> added =
                after.stream().filter(other -> !before.contains(other)).sorted().toList();
        return Optional.of(subject.found("removed", true, subject.words() + " is removed.")
                .about(null, upgrade.removalOf(owner, name))
                .replacedBy(
                        NewNames.likely(name, added)
                                .or(() -> shortened(name, added))
                                .orElse(null),
                        List.of()));
    }

    /** As {@code --acme-card-background} is of {@code --acme-card-background-color}. */
    private static Optional<String> shortened(String name, List<String> added) {
        return added.stream()
                .filter(other -> other.equals(name.replaceFirst("-[^-]*$", "")))
                .findFirst();
    }
}
