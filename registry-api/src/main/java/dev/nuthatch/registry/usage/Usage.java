package dev.nuthatch.registry.usage;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.impact.inventory.Element;
import dev.nuthatch.impact.inventory.Inventory;
import dev.nuthatch.impact.inventory.Member;
import dev.nuthatch.impact.judge.PackageApi;
import dev.nuthatch.impact.judge.Use;
import dev.nuthatch.impact.judge.Uses;
import dev.nuthatch.registry.component.ComponentRow;
import dev.nuthatch.registry.component.Components;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a library's reports as uses of its components. Callers must first check that the asker may write to it. */
@Singleton
public class Usage {
    private static final int MOST_USES_CACHED = 200_000;

    /** The hashes of an inventory, of the bundle that the app has, and of the library's current one. */
    private record Key(String inventory, String own, String current) {}

    private record Spot(String file, int line, @Nullable String component, String kind, String name) {
        static Spot of(Use use) {
            return new Spot(use.file(), use.line(), use.component(), use.kind(), use.name());
        }
    }

    private final Reports reports;
    private final Versions versions;
    private final Components components;
    private final BlobStore blobs;
    private final Cache<Key, List<Use>> cache = Caffeine.newBuilder()
            .maximumWeight(MOST_USES_CACHED)
            .weigher((Key key, List<Use> uses) -> 1 + uses.size())
            .expireAfterAccess(Duration.ofHours(1))
            .build();

    Usage(Reports reports, Versions versions, Components components, BlobStore blobs) {
        this.reports = reports;
        this.versions = versions;
        this.components = components;
        this.blobs = blobs;
    }

    public UsageSummary summary(LibraryRow library) {
        List<UsageRow> rows = reports.of(library);
        Optional<VersionRow> current = versions.current(library);
        return UsageSummary.of(
                current.map(version -> version.name).orElse(null),
                current.map(components::of).orElse(List.of()).stream()
                        .map(ComponentRow::component)
                        .toList(),
                rows.stream()
                        .map(row -> new UsageSummary.App(row.app, row.packageName, row.npmVersion, row.reportedAt))
                        .toList(),
                uses(library, rows));
    }

    /** By app, file and line. */
    List<AppUse> uses(LibraryRow library) {
        return uses(library, reports.of(library));
    }

    private List<AppUse> uses(LibraryRow library, List<UsageRow> rows) {
        Optional<String> current = versions.current(library).map(version -> version.bundleTree);
        Map<String, PackageApi> apis = new HashMap<>();
        Function<String, PackageApi> apiOf =
                bundle -> apis.computeIfAbsent(bundle, unused -> PackageApi.of(blobs.getTree(bundle), blobs));
        List<AppUse> found = new ArrayList<>();
        for (UsageRow row : rows) {
            // The app's preview may have expired since it reported.
            versions.named(library, row.builtFor)
                    .map(version -> version.bundleTree)
                    .or(() -> current)
                    .map(own -> usesOf(row, new Key(row.hash, own, current.orElse(own)), apiOf))
                    .ifPresent(uses -> uses.forEach(use -> found.add(new AppUse(row.app, use))));
        }
        return found;
    }

    private List<Use> usesOf(UsageRow row, Key key, Function<String, PackageApi> apiOf) {
        List<Use> uses = cache.getIfPresent(key);
        if (uses == null) {
            Inventory inventory = reports.inventoryOf(row).orElse(null);
            if (inventory == null) {
                return List.of();
            }
            PackageApi api = apiOf.apply(key.own());
            List<Use> own = Stream.concat(Uses.of(inventory, api).stream(), unreadProps(inventory, api))
                    .toList();
            uses = withDeprecations(
                    own, key.own().equals(key.current()) ? own : Uses.of(inventory, apiOf.apply(key.current())));
            cache.put(key, uses);
        }
        return uses;
    }

    /** A possible use of a prop with an empty name, for each tag that is given props whose names could not be read. */
    private static Stream<Use> unreadProps(Inventory inventory, PackageApi api) {
        List<Element> elements = inventory.elements().stream()
                .filter(element -> element.members().stream()
                        .anyMatch(member -> member.name() == null
                                && (member.kind() == Member.Kind.PROP || member.kind() == Member.Kind.MODEL)))
                .toList();
        return Uses.of(new Inventory(List.of(), elements, List.of()), api).stream()
                .filter(use -> use.kind().equals("component"))
                .map(use ->
                        new Use(use.file(), use.line(), use.component(), "prop", "", List.of(), false, false, null));
    }

    /** An author who deprecates something wants to know who still uses it, and those apps have an earlier version. */
    static List<Use> withDeprecations(List<Use> own, List<Use> current) {
        Map<Spot, Use> deprecated = current.stream()
                .filter(Use::deprecated)
                .collect(Collectors.toMap(Spot::of, use -> use, (first, second) -> first));
        return own.stream()
                .map(use -> deprecated.getOrDefault(Spot.of(use), use))
                .sorted(Comparator.comparing(Use::file).thenComparingInt(Use::line))
                .toList();
    }
}
