package dev.nuthatch.bundle.workspace;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.bundle.toolchain.Protocol.LockedPackage;
import dev.nuthatch.common.json.Json;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import org.semver4j.Semver;

/**
 * The {@code package.json} and {@code package-lock.json} that make npm install exactly what a library has locked, below
 * the packages that are wanted. Neither holds a URL, so all comes from the operator's registry. npm resolves what the
 * lockfile lacks.
 */
final class InstallPlan {
    /** Versions that need each other can nest without end. Past this, npm picks. */
    private static final int MOST_PLACED = 20_000;

    private static final String UNLOCKED = "";

    private final Lockfile lock;
    private final Overrides overrides;
    private final ObjectNode manifest = Json.object().put("private", true);
    private final ObjectNode packages = Json.object();
    /** The id of the package in each folder. */
    private final Map<String, String> placed = new HashMap<>();

    private final Queue<String> waiting = new ArrayDeque<>();
    private boolean isComplete = true;

    /** @param ours those of the wanted packages that Nuthatch adds, and so no lockfile need have */
    InstallPlan(Map<String, String> wanted, Set<String> ours, Lockfile lock, Overrides overrides) {
        this.lock = lock;
        this.overrides = overrides;
        Map<String, String> direct = new TreeMap<>();
        wanted.forEach((name, declared) -> {
            String range = overrides.everywhere(name).orElse(declared);
            Optional<String> id = lock.find(name, range).filter(found -> installable(name, found));
            isComplete &= id.isPresent() || ours.contains(name);
            direct.put(name, id.flatMap(lock::get).map(one -> specOf(name, one)).orElse(range));
            place("node_modules/" + name, id.orElse(UNLOCKED));
        });
        manifest.putPOJO("dependencies", direct);
        packages.putObject("").putPOJO("dependencies", direct);
        while (!waiting.isEmpty()) {
            describe(waiting.remove());
        }
        // A lockfile has the overrides applied already, and in its own package manager's way.
        if (!isComplete) {
            manifest.set("overrides", overrides.forNpm(direct.keySet()));
        }
    }

    ObjectNode manifest() {
        return manifest;
    }

    ObjectNode packageLock() {
        return Json.object().put("lockfileVersion", 3).set("packages", packages);
    }

    private void place(String folder, String id) {
        placed.put(folder, id);
        if (!id.equals(UNLOCKED)) {
            waiting.add(folder);
        }
    }

    private void describe(String folder) {
        LockedPackage locked = lock.get(placed.getOrDefault(folder, UNLOCKED)).orElseThrow();
        ObjectNode entry = packages.putObject(folder).put("name", locked.name()).put("version", locked.version());
        new TreeMap<>(locked.dependencies()).forEach((name, id) -> {
            // Yarn 2 and later lock an overridden range under the override.
            String chosen = lock.get(id).isPresent()
                    ? id
                    : overrides
                            .everywhere(name)
                            .flatMap(range -> lock.find(name, range))
                            .orElse(id);
            entry.withObjectProperty("dependencies").put(name, specOf(name, chosen));
            if (installable(name, chosen) && placed.size() < MOST_PLACED) {
                reach(folder, name, chosen);
            } else {
                isComplete = false;
            }
        });
        // npm knows which of these fit the platform.
        new TreeMap<>(locked.optional())
                .forEach((name, id) ->
                        entry.withObjectProperty("optionalDependencies").put(name, specOf(name, id)));
    }

    /** Makes a name lead from a folder to a package: at the top if it is free there, and otherwise nested. */
    private void reach(String folder, String name, String id) {
        for (String from = folder; ; from = from.substring(0, Math.max(0, from.lastIndexOf("/node_modules/")))) {
            String found = placed.get((from.isEmpty() ? "" : from + "/") + "node_modules/" + name);
            if (found != null) {
                if (!found.equals(id)) {
                    place(folder + "/node_modules/" + name, id);
                }
                return;
            }
            if (from.isEmpty()) {
                place("node_modules/" + name, id);
                return;
            }
        }
    }

    /** The names become folders and URLs, and come from a pushed file. Any other package is left for npm to refuse. */
    private boolean installable(String name, String id) {
        return name.matches(Dependencies.NAME)
                && lock.get(id)
                        .filter(one -> one.name().matches(Dependencies.NAME) && Semver.isValid(one.version()))
                        .isPresent();
    }

    /** An id that names no package is a range. */
    private String specOf(String name, String id) {
        return lock.get(id).map(one -> specOf(name, one)).orElse(id);
    }

    private static String specOf(String name, LockedPackage locked) {
        return locked.name().equals(name) || !Semver.isValid(locked.version())
                ? locked.version()
                : "npm:" + locked.name() + "@" + locked.version();
    }
}
