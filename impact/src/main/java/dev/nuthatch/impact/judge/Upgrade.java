package dev.nuthatch.impact.judge;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.component.Signature.Part;
import dev.nuthatch.common.diff.ApiDiff;
import dev.nuthatch.common.diff.Change;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two versions of a package, and what differs between them. */
final class Upgrade {
    final PackageApi from;
    final PackageApi to;
    final ApiDiff diff;
    private final Map<String, List<Change>> byComponent;

    Upgrade(PackageApi from, PackageApi to) {
        this.from = from;
        this.to = to;
        this.diff = ApiDiff.between(from.api(), to.api());
        this.byComponent = diff.changes().stream()
                .collect(Collectors.groupingBy(change -> requireNonNullElse(change.component(), "")));
    }

    /** Null asks for those of the whole package. */
    List<Change> changesOf(@Nullable String component) {
        return byComponent.getOrDefault(requireNonNullElse(component, ""), List.of());
    }

    Stream<Change> changesOf(String component, Part part) {
        return changesOf(component).stream()
                .filter(change -> change.kind().equals(part.kind().word())
                        && change.name().equals(part.name()));
    }

    /** The change that takes away an export, a component, a subpath or a CSS variable. */
    @Nullable
    Change removalOf(@Nullable String component, String name) {
        return Stream.concat(changesOf(component).stream(), changesOf(null).stream())
                .filter(change -> change.name().equals(name) && change.change() == Change.Type.REMOVED)
                .findFirst()
                .orElse(null);
    }

    List<String> addedExports() {
        return to.exports().stream().filter(name -> !from.has(name)).toList();
    }
}
