package dev.nuthatch.registry.push;

import dev.nuthatch.registry.build.BuildStatus;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.version.VersionName;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.ReceiveCommand;

/** Refuses the ref updates that would change a release, give two refs one version, or pass a limit. */
@Singleton
public class RefRules {
    public static final int LONGEST_REF = 500;

    private final Libraries libraries;
    private final TrackedRefs trackedRefs;
    private final Builds builds;
    private final TreeSizes sizes;
    private final RegistrySettings.Limits limits;

    RefRules(Libraries libraries, TrackedRefs trackedRefs, Builds builds, TreeSizes sizes, RegistrySettings settings) {
        this.trackedRefs = trackedRefs;
        this.libraries = libraries;
        this.builds = builds;
        this.sizes = sizes;
        this.limits = settings.limits();
    }

    /** Gives each refused command its reason. If any is left, a library that is new is created. What the admin pushes has their consent. */
    @Transactional
    public void check(String name, Pusher pusher, Repository repository, Collection<ReceiveCommand> commands) {
        Optional<LibraryRow> library = libraries.named(name);
        if (pusher.hasLost(library)) {
            commands.forEach(command ->
                    command.setResult(ReceiveCommand.Result.REJECTED_OTHER_REASON, "the library has been deleted"));
            return;
        }
        Set<String> leaving = commands.stream()
                .filter(command -> command.getType() == ReceiveCommand.Type.DELETE)
                .map(ReceiveCommand::getRefName)
                .collect(Collectors.toSet());
        Map<VersionName, String> holders = branches(repository, leaving);
        long room = limits.queuedBuilds() - library.map(builds::countUnfinished).orElse(0L);
        for (ReceiveCommand command : commands.stream()
                .sorted(Comparator.comparing(ReceiveCommand::getRefName, Intake.BUILD_ORDER))
                .toList()) {
            String ref = command.getRefName();
            VersionName version = VersionName.ofRef(ref, name).orElse(null);
            if (version == null) {
                continue;
            }
            Optional<String> refusal = version.isPreview()
                    ? Optional.empty()
                    : library.flatMap(known -> stateOfRelease(known, version, repository, ref))
                            .map(state -> version.text() + " is " + state
                                    + ", and a release never changes; tag a new version");
            if (ref.length() > LONGEST_REF) {
                refusal = Optional.of("its name is longer than the limit of " + LONGEST_REF + " characters");
            }
            if (version.isKeptForPreviews() && !leaving.contains(ref)) {
                refusal = Optional.of(VersionName.KEPT_FOR_PREVIEWS + "; tag another");
            }
            if (refusal.isEmpty() && !leaving.contains(ref)) {
                refusal = Optional.ofNullable(holders.get(version))
                        .filter(holder -> !holder.equals(ref))
                        .map(holder -> holder + " already has the name " + version.text() + "; rename one of them")
                        .or(() -> sizes.overLimit(repository, command.getNewId()));
                if (refusal.isEmpty() && room-- <= 0) {
                    refusal = Optional.of("the library is at the limit of " + limits.queuedBuilds()
                            + " queued builds (NUTHATCH_LIMITS_QUEUED_BUILDS); push again later");
                }
                if (refusal.isEmpty()) {
                    holders.put(version, ref);
                }
            }
            refusal.ifPresent(reason -> command.setResult(ReceiveCommand.Result.REJECTED_OTHER_REASON, reason));
        }
        List<ReceiveCommand> accepted = ReceiveCommand.filter(commands, ReceiveCommand.Result.NOT_ATTEMPTED);
        if (library.isEmpty() && !accepted.isEmpty()) {
            libraries.create(name);
        }
        if (pusher.admin()) {
            accepted.stream()
                    .filter(command -> command.getType() != ReceiveCommand.Type.DELETE)
                    .flatMap(command -> Stream.ofNullable(Intake.commitOf(repository, command.getNewId())))
                    .distinct()
                    .forEach(commit -> libraries.consentTo(name, commit));
        }
    }

    /** Empty if the version is free. A tag that is stored and not yet acted on is as good as being built. */
    private Optional<String> stateOfRelease(
            LibraryRow library, VersionName version, Repository repository, String ref) {
        String stored = Intake.commitOf(repository, ref);
        boolean pending =
                stored != null && !stored.equals(trackedRefs.of(library.name).get(ref));
        return builds.claimOn(library, version)
                .map(claim -> claim.status == BuildStatus.SUCCEEDED ? "already released" : "being built")
                .or(() -> Optional.of("about to be built").filter(unused -> pending));
    }

    private static Map<VersionName, String> branches(Repository repository, Set<String> leaving) {
        Map<VersionName, String> holders = new HashMap<>();
        try {
            repository.getRefDatabase().getRefsByPrefix(VersionName.BRANCHES).stream()
                    .map(Ref::getName)
                    .filter(ref -> !leaving.contains(ref))
                    .forEach(ref -> holders.put(VersionName.ofRef(ref).orElseThrow(), ref));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return holders;
    }
}
