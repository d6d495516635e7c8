package dev.nuthatch.layout;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Yaml;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The other packages of a repository, which a library names with {@code workspace:}, and pnpm's catalogs. */
public final class Monorepo {
    private static final String WORKSPACE = "workspace:";
    private static final String CATALOG = "catalog:";
    private static final String PNPM = "pnpm-workspace.yaml";

    private final SourceTree source;
    private final BiPredicate<String, String> isPublished;
    private final Map<String, List<String>> aliases = new TreeMap<>();
    private @Nullable Map<String, Manifest> members;

    private Monorepo(SourceTree source, BiPredicate<String, String> isPublished) {
        this.source = source;
        this.isPublished = isPublished;
    }

    /**
     * Gives the library a manifest that npm understands. A member that the registry has at its present version becomes
     * a range, as when pnpm publishes; any other is compiled from its source and copied in.
     *
     * @param isPublished takes a name and a version
     */
    public static Library resolve(SourceTree source, Library library, BiPredicate<String, String> isPublished) {
        Monorepo monorepo = new Monorepo(source, isPublished);
        Manifest manifest = new Manifest(library.manifest().file().edited(root -> {
            for (String section : Manifest.SECTIONS) {
                library.manifest()
                        .packages(section)
                        .forEach((name, range) -> monorepo.declare(root, section, name, range));
            }
        }));
        return library.withSources(manifest, library.rules().withAliases(monorepo.aliases));
    }

    private void declare(ObjectNode root, String section, String name, String range) {
        ObjectNode packages = root.withObjectProperty(section);
        Manifest member = range.startsWith(WORKSPACE) ? members().get(name) : null;
        if (member == null) {
            packages.put(
                    name,
                    range.startsWith(CATALOG) ? fromCatalog(source, name, range).orElse(range) : range);
            return;
        }
        String version = member.version().orElse("0.0.0");
        boolean isPrivate = member.file().root().path("private").asBoolean();
        if (section.equals("peerDependencies")
                || (!section.equals("devDependencies") && !isPrivate && isPublished.test(name, version))) {
            String wanted = range.substring(WORKSPACE.length());
            packages.put(name, wanted.matches("[*^~]?") ? wanted.replace("*", "") + version : wanted);
            return;
        }
        packages.remove(name);
        if (aliases.put(name, entries(member)) == null) {
            aliases.put(name + "/*", List.of(member.folder() + "/*", member.folder() + "/src/*"));
            member.packages("dependencies").forEach((needed, itsRange) -> {
                if (!packages.has(needed)) {
                    declare(root, section, needed, itsRange);
                }
            });
            member.packages("devDependencies").forEach((tool, itsRange) -> {
                if (!itsRange.contains(":")
                        && Manifest.SECTIONS.stream()
                                .noneMatch(any -> root.path(any).has(tool))) {
                    root.withObjectProperty("devDependencies").put(tool, itsRange);
                }
            });
        }
    }

    /** Its {@code main} is usually a file that its own build makes, and so is not committed. */
    private static List<String> entries(Manifest member) {
        Stream<String> stated = Stream.of("source", "module", "main")
                .map(field -> member.file().root().path(field).asText())
                .filter(path -> !path.isEmpty());
        return Stream.concat(stated, Stream.of("src/index", "index"))
                .flatMap(path -> TreePaths.resolve(member.folder(), path).stream())
                .toList();
    }

    /** The range that pnpm's workspace file gives for a {@code catalog:} range. */
    public static Optional<String> fromCatalog(SourceTree source, String name, String range) {
        JsonNode workspace = Yaml.read(PNPM, source.has(PNPM) ? source.text(PNPM) : "");
        String catalog = range.equals(CATALOG) ? "default" : range.substring(CATALOG.length());
        JsonNode named = workspace.path("catalogs").path(catalog).path(name);
        return Optional.ofNullable((named.isMissingNode() && catalog.equals("default")
                        ? workspace.path("catalog").path(name)
                        : named)
                .asText(null));
    }

    private Map<String, Manifest> members() {
        if (members == null) {
            members = new HashMap<>();
            List<String> paths = source.tree().files().keySet().stream()
                    .filter(path -> path.endsWith("/package.json"))
                    .sorted(Comparator.comparingInt(path -> path.split("/", -1).length))
                    .toList();
            for (String path : paths) {
                Map<String, Manifest> found = members;
                AuthoredPackage.manifestAt(source, path).ifPresent(member -> found.putIfAbsent(member.name(), member));
            }
        }
        return members;
    }
}
