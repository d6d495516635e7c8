package dev.nuthatch.registry.push;

import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.web.PublicUrls;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectChecker;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.ReceiveCommand;
import org.eclipse.jgit.transport.ReceivePack;
import org.jboss.logging.Logger;

/** Takes a push. The client sees its end only after the builds are recorded, so an acknowledged push is never lost. */
@Singleton
class PushReceiver {
    private static final Logger LOG = Logger.getLogger(PushReceiver.class);

    private final GitRepositories repositories;
    private final RefRules rules;
    private final Intake intake;
    private final BuildFollower follower;
    private final RegistrySettings settings;

    PushReceiver(
            GitRepositories repositories,
            RefRules rules,
            Intake intake,
            BuildFollower follower,
            RegistrySettings settings) {
        this.repositories = repositories;
        this.rules = rules;
        this.intake = intake;
        this.follower = follower;
        this.settings = settings;
    }

    static ReceivePack receivePack(Repository repository) {
        ReceivePack pack = new ReceivePack(repository);
        pack.setBiDirectionalPipe(false);
        pack.setAllowPushOptions(true);
        pack.setAllowBranchDeletes(true);
        // Old histories have harmless flaws that git itself accepts.
        pack.setObjectChecker(
                new ObjectChecker().setAllowLeadingZeroFileMode(true).setAllowInvalidPersonIdent(true));
        return pack;
    }

    void receive(String library, PublicUrls urls, InputStream request, OutputStream response) throws IOException {
        try (Repository repository = repositories.openOrCreate(library)) {
            int lastBuild = follower.lastBuild(library);
            ReceivePack pack = receivePack(repository);
            pack.setPreReceiveHook((unused, commands) ->
                    rules.check(library, pack.getAdvertisedRefs().keySet(), commands));
            pack.setPostReceiveHook((unused, accepted) -> {
                if (intake.catchUp(library, repository)) {
                    report(library, lastBuild, urls, pack, accepted);
                } else {
                    say(
                            pack,
                            "The push is stored, but its build could not be started yet. Nuthatch keeps trying; its log has the cause.");
                }
            });
            try {
                pack.receive(request, response, null);
            } catch (IOException e) {
                // The refs may have moved before the client went away.
                LOG.warnf("A push to %s ended early: %s", library, e);
                intake.catchUp(library, repository);
            }
            pointHeadAtABranch(repository);
        }
    }

    private void report(
            String library, int lastBuild, PublicUrls urls, ReceivePack pack, Collection<ReceiveCommand> accepted) {
        for (ReceiveCommand command : accepted) {
            Optional<VersionName> version = VersionName.ofRef(command.getRefName());
            if (command.getType() == ReceiveCommand.Type.DELETE) {
                version.filter(VersionName::isPreview).ifPresent(preview -> say(pack, preview.text() + " is retired"));
            } else if (version.isEmpty()) {
                say(
                        pack,
                        command.getRefName() + " is stored and not built: only branches, and tags such as v1.2.3, are");
            }
        }
        boolean waits = pack.getPushOptions() == null || !pack.getPushOptions().contains("nowait");
        List<Integer> builds = follower.startedSince(
                library,
                lastBuild,
                accepted.stream().map(ReceiveCommand::getRefName).collect(Collectors.toSet()));
        try {
            follower.follow(
                    library,
                    builds,
                    new PushReport(library, urls, text -> say(pack, text)),
                    waits ? settings.pushWait() : Duration.ZERO);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            LOG.infof("Stopped following the builds of %s: %s", library, e);
            pack.sendMessage("The builds go on, but cannot be followed from here.");
        }
    }

    private static void say(ReceivePack pack, String text) {
        pack.sendMessage(text);
        try {
            pack.getMessageOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A clone checks out HEAD, which starts as a branch that may never be pushed. */
    private static void pointHeadAtABranch(Repository repository) throws IOException {
        if (repository.resolve(Constants.HEAD) == null) {
            Optional<String> branch = repository.getRefDatabase().getRefsByPrefix(Constants.R_HEADS).stream()
                    .map(ref -> ref.getName())
                    .min(Comparator.comparing(name -> !name.endsWith("/main")));
            if (branch.isPresent()) {
                repository.updateRef(Constants.HEAD).link(branch.get());
            }
        }
    }
}
