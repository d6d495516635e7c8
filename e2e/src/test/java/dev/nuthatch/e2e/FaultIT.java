package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.Hashes;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/**
 * Kills every process, several at a time, while pushes, publishes, uploads and imports come in. -Dlong goes on to 200 kills,
 * and -Dkills to any number. -Dseed gives another order.
 */
@ResourceLock(Instance.FRAGILE)
class FaultIT {
    private static final int KILLS = Integer.getInteger("kills", Boolean.getBoolean("long") ? 200 : 0);
    private static final List<String> JAVA = List.of("registry-api", "doc-converter", "bundle-builder", "kafka");
    /** Each fault once. */
    private static final List<List<String>> FIRST_ROUNDS = List.of(
            List.of("node", "doc-converter", "postgres", "garbage"),
            List.of("registry-api", "bundle-builder", "kafka"),
            List.of("duplicates", "node"),
            List.of("launcher"));

    private static final String OURS = "from build b join library l on l.id = library_id where l.name like 'storm-%'";

    private record Push(Author author, String ref, String version, String commit, int mark) {}

    private final Instance nuthatch = Instance.fragile();
    private final Saboteur saboteur = new Saboteur(nuthatch);
    private final Releases releases = new Releases(nuthatch);
    private final Random random = new Random(Long.getLong("seed", 1));
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Instant start = Instant.now();
    private final List<Future<Push>> pushes = new ArrayList<>();
    private final List<Future<Releases.Sent>> given = new ArrayList<>();
    private final List<Future<Releases.Sent>> published = new ArrayList<>();

    @AfterEach
    void stop() {
        threads.shutdownNow();
    }

    @Test
    void nothingThatWasAcknowledgedIsLostOrDoubledWhateverIsKilled() throws Exception {
        List<Author> authors = List.of(new Author(nuthatch, "storm-a"), new Author(nuthatch, "storm-b"));
        List<List<String>> first = new ArrayList<>(FIRST_ROUNDS);
        Collections.shuffle(first, random);
        for (int round = 0; round < first.size() || saboteur.kills() < KILLS; round++) {
            boolean later = round >= first.size();
            play(round, authors, later ? drawFaults(round) : first.get(round), later);
            tell("round " + (round + 1));
        }
        List<Push> pushed = all(pushes);
        List<Releases.Sent> sent = new ArrayList<>(all(given));
        sent.addAll(all(published));
        await().atMost(Instance.PATIENCE.multipliedBy(3))
                .pollInterval(Duration.ofSeconds(1))
                .ignoreExceptions()
                .until(() -> count("finished_at is null") == 0);

        assertNoneLostOrDoubled(pushed);
        for (Releases.Sent one : sent) {
            assertWhole(one);
        }
        assertThat(nuthatch.sql("select l.name || ' ' || number || ' ' || report " + OURS + " and status = 'FAILED'"))
                .isEmpty();
        assertThat(count("origin <> 'PUSH'")).isEqualTo(sent.size());
        assertThat(nuthatch.sql("select l.name " + OURS + " group by l.id having count(*) <> l.last_build"))
                .as("libraries with a gap in their build numbers")
                .isEmpty();
        assertThat(nuthatch.admin("POST", "/api/v1/storage/verify").path("problems"))
                .isEmpty();
        tell("nothing lost or doubled");
    }

    private void tell(String what) {
        System.out.printf(
                "FaultIT: %d s, %s: %s; %d pushes, %d publishes, %d uploads and imports%n",
                Duration.between(start, Instant.now()).toSeconds(),
                what,
                saboteur,
                pushes.size(),
                published.size(),
                given.size());
    }

    private List<String> drawFaults(int round) {
        if (round % 12 == 0) {
            return List.of("launcher");
        }
        List<String> faults = new ArrayList<>(JAVA);
        faults.addAll(List.of("postgres", "node"));
        Collections.shuffle(faults, random);
        return Stream.concat(
                        faults.stream().limit(4 + random.nextInt(3)),
                        Stream.of(random.nextBoolean() ? "duplicates" : "garbage"))
                .toList();
    }

    /**
     * Sends something by each way in, and harms the instance at some moment of that or of the builds. It ends when all but
     * npm have their answers and a build has succeeded, so the next round's kills meet work in every state.
     */
    private void play(int round, List<Author> authors, List<String> faults, boolean again) throws Exception {
        List<Future<?>> awaited = new ArrayList<>();
        Push push = commit(authors.get(random.nextInt(authors.size())), round);
        pushes.add(threads.submit(() -> send(push)));
        given.add(threads.submit(() -> releases.upload(round)));
        given.add(threads.submit(() -> releases.importFrom(Instance.FRAGILE_UPSTREAM, round)));
        if (published.stream().filter(one -> !one.isDone()).count() < 2) {
            published.add(threads.submit(() -> releases.publish(round)));
        }
        for (String fault : faults) {
            int delay = random.nextInt(1500);
            List<Integer> aftershocks = again && JAVA.contains(fault)
                    ? random.ints(1 + random.nextInt(2), 100, 3000).boxed().toList()
                    : List.of();
            awaited.add(threads.submit(() -> {
                Thread.sleep(delay);
                saboteur.inject(fault);
                for (int millis : aftershocks) {
                    saboteur.killWhileItRecovers(fault, millis);
                }
                return null;
            }));
        }
        for (Future<?> done : awaited) {
            done.get();
        }
        all(pushes);
        all(given);
        long succeeded = await().atMost(Instance.PATIENCE)
                .ignoreExceptions()
                .until(() -> count("status = 'SUCCEEDED'"), any -> true);
        await().atMost(Instance.PATIENCE)
                .pollInterval(Duration.ofMillis(500))
                .ignoreExceptions()
                .until(() -> nuthatch.get("/q/health/ready").statusCode() == 200
                        && (count("status = 'SUCCEEDED'") > succeeded || count("finished_at is null") == 0));
    }

    private static <T> List<T> all(List<Future<T>> futures) throws Exception {
        List<T> values = new ArrayList<>();
        for (Future<T> future : futures) {
            values.add(future.get());
        }
        return values;
    }

    private long count(String condition) throws SQLException {
        return Long.parseLong(
                nuthatch.sql("select count(*) " + OURS + " and " + condition).get(0));
    }

    private Push commit(Author author, int mark) throws IOException {
        author.files
                .with("docs/mark.md", "# Mark " + mark + " here")
                .with("src/components/button/style.css", ".mark-" + mark + "-here { top: 0 }");
        String commit = author.commit().git("rev-parse", "HEAD").ok().strip();
        boolean release = mark % 3 == 1;
        String name = release ? "1." + mark + ".0" : "branch" + random.nextInt(2);
        return new Push(
                author,
                (release ? "refs/tags/v" : "refs/heads/") + name,
                release ? name : "preview-" + name,
                commit,
                mark);
    }

    private Push send(Push push) {
        releases.untilAcknowledged(
                () -> push.author().push("-o", "nowait", "HEAD:" + push.ref()).exitCode() == 0);
        return push;
    }

    private void assertNoneLostOrDoubled(List<Push> pushed) throws SQLException {
        Map<String, Push> newest = new HashMap<>();
        pushed.forEach(push -> newest.put(push.author().name + push.ref(), push));
        for (Push push : newest.values()) {
            await().atMost(Instance.PATIENCE)
                    .pollDelay(Duration.ZERO)
                    .untilAsserted(() -> assertThat(buildsOf(push)).containsExactly("SUCCEEDED"));
            assertWhole(push);
        }
        for (Push push : pushed) {
            assertThat(buildsOf(push)).hasSizeLessThanOrEqualTo(1);
        }
    }

    private List<String> buildsOf(Push push) throws SQLException {
        return nuthatch.sql("select status " + OURS + " and commit_id = '" + push.commit() + "'");
    }

    private void assertWhole(Releases.Sent sent) throws SQLException, IOException {
        String api = "/api/v1/libraries/" + sent.library() + "/versions/" + sent.version();
        String which = " and l.name = '" + sent.library() + "' and version = '" + sent.version() + "'";

        assertThat(nuthatch.sql("select status " + OURS + which)).as(api).containsExactly("SUCCEEDED");
        assertThat(nuthatch.column(api + "/components", "name")).containsExactly("Chip");
        assertThat(nuthatch.sql("select tarball from package_version, library l where l.id = library_id" + which))
                .containsExactly(Hashes.of(sent.tarball()));
        // An imported package is served by the upstream.
        assertThat(
                        sent.library().equals(Releases.IMPORTED)
                                ? Files.readAllBytes(nuthatch.blob(Hashes.of(sent.tarball())))
                                : nuthatch.get("/npm/%1$s/-/%1$s-%2$s.tgz".formatted(sent.library(), sent.version()))
                                        .body())
                .isEqualTo(sent.tarball());
    }

    private void assertWhole(Push push) {
        Author author = push.author();
        JsonNode manifest = nuthatch.json("/npm/" + author.packageName + "/" + push.version());
        byte[] tarball =
                nuthatch.get(author.tarball(manifest.path("version").asText())).body();

        assertThat(HexFormat.of().formatHex(Hashes.digest("SHA-1", tarball)))
                .isEqualTo(manifest.at("/dist/shasum").asText());
        assertThat(nuthatch.text("/docs/" + author.name + "/" + push.version() + "/en-US/mark"))
                .contains("Mark " + push.mark() + " here");
        assertThat(nuthatch.text("/cdn/" + author.name + "/" + push.version() + "/dist/style.css"))
                .contains("mark-" + push.mark() + "-here");
        assertThat(nuthatch.column(author.api("/versions/" + push.version() + "/components"), "name"))
                .containsExactly("Button");
    }
}
