package dev.nuthatch.registry.npm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semver4j.Semver;
import org.semver4j.range.RangeList;
import org.semver4j.range.RangeListFactory;

/** An audit in npm's older form: a tree of installed packages. It is answered from the newer form, which is all that some registries have. */
final class AuditTree {
    private static final List<String> SEVERITIES = List.of("info", "low", "moderate", "high", "critical");
    private static final Pattern UPPER_BOUND = Pattern.compile("<\\s*(\\d[\\w.-]*)$");
    /** A package may be reached in very many ways, and clients show only the first few. */
    private static final int MOST_PATHS = 100;

    private record Installed(@Nullable Installed parent, String name) {
        String path() {
            return parent == null ? name : parent.path() + ">" + name;
        }
    }

    /** By name, and then by version. */
    private final Map<String, Map<String, List<Installed>>> installed = new TreeMap<>();

    AuditTree(JsonNode root) {
        collect(root, null);
    }

    private void collect(JsonNode node, @Nullable Installed parent) {
        for (var child : node.path("dependencies").properties()) {
            Installed one = new Installed(parent, child.getKey());
            String version = child.getValue().path("version").asText();
            // pnpm's top level has the workspace's folders.
            if (NpmPath.isName(one.name()) && parsed(version).isPresent()) {
                installed
                        .computeIfAbsent(one.name(), name -> new TreeMap<>())
                        .computeIfAbsent(version, unused -> new ArrayList<>())
                        .add(one);
            }
            collect(child.getValue(), one);
        }
    }

    /** The request in the newer form. */
    ObjectNode versionsByName() {
        ObjectNode asked = Json.object();
        installed.forEach((name, versions) -> versions.keySet().forEach(asked.putArray(name)::add));
        return asked;
    }

    /** The answer in the older form, from each package's list of advisories. */
    ObjectNode report(ObjectNode advisoriesByName) {
        ObjectNode report = Json.object();
        Stream.of("actions", "muted").forEach(report::putArray);
        report.putObject("advisories");
        int total = installed.values().stream().mapToInt(Map::size).sum();
        ObjectNode counts = report.putObject("metadata")
                .put("dependencies", total)
                .put("devDependencies", 0)
                .put("optionalDependencies", 0)
                .put("totalDependencies", total)
                .putObject("vulnerabilities");
        SEVERITIES.forEach(severity -> counts.put(severity, 0));
        for (var named : advisoriesByName.properties()) {
            for (JsonNode given : named.getValue()) {
                if (given instanceof ObjectNode advisory && add(report, named.getKey(), advisory.deepCopy())) {
                    String severity = advisory.path("severity").asText();
                    counts.put(severity, counts.path(severity).asInt() + 1);
                }
            }
        }
        return report;
    }

    /** Returns false if no installed version is affected. */
    private boolean add(ObjectNode report, String name, ObjectNode advisory) {
        String range = advisory.path("vulnerable_versions").asText("*");
        ArrayNode findings = advisory.putArray("findings");

        installed.getOrDefault(name, Map.of()).forEach((version, places) -> {
            if (isAffected(version, range)) {
                ArrayNode paths = findings.addObject().put("version", version).putArray("paths");
                places.stream().limit(MOST_PATHS).map(Installed::path).forEach(paths::add);
            }
        });
        if (findings.isEmpty()) {
            return false;
        }
        Matcher bound = UPPER_BOUND.matcher(range);
        // The newer form does not say what is patched. "<0.0.0" is npm's way to say that no patch is known.
        advisory.put("module_name", name)
                .put("patched_versions", bound.find() ? ">=" + bound.group(1) : "<0.0.0")
                .put(
                        "github_advisory_id",
                        TreePaths.fileName(advisory.path("url").asText()))
                .putArray("cves");

        report.withObjectProperty("advisories").set(advisory.path("id").asText(), advisory);
        return true;
    }

    /** A range that cannot be read clears no version. */
    private static boolean isAffected(String version, String range) {
        try {
            RangeList ranges = RangeListFactory.create(range, true);
            return ranges.get().isEmpty()
                    || ranges.isSatisfiedBy(parsed(version).orElseThrow());
        } catch (IllegalArgumentException | ArithmeticException unreadable) {
            return true;
        }
    }

    private static Optional<Semver> parsed(String version) {
        // npm's own limit, which also keeps the parser's recursion short.
        return Optional.of(version).filter(text -> text.length() <= 256).map(Semver::parse);
    }
}
