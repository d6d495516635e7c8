package dev.nuthatch.registry.storage;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.npm.Packages;
import dev.nuthatch.registry.push.GitRepositories;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectStream;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.ObjectWalk;
import org.eclipse.jgit.revwalk.RevObject;

/** Reads everything that is stored, and checks it against its hash. */
@Singleton
class Verifier {
    private final DataSource database;
    private final BlobStore blobs;
    private final GitRepositories repositories;

    record Outcome(int blobs, int tarballs, long gitObjects, Set<String> problems) {}

    Verifier(DataSource database, BlobStore blobs, GitRepositories repositories) {
        this.database = database;
        this.blobs = blobs;
        this.repositories = repositories;
    }

    Outcome verify() throws SQLException, IOException {
        Set<String> problems = new ConcurrentSkipListSet<>();
        Set<String> live;
        List<String> tarballs;
        try (Snapshot snapshot = new Snapshot(database)) {
            live = snapshot.liveBlobs(hash -> sound(hash, true, problems)
                    .map(json -> Json.read(json, Tree.class))
                    .orElse(Tree.of(Map.of())));
            tarballs = snapshot.column(
                    "select concat_ws(' ', name || '@' || version, tarball, integrity) from package_version");
            problems.addAll(snapshot.column("""
                    select 'The usage report of ' || app || ' to ' || library.name || ' does not have its hash'
                    from app_usage join library on library.id = library_id
                    where hash <> encode(sha256(convert_to(inventory, 'UTF8')), 'hex')"""));
        }
        Set<String> all = Stream.concat(live.stream(), blobs.hashes()).collect(Collectors.toSet());
        all.parallelStream().forEach(hash -> sound(hash, live.contains(hash), problems));
        for (String tarball : tarballs) {
            String[] fields = tarball.split(" ", -1);
            if (sound(fields[1], true, problems)
                    .map(Packages::integrityOf)
                    .filter(fields[2]::equals)
                    .isEmpty()) {
                problems.add("The tarball of " + fields[0] + " is not the one that was published");
            }
        }
        long objects = 0;
        for (String library : repositories.libraries()) {
            try (Repository repository = repositories.openAfresh(library)) {
                objects += checkObjects(repository);
            } catch (IOException | RuntimeException e) {
                // It may have been deleted meanwhile.
                if (repositories.exists(library)) {
                    problems.add("The git repository of " + library + " is damaged: " + e.getMessage());
                }
            }
        }
        return new Outcome(all.size(), tarballs.size(), objects, problems);
    }

    /** One that is not needed may be collected meanwhile. */
    private Optional<byte[]> sound(String hash, boolean needed, Set<String> problems) {
        try {
            Optional<byte[]> content = needed ? Optional.of(blobs.get(hash)) : blobs.find(hash);
            if (content.map(Hashes::of).orElse(hash).equals(hash)) {
                return content;
            }
            problems.add("Blob " + hash + " does not have its hash");
        } catch (UncheckedIOException e) {
            problems.add(String.valueOf(e.getMessage()));
        }
        return Optional.empty();
    }

    private static long checkObjects(Repository repository) throws IOException {
        long count = 0;
        try (ObjectWalk walk = new ObjectWalk(repository);
                ObjectInserter.Formatter hasher = new ObjectInserter.Formatter()) {
            for (Ref ref : repository.getRefDatabase().getRefsByPrefix(Constants.R_REFS)) {
                walk.markStart(walk.parseAny(ref.getObjectId()));
            }
            for (RevObject commit = walk.next(); commit != null; commit = walk.next(), count++) {
                check(walk, hasher, commit);
            }
            for (RevObject object = walk.nextObject(); object != null; object = walk.nextObject(), count++) {
                check(walk, hasher, object);
            }
        }
        return count;
    }

    private static void check(ObjectWalk walk, ObjectInserter hasher, RevObject object) throws IOException {
        try (ObjectStream content = walk.getObjectReader().open(object).openStream()) {
            if (!hasher.idFor(content.getType(), content.getSize(), content).equals(object)) {
                throw new IOException("object " + object.name() + " does not have its hash");
            }
        }
    }
}
