package dev.nuthatch.registry.push;

import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.web.Problem;
import dev.nuthatch.registry.web.PublicUrls;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.apache.commons.io.input.BoundedInputStream;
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
    private final RefAudit audit;

    PushReceiver(
            GitRepositories repositories,
            RefRules rules,
            Intake intake,
            BuildFollower follower,
            RegistrySettings settings,
            RefAudit audit) {
        this.repositories = repositories;
        this.rules = rules;
        this.intake = intake;
        this.follower = follower;
        this.settings = settings;
        this.audit = audit;
    }

    ReceivePack receivePack(Repository repository) {
        ReceivePack pack = new ShallowAwareReceivePack(repository);
        pack.setBiDirectionalPipe(false);
        pack.setAllowPushOptions(true);
        pack.setAllowBranchDeletes(true);
        pack.setObjectChecker(GitRepositories.objectChecker());

        return pack;
    }

    void receive(String library, Pusher pusher, PublicUrls urls, InputStream request, OutputStream response)
            throws IOException {
        try (Repository repository = repositories.openToWrite(library)) {
            int lastBuild = follower.lastBuild(library);
            ReceivePack pack = receivePack(repository);
            AtomicBoolean parsed = new AtomicBoolean();
            pack.setPreReceiveHook((unused, commands) -> {
                parsed.set(true);
                rules.check(library, pusher, repository, commands);
            });
            pack.setPostReceiveHook((unused, accepted) -> {
                audit.record(pusher.actor(), Action.PUSH, library, accepted);
                updateHead(repository, pusher);
                intake.catchUp(library, repository)
                        .ifPresentOrElse(
                                cause -> say(
                                        pack,
                                        "The push is stored, but its build could not be started yet. Nuthatch keeps trying: "
                                                + cause),
                                () -> report(library, lastBuild, urls, pack, accepted));
            });
            try {
                pack.receive(limited(request), response, null);
            } catch (IOException e) {
                // The refs may have moved before the client went away.
                LOG.warnf("A push to %s ended early: %s", library, e);
                intake.catchUp(library, repository);
                // A client that is still sending would see a broken connection rather than the reason.
                request.transferTo(OutputStream.nullOutputStream());
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                // JGit lets some malformed commands out as these.
                throw parsed.get() ? e : Problem.badRequest("The body is not a push in git's protocol");
            }
        }
    }

    private static void updateHead(Repository repository, Pusher pusher) {
        try {
            Head.update(repository, pusher.remote() ? repository.getFullBranch() : null);
        } catch (IOException e) {
            LOG.warnf("HEAD could not be updated: %s", e);
        }
    }

    /** JGit's own limit calls the pack truncated when the next bytes have not arrived yet. */
    private InputStream limited(InputStream request) throws IOException {
        int most = settings.limits().pushMib();
        return BoundedInputStream.builder()
                .setInputStream(request)
                .setPropagateClose(false)
                .setMaxCount((long) most << 20)
                .setOnMaxCount((limit, count) -> {
                    throw new IOException("the push passes the limit of " + most + " MiB (NUTHATCH_LIMITS_PUSH_MIB)");
                })
                .get();
    }

    private void report(
            String library, int lastBuild, PublicUrls urls, ReceivePack pack, Collection<ReceiveCommand> accepted) {
        for (ReceiveCommand command : accepted) {
            Optional<VersionName> version = VersionName.ofRef(command.getRefName(), library);
            if (command.getType() == ReceiveCommand.Type.DELETE) {
                version.filter(VersionName::isPreview).ifPresent(preview -> say(pack, preview.text() + " is retired"));
            } else if (version.isEmpty()) {
                say(
                        pack,
                        command.getRefName() + " is stored and not built: only branches, and tags such as v1.2.3 or "
                                + library + "@1.2.3, are");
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
}
