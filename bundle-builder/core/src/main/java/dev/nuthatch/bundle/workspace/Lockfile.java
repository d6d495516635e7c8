package dev.nuthatch.bundle.workspace;

import dev.nuthatch.bundle.toolchain.Protocol.LockedGraph;
import dev.nuthatch.bundle.toolchain.Protocol.LockedPackage;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.semver4j.Semver;

/** The packages that a library's own package manager chose, from the lockfile of npm, pnpm or Yarn. */
record Lockfile(LockedGraph graph) {
    static final Lockfile NONE = new Lockfile(new LockedGraph(Map.of(), Map.of()));

    /** That beside the manifest in {@code folder}, or else that at the root. */
    static Optional<String> pathIn(SourceTree source, String folder) {
        return Stream.of(folder, "")
                .flatMap(home -> Stream.of("npm-shrinkwrap.json", "package-lock.json", "pnpm-lock.yaml", "yarn.lock")
                        .map(name -> TreePaths.join(home, name)))
                .filter(source::has)
                .findFirst();
    }

    Optional<LockedPackage> get(String id) {
        return Optional.ofNullable(graph.packages().get(id));
    }

    /**
     * The id of the package that the library gets for a range that it declares, which may be an alias such as
     * {@code npm:other@^1}. Failing that, the highest locked version that fits.
     */
    Optional<String> find(String name, String range) {
        int at = range.lastIndexOf('@');
        boolean isAlias = range.startsWith("npm:");
        boolean hasVersion = at > "npm:".length();
        String real = !isAlias ? name : range.substring("npm:".length(), hasVersion ? at : range.length());
        String wanted = !isAlias ? range : hasVersion ? range.substring(at + 1) : "*";
        // Yarn's entry for the very range holds even if a resolution took it outside that range.
        Optional<String> exact = Optional.ofNullable(graph.direct().get(name + "@" + range));
        Stream<String> highestFirst = graph.packages().entrySet().stream()
                .filter(entry -> entry.getValue().name().equals(real)
                        && Semver.isValid(entry.getValue().version()))
                .sorted(Map.Entry.<String, LockedPackage>comparingByValue(
                                Comparator.comparing(one -> new Semver(one.version())))
                        .reversed()
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey);
        return exact.or(() -> Stream.concat(Stream.of(graph.direct().get(name)).filter(Objects::nonNull), highestFirst)
                .filter(id -> get(id).filter(one -> one.name().equals(real) && fits(one.version(), wanted))
                        .isPresent())
                .findFirst());
    }

    /** A tag such as {@code latest} fits whatever it was locked at. */
    private static boolean fits(String version, String range) {
        Semver parsed = Semver.parse(version);
        return parsed != null && (range.matches("[a-z][a-z-]+|\\*?") || parsed.satisfies(range));
    }
}
