package dev.nuthatch.registry.push;

import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.BuildStatus;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.VersionName;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jgit.transport.ReceiveCommand;

/** Refuses the ref updates that would change a release, or give two refs one version. */
@Singleton
class RefRules {
    private final Libraries libraries;
    private final Builds builds;

    RefRules(Libraries libraries, Builds builds) {
        this.libraries = libraries;
        this.builds = builds;
    }

    @Transactional
    void check(String name, Set<String> existingRefs, Collection<ReceiveCommand> commands) {
        Optional<LibraryRow> library = libraries.named(name);
        Set<String> leaving = commands.stream()
                .filter(command -> command.getType() == ReceiveCommand.Type.DELETE)
                .map(ReceiveCommand::getRefName)
                .collect(Collectors.toSet());
        Map<VersionName, String> holders = new HashMap<>();
        existingRefs.stream()
                .filter(ref -> ref.startsWith(VersionName.BRANCHES) && !leaving.contains(ref))
                .forEach(ref -> holders.put(VersionName.ofRef(ref).orElseThrow(), ref));
        for (ReceiveCommand command : commands) {
            String ref = command.getRefName();
            VersionName.ofRef(ref).ifPresent(version -> {
                Optional<BuildRow> claim = version.isPreview()
                        ? Optional.empty()
                        : library.flatMap(known -> builds.claimOn(known, version));
                String holder = leaving.contains(ref) ? ref : holders.computeIfAbsent(version, free -> ref);
                if (claim.isPresent()) {
                    String state =
                            claim.get().status == BuildStatus.SUCCEEDED ? " is already released" : " is being built";
                    command.setResult(
                            ReceiveCommand.Result.REJECTED_OTHER_REASON,
                            version.text() + state + ", and a release never changes; tag a new version");
                } else if (!holder.equals(ref)) {
                    command.setResult(
                            ReceiveCommand.Result.REJECTED_OTHER_REASON,
                            holder + " already has the name " + version.text() + "; rename one of them");
                }
            });
        }
    }
}
