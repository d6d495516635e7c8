package dev.nuthatch.bundle.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.json.Yaml;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.semver4j.Semver;

/** The versions that a library's own package manager chose, from the lockfile of npm, pnpm or Yarn. */
final class Lockfile {
    static final Lockfile NONE = new Lockfile();

    private static final Pattern PNPM_KEY = Pattern.compile("/?((?:@[^/]+/)?[^/@]+)[@/](\\d[^(_]*).*");
    private static final Pattern YARN_ENTRY = Pattern.compile("(?m)^([^\\s#].*):\\n\\s+version:? \"?([^\"\\s]+)");
    private static final Pattern YARN_WISH = Pattern.compile("\"?(@?[^@\"]+)@(?:npm:)?([^\":]*)\"?");

    private final Map<String, NavigableSet<Semver>> versions = new TreeMap<>();
    /** By name, or for Yarn by {@code name@range}: what the library itself gets. */
    private final Map<String, String> direct = new HashMap<>();

    private Lockfile() {}

    static Optional<String> pathIn(SourceTree source, String folder) {
        return Stream.of(folder, "")
                .flatMap(home -> Stream.of("npm-shrinkwrap.json", "package-lock.json", "pnpm-lock.yaml", "yarn.lock")
                        .map(name -> TreePaths.join(home, name)))
                .filter(source::has)
                .findFirst();
    }

    /** {@code folder} is that of the library's manifest. */
    static Lockfile read(String path, String text, String folder) {
        Lockfile lock = new Lockfile();
        switch (TreePaths.extension(path)) {
            case "json" -> lock.readNpm(JsonFile.parse(path, text).root(), folder);
            case "yaml" -> lock.readPnpm(Yaml.read(path, text), folder);
            default -> lock.readYarn(text);
        }
        return lock;
    }

    /** The locked version of a package that the library declares; the range itself if the lock has none that fits. */
    String pin(String name, String range) {
        Stream<Semver> chosen = Stream.of(name + "@" + range, name)
                .map(direct::get)
                .filter(Objects::nonNull)
                .map(Semver::parse)
                .filter(Objects::nonNull);
        return range.startsWith("npm:")
                ? range
                : Stream.concat(chosen, versions.getOrDefault(name, new TreeSet<>()).descendingSet().stream())
                        .filter(version -> version.satisfies(range))
                        .findFirst()
                        .map(Semver::getVersion)
                        .orElse(range);
    }

    /** For npm's {@code overrides}: wherever a range admits a locked version, the highest such is taken. */
    ObjectNode overrides(Set<String> except) {
        ObjectNode overrides = Json.object();
        versions.forEach((name, locked) -> locked.descendingSet().stream()
                .filter(version -> !except.contains(name))
                .forEach(version -> overrides.put(name + "@" + version.getVersion(), version.getVersion())));
        return overrides;
    }

    private void readNpm(JsonNode lock, String folder) {
        for (var entry : lock.path("packages").properties()) {
            int at = entry.getKey().lastIndexOf("node_modules/");
            if (at >= 0 && !entry.getValue().has("name")) {
                String name = entry.getKey().substring(at + "node_modules/".length());
                String version = entry.getValue().path("version").asText();
                add(name, version);
                if (entry.getKey().equals(folder + "/node_modules/" + name) || (at == 0 && !direct.containsKey(name))) {
                    direct.put(name, version);
                }
            }
        }
        lock.path("dependencies")
                .properties()
                .forEach(entry -> direct.putIfAbsent(
                        entry.getKey(), entry.getValue().path("version").asText()));
        readNested(lock);
    }

    /** The first form of npm's lockfile. */
    private void readNested(JsonNode parent) {
        for (var entry : parent.path("dependencies").properties()) {
            add(entry.getKey(), entry.getValue().path("version").asText());
            readNested(entry.getValue());
        }
    }

    private void readPnpm(JsonNode lock, String folder) {
        lock.path("packages")
                .propertyStream()
                .map(entry -> PNPM_KEY.matcher(entry.getKey()))
                .filter(Matcher::matches)
                .forEach(key -> add(key.group(1), key.group(2)));
        JsonNode importers = lock.path("importers");
        JsonNode importer =
                importers.has(folder) ? importers.path(folder) : importers.has(".") ? importers.path(".") : lock;
        Stream.of("devDependencies", "optionalDependencies", "dependencies")
                .flatMap(section -> importer.path(section).propertyStream())
                .forEach(entry -> {
                    JsonNode version =
                            entry.getValue().isObject() ? entry.getValue().path("version") : entry.getValue();
                    direct.put(entry.getKey(), version.asText().replaceFirst("[(_].*", ""));
                });
    }

    private void readYarn(String lock) {
        for (Matcher entry = YARN_ENTRY.matcher(lock); entry.find(); ) {
            for (String wish : entry.group(1).split(", ", -1)) {
                Matcher parts = YARN_WISH.matcher(wish);
                if (parts.matches()) {
                    add(parts.group(1), entry.group(2));
                    direct.put(parts.group(1) + "@" + parts.group(2), entry.group(2));
                }
            }
        }
    }

    private void add(String name, String version) {
        Semver parsed = Semver.parse(version);
        if (parsed != null && name.matches(Dependencies.NAME)) {
            versions.computeIfAbsent(name, unused -> new TreeSet<>()).add(parsed);
        }
    }
}
