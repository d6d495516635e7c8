package dev.nuthatch.registry.remote;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.audit.AuditLog;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.library.LibrarySecret;
import dev.nuthatch.registry.push.GitRepositories;
import dev.nuthatch.registry.push.Head;
import dev.nuthatch.registry.push.Intake;
import dev.nuthatch.registry.push.Pusher;
import dev.nuthatch.registry.push.RefAudit;
import dev.nuthatch.registry.push.RefRules;
import dev.nuthatch.registry.secret.Keyring;
import dev.nuthatch.registry.secret.UnreadableSecretException;
import dev.nuthatch.registry.setup.RegistrySettings;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.transport.FetchResult;
import org.eclipse.jgit.transport.ReceiveCommand;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.TagOpt;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.transport.UsernamePasswordCredentialsProvider;
import org.jspecify.annotations.Nullable;

/** Brings a remote's branches and tags into a library's repository, under the rules of a push. */
@Singleton
class Mirror {
    /** The remote's refs as last seen. Only what leaves here is deleted, so a branch that was pushed directly stays. */
    private static final String SEEN = "refs/mirror/";

    /** How JGit reports a fetch that lacks part of its history. */
    private static final String INCOMPLETE = "peer did not supply a complete object graph";

    private static final int SILENT_SECONDS = 60;
    private static final int LONGEST_PROBLEM = 2000;

    private final GitRepositories repositories;
    private final RefRules rules;
    private final Intake intake;
    private final RefAudit audit;
    private final Keyring keys;
    private final int mostMib;

    /**
     * There can be a problem, such as a moved tag, even though the rest was fetched.
     *
     * @param retry whether the problem may pass by itself, so that the next fetch should come soon
     */
    record Outcome(boolean fetched, boolean retry, @Nullable String problem) {}

    private static final class TooLargeException extends IOException {}

    Mirror(
            GitRepositories repositories,
            RefRules rules,
            Intake intake,
            RefAudit audit,
            Keyring keys,
            RegistrySettings settings) {
        this.repositories = repositories;
        this.rules = rules;
        this.intake = intake;
        this.audit = audit;
        this.keys = keys;
        this.mostMib = settings.limits().pushMib();
    }

    Outcome update(LibraryRow library) {
        try {
            return update(
                    library, LibrarySecret.REMOTE_CREDENTIAL.read(library, keys).orElse(""));
        } catch (UnreadableSecretException e) {
            return new Outcome(false, true, e.getMessage());
        }
    }

    /** {@code credential} is empty if there is none. */
    private Outcome update(LibraryRow library, String credential) {
        try (Repository repository = repositories.openToWrite(library.name);
                RevWalk walk = new RevWalk(repository)) {
            FetchResult remote = fetch(library, repository, credential);
            Map<String, ObjectId> now = remote.getAdvertisedRefs().stream()
                    .filter(ref -> ref.getName().matches("refs/(heads|tags)/.*"))
                    .collect(Collectors.toMap(Ref::getName, Ref::getObjectId));
            Set<String> gone = seen(repository);
            gone.removeAll(now.keySet());
            List<ReceiveCommand> commands = differences(repository, gone, now);
            rules.check(library.name, Pusher.of(false, Optional.of(library)), repository, commands);
            repository
                    .getRefDatabase()
                    .newBatchUpdate()
                    .setAllowNonFastForwards(true)
                    .setAtomic(false)
                    .addCommand(ReceiveCommand.filter(commands, ReceiveCommand.Result.NOT_ATTEMPTED))
                    .execute(walk, NullProgressMonitor.INSTANCE);
            audit.record(AuditLog.REGISTRY, Action.FETCH, library.name, commands);
            Ref head = remote.getAdvertisedRef(Constants.HEAD);
            Head.update(repository, head == null ? null : head.getTarget().getName());
            Optional<String> notStarted = intake.catchUp(library.name, repository)
                    .map(cause ->
                            "The remote was fetched, but its builds could not be started yet. Nuthatch keeps trying: "
                                    + cause);
            forget(library, repository, gone, credential);
            Stream<String> refused = commands.stream()
                    .filter(command -> command.getResult() != ReceiveCommand.Result.OK)
                    .map(command -> command.getRefName() + " was refused: "
                            + requireNonNullElse(command.getMessage(), command.getResult()));
            String problem = Stream.concat(notStarted.stream(), refused).collect(Collectors.joining("\n"));
            return new Outcome(true, notStarted.isPresent(), problem.isEmpty() ? null : fitToShow(problem, credential));
        } catch (TooLargeException e) {
            // It would be as large in a minute.
            return new Outcome(
                    false,
                    false,
                    "The fetch passes the limit of " + mostMib
                            + " MiB (NUTHATCH_LIMITS_PUSH_MIB). Raise it, or push the history in parts");
        } catch (IOException | URISyntaxException | RuntimeException e) {
            String cause = requireNonNullElse(e.getMessage(), e.toString());
            String remedy = cause.endsWith(INCOMPLETE)
                    ? ". The remote is probably a shallow clone: run git fetch --unshallow in it"
                    : "";
            return new Outcome(false, true, fitToShow(cause + remedy, credential));
        }
    }

    /** For a library that was deleted during its fetch, which may have made the repository again. */
    void discard(String library) {
        repositories.discard(library);
    }

    /** Only once the library's own refs are deleted, so that a crash in between forgets no deletion. */
    private void forget(LibraryRow library, Repository repository, Set<String> gone, String credential)
            throws IOException, URISyntaxException {
        for (String name : gone) {
            RefUpdate update = repository.updateRef(SEEN + name.substring(Constants.R_REFS.length()));
            update.setForceUpdate(true);
            update.delete();
        }
        if (!gone.isEmpty()) {
            // A branch a/b could not be noted while a was.
            fetch(library, repository, credential);
        }
    }

    private FetchResult fetch(LibraryRow library, Repository repository, String credential)
            throws IOException, URISyntaxException {
        LimitedRepository limited = new LimitedRepository(repository, (long) mostMib << 20);
        try (limited;
                Transport transport = Transport.open(limited, new URIish(requireNonNull(library.remoteUrl)))) {
            transport.setTimeout(SILENT_SECONDS);
            transport.setTagOpt(TagOpt.NO_TAGS);

            transport.setObjectChecker(GitRepositories.objectChecker());
            if (!credential.isEmpty()) {
                String[] parts = credential.split(":", 2);
                transport.setCredentialsProvider(new UsernamePasswordCredentialsProvider(
                        parts.length == 2 ? parts[0] : "oauth2", parts[parts.length - 1]));
            }
            return transport.fetch(
                    NullProgressMonitor.INSTANCE,
                    Stream.of("heads/*", "tags/*")
                            .map(refs -> new RefSpec("+refs/" + refs + ":" + SEEN + refs))
                            .toList());
        } catch (IOException e) {
            throw limited.isOverLimit() ? new TooLargeException() : e;
        }
    }

    private static Set<String> seen(Repository repository) throws IOException {
        return repository.getRefDatabase().getRefsByPrefix(SEEN).stream()
                .map(ref -> Constants.R_REFS + ref.getName().substring(SEEN.length()))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static List<ReceiveCommand> differences(Repository repository, Set<String> gone, Map<String, ObjectId> now)
            throws IOException {
        Set<String> names = new TreeSet<>(gone);
        names.addAll(now.keySet());
        List<ReceiveCommand> commands = new ArrayList<>();
        for (String name : names) {
            ObjectId own = Optional.ofNullable(repository.exactRef(name))
                    .map(Ref::getObjectId)
                    .orElse(ObjectId.zeroId());
            ObjectId theirs = now.getOrDefault(name, ObjectId.zeroId());
            if (!own.equals(theirs)) {
                commands.add(new ReceiveCommand(own, theirs, name));
            }
        }
        return commands;
    }

    /** A remote may quote what it was sent. */
    private static String fitToShow(String problem, String credential) {
        String secret = credential.substring(credential.indexOf(':') + 1);
        String text = (secret.isEmpty() ? problem : problem.replace(secret, "***")).replace('\0', ' ');
        return text.substring(0, Math.min(LONGEST_PROBLEM, text.length()));
    }
}
