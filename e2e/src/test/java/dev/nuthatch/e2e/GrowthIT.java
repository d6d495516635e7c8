package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.fixture.TarFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;

/**
 * Force-pushes previews, each with a new image and every third with a new dependency, to an instance that keeps things for seconds. With
 * -Dlong there are 300, and the disk's use must level off.
 */
class GrowthIT {
    private static final boolean LONG = Boolean.getBoolean("long");
    /** In each, both libraries push once. */
    private static final int ROUNDS = Integer.getInteger("pushes", LONG ? 300 : 4) / 2;

    private static final int ROUNDS_IN_BRANCH = LONG ? 5 : 1;
    /** A new dependency makes a push several times slower. */
    private static final int ROUNDS_WITH_DEPENDENCY = LONG ? 3 : 1;

    private static final int ROUNDS_IN_SAMPLE = 5;
    /** What is kept for a time takes more room the faster pushes come, so they come at an even pace. */
    private static final Duration ROUND = Duration.ofMillis(LONG ? 1300 : 0);

    private static final int RANDOM_BYTES = 100_000;
    private static final String LIFE = LONG ? "10s" : "4s";
    /** PostgreSQL recycles its write-ahead log by itself, in steps of 16 MiB. */
    private static final String WAL = "postgres/pg_wal";

    private final Random random = new Random(1);
    private final Path cache = Run.folder("cache");

    GrowthIT() throws IOException {}

    @Test
    void whatPreviewsLeaveBehindGoesAndAReleaseStays() throws Exception {
        MockRegistry upstream = new MockRegistry();
        try (upstream;
                Instance nuthatch = start(upstream)) {
            List<Author> authors = List.of(library(nuthatch, "grows-a"), library(nuthatch, "grows-b"));
            Author first = authors.get(0);
            depend(first, "pad", upstream);
            amend(first);
            first.release("1.0.0");
            byte[] release = nuthatch.get(first.tarball("1.0.0")).body();
            Instant start = Instant.now();
            List<Map<String, Long>> samples = new ArrayList<>(List.of(sample(nuthatch, 0, start)));
            String tarball = "";
            for (int round = 0; round < ROUNDS; round++) {
                Instant next = Instant.now().plus(ROUND);
                List<CompletableFuture<?>> pushes = new ArrayList<>();
                for (Author author : authors) {
                    if (round % ROUNDS_WITH_DEPENDENCY == 0) {
                        tarball = "/npm" + depend(author, author.name + "-pad-" + round, upstream);
                        assertThat(nuthatch.get(tarball).statusCode()).isEqualTo(200);
                    }
                    amend(author);
                    int number = round;
                    pushes.add(CompletableFuture.runAsync(
                            () -> push(author, number), work -> new Thread(work, author.name).start()));
                }
                pushes.forEach(CompletableFuture::join);
                Thread.sleep(Math.max(0, Duration.between(Instant.now(), next).toMillis()));
                if ((round + 1) % ROUNDS_IN_SAMPLE == 0) {
                    samples.add(sample(nuthatch, 2 * (round + 1), start));
                }
            }
            if (LONG) {
                assertLevelsOff(samples);
            }

            awaitAllIsCollected(nuthatch);
            sample(nuthatch, 2 * ROUNDS, start);
            assertThat(nuthatch.get(first.tarball("1.0.0")).body()).isEqualTo(release);
            assertThat(nuthatch.text(first.page("1.0.0"))).contains("A button");
            assertThat(first.push("HEAD:refs/heads/again").ok()).contains("Build " + (ROUNDS + 2) + " succeeded");
            assertThat(nuthatch.admin("POST", "/api/v1/storage/verify").path("problems"))
                    .isEmpty();

            byte[] dependency = nuthatch.get(tarball).body();
            assertServedWhileTheUpstreamIsDown(nuthatch, upstream, tarball, dependency);
        }
    }

    private Instance start(MockRegistry upstream) throws IOException {
        // The compilers come from the real registry, and are shared with the other tests.
        Path any = Files.write(
                Run.folder("any").resolve("any.tgz"),
                TarFixture.of("any", "1.0.0").tgz());
        Run.in(Run.SCRATCH, Run.NUTHATCH, "diff", any.toString(), any.toString())
                .ok();
        for (String shared : List.of("toolchain", "postgres")) {
            Files.createSymbolicLink(
                    cache.resolve(shared),
                    Files.createDirectories(LibraryFixture.CACHE.resolve(shared))
                            .toRealPath());
        }
        // The library uses so little of Vue, and each new set of dependencies installs it again.
        upstream.offer(
                "vue",
                "3.5.0",
                TarFixture.of("vue", "3.5.0")
                        .file("package/index.js", "export const defineComponent = (options) => options;")
                        .file(
                                "package/index.d.ts",
                                "export declare function defineComponent(options: object): new () => { $props: {} };")
                        .tgz());
        upstream.offer(
                "vue-router", "4.6.0", TarFixture.of("vue-router", "4.6.0").tgz());
        Map<String, String> settings = new HashMap<>(Map.of(
                "npm_config_registry", upstream.url(),
                "npm_config_cache", "",
                "NUTHATCH_CACHE_DIR", cache.toString(),
                "NUTHATCH_CACHE_MIB", "8",
                "NUTHATCH_NPM_CACHE_MIB", "2",
                "NUTHATCH_LOG_MIB", "1"));
        Stream.of("PREVIEW_LIFE", "BUILD_LIFE", "BLOB_GRACE", "CACHE_LIFE")
                .forEach(name -> settings.put("NUTHATCH_" + name, LIFE));
        settings.put("NUTHATCH_EVENT_LIFE", "1m");
        return new Instance(Run.NUTHATCH, Run.folder("growth"), settings, "--no-example");
    }

    private static Author library(Instance nuthatch, String name) throws IOException {
        return new Author(
                nuthatch,
                name,
                LibraryFixture.named("@acme/" + name).with("src/components/button/README.md", "# Button"));
    }

    /** Makes the library use a new package, and gives the path of that package's tarball. */
    private String depend(Author author, String dependency, MockRegistry upstream) throws IOException {
        author.files
                .with("package.json", """
                        {"name": "%s", "version": "1.0.0", "peerDependencies": {"vue": "^3.5.0"},
                         "dependencies": {"%s": "1.0.0"}}""".formatted(author.packageName, dependency))
                .with("src/components/button/index.ts", """
                        import { defineComponent } from 'vue';
                        import { text } from '%s';
                        export default defineComponent({ name: 'AcmeButton', render: () => text });
                        """.formatted(dependency))
                .with(
                        "src/components/button/README.md",
                        "# Button\n\nA button with " + dependency + ". ![It](./it.png)");
        return upstream.offer(
                dependency,
                "1.0.0",
                TarFixture.of(dependency, "1.0.0")
                        .file("package/index.js", "export const text = '" + dependency + "';")
                        .file("package/index.d.ts", "export declare const text: string;")
                        .file("package/noise", noise(RANDOM_BYTES * ROUNDS_WITH_DEPENDENCY))
                        .tgz());
    }

    /** A library has only one commit, so that its history does not grow. */
    private void amend(Author author) throws IOException {
        author.files.with("src/components/button/it.png", noise(RANDOM_BYTES));
        author.commit("--amend");
    }

    private byte[] noise(int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }

    /** Every few rounds the branch is deleted, and a new one begun. */
    private static void push(Author author, int round) {
        int branch = round / ROUNDS_IN_BRANCH;
        List<String> refs = new ArrayList<>(List.of("+HEAD:refs/heads/topic-" + branch));
        if (branch > 0 && round % ROUNDS_IN_BRANCH == 0) {
            refs.add(":refs/heads/topic-" + (branch - 1));
        }
        assertThat(author.push(refs.toArray(String[]::new)).ok()).contains("succeeded");
    }

    /** The KiB that each part has on the disk. It is printed as a row of a table. */
    private Map<String, Long> sample(Instance nuthatch, int pushes, Instant start) {
        Map<String, Long> sizes = new LinkedHashMap<>();
        sizes.put("cache", kibibytes(cache));
        for (String part : List.of("work", "blobs", "git", "kafka", "logs", "postgres", WAL)) {
            sizes.put(part, kibibytes(nuthatch.data.resolve(part)));
        }
        sizes.merge("postgres", -sizes.get(WAL), Long::sum);
        if (LONG) {
            System.out.printf(
                    "GrowthIT: %d pushes, %d s, %d KiB without the WAL: %s%n",
                    pushes, Duration.between(start, Instant.now()).toSeconds(), total(sizes), sizes);
        }
        return sizes;
    }

    /** du also complains of files that go while it counts. */
    private static long kibibytes(Path folder) {
        return Run.in(folder, "du", "-sk", ".")
                .output()
                .lines()
                .filter(line -> line.matches("\\d+\\s+\\."))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .findFirst()
                .orElseThrow();
    }

    private static long total(Map<String, Long> sizes) {
        return sizes.values().stream().mapToLong(size -> size).sum() - sizes.get(WAL);
    }

    /**
     * Each push brings 100 kB to git and the blobs, and on average as much to the installed sets, npm's cache and the upstream's cache. If
     * any one of those were never removed, the last third's peak would be that much a push above the middle third's.
     */
    private static void assertLevelsOff(List<Map<String, Long>> samples) {
        int third = samples.size() / 3;
        long brought = (long) third * ROUNDS_IN_SAMPLE * 2 * RANDOM_BYTES / 1024;
        ToLongFunction<List<Map<String, Long>>> peak =
                some -> some.stream().mapToLong(GrowthIT::total).max().orElseThrow();

        assertThat(peak.applyAsLong(samples.subList(samples.size() - third, samples.size())))
                .isLessThan(peak.applyAsLong(samples.subList(third, samples.size() - third)) + brought / 2);
    }

    /** Only the release, and the first and last build of the branch that is left, are still needed. */
    private void awaitAllIsCollected(Instance nuthatch) {
        await().atMost(Instance.PATIENCE).pollInterval(Duration.ofSeconds(1)).untilAsserted(() -> {
            nuthatch.admin("POST", "/api/v1/storage/collect");
            assertThat(nuthatch.sql("select distinct version from build"))
                    .containsExactlyInAnyOrder("1.0.0", "preview-topic-" + (ROUNDS - 1) / ROUNDS_IN_BRANCH);
            assertThat(nuthatch.sql("select id from build")).hasSizeLessThanOrEqualTo(5);
            assertThat(nuthatch.sql("select commit_id from consented_commit")).hasSizeLessThanOrEqualTo(5);
            // The library with no release keeps the preview that it opens on.
            assertThat(nuthatch.sql("select version from package_version")).hasSize(2);
            assertThat(nuthatch.data.resolve("blobs/trash")).isEmptyDirectory();
            for (Path folder : List.of(
                    cache.resolve("dependencies"),
                    nuthatch.data.resolve("work/bundle-builder"),
                    nuthatch.data.resolve("work/doc-converter"))) {
                assertThat(folder).isDirectory();
                assertThat(FileUtils.listFiles(folder.toFile(), null, true)).isEmpty();
            }
            assertThat(cache.resolve("npm-downloads")).doesNotExist();
        });
    }

    private static void assertServedWhileTheUpstreamIsDown(
            Instance nuthatch, MockRegistry upstream, String tarball, byte[] content) throws IOException {
        String name = tarball.replaceFirst("/npm/(.*)/-/.*", "$1");
        nuthatch.text("/npm/" + name);
        upstream.close();

        App app = App.using(nuthatch, "");
        app.run("npm", "install", name).ok();
        assertThat(app.installed(name)).isEqualTo("1.0.0");
        assertThat(nuthatch.get(tarball).body()).isEqualTo(content);
    }
}
