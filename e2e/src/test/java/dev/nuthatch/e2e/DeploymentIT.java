package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.nuthatch.common.fixture.TarFixture;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/** A team outgrows one machine: a backup under load, restored to S3, and then a second replica of each service. */
@ResourceLock(Instance.FRAGILE)
class DeploymentIT {
    private static final List<String> SERVICES = List.of("registry-api", "doc-converter", "bundle-builder");

    @Test
    void aBackupUnderLoadRestoresToS3WhereReplicasShareTheWork() throws Exception {
        Instance old = Instance.fragile();
        Author author = new Author(old, "moved");
        author.release("1.0.0");
        String token = author.token("write").path("token").asText();
        byte[] given = TarFixture.of("@moved/given", "1.0.0").tgz();
        assertThat(old.asAdmin("PUT", "/npm/@moved%2fgiven", PackageFixture.document("@moved/given", "1.0.0", given))
                        .statusCode())
                .isEqualTo(201);
        Path backup = Run.folder("backup").resolve("备份.zip");
        old.holdingUp(author.name, () -> {
            author.change(Author.BUTTON, "rgb(1, 2, 3)", "red")
                    .push("-o", "nowait", "HEAD:refs/tags/v1.0.1")
                    .ok();
            new Author(old, "busy")
                    .push("-o", "nowait", "main", "main:a", "main:b", "main:c")
                    .ok();
            Run.in(Run.SCRATCH, Run.NUTHATCH, "backup", backup.toString(), "--data", old.data.toString())
                    .ok();
        });
        author.awaitStatus(2, "succeeded");
        Path cut = Files.write(backup.resolveSibling("cut.zip"), Arrays.copyOf(Files.readAllBytes(backup), 5000));
        Path data = Run.folder("restored");
        assertThat(Run.in(Run.SCRATCH, Run.NUTHATCH, "restore", cut.toString(), "--data", data.toString())
                        .failed(1))
                .contains("not a whole backup");

        try (S3Server s3 = S3Server.start()) {
            ProcessBuilder restore =
                    Run.command(Run.SCRATCH, Run.NUTHATCH, "restore", backup.toString(), "--data", data.toString());
            restore.environment().putAll(s3.settings());
            Run.of(restore).ok();
            Instance restored = new Instance(Run.unpackedArchive(), data, s3.settings());
            await().atMost(Instance.PATIENCE)
                    .until(() -> restored.get(author.tarball("1.0.1")).statusCode() == 200);
            for (String version : List.of("1.0.0", "1.0.1")) {
                assertThat(restored.get(author.tarball(version)).body())
                        .isEqualTo(old.get(author.tarball(version)).body());
            }
            assertThat(restored.get("/npm/@moved/given/-/given-1.0.0.tgz").body())
                    .isEqualTo(given);
            assertThat(author.git("push", author.remote(token).replace(":" + old.port, ":" + restored.port), "main")
                            .ok())
                    .contains("Build 3 succeeded");

            shareTheWork(restored, s3);

            assertThat(data.resolve("blobs")).doesNotExist();
            assertThat(restored.admin("POST", "/api/v1/storage/verify").path("problems"))
                    .isEmpty();
            List<ProcessHandle> processes = restored.processes();
            Instance.signal("INT", restored.launcher());
            await().atMost(Instance.PATIENCE).until(() -> processes.stream().noneMatch(Instance::runs));
        }
    }

    private static void shareTheWork(Instance nuthatch, S3Server s3) throws Exception {
        List<Replica> replicas = new ArrayList<>();
        try (Admin kafka = Admin.create(Map.<String, Object>of("bootstrap.servers", nuthatch.kafka()))) {
            for (String service : SERVICES) {
                replicas.add(Replica.start(service, nuthatch, s3.settings()));
            }
            for (String service : SERVICES) {
                await().atMost(Instance.PATIENCE)
                        .ignoreExceptions()
                        .untilAsserted(() -> assertThat(kafka.describeConsumerGroups(List.of(service))
                                        .all()
                                        .get()
                                        .get(service)
                                        .members())
                                .filteredOn(member ->
                                        !member.assignment().topicPartitions().isEmpty())
                                .hasSizeGreaterThanOrEqualTo(service.equals("registry-api") ? 5 : 2));
                await().atMost(Instance.PATIENCE)
                        .ignoreExceptions()
                        .untilAsserted(
                                () -> replicas.get(SERVICES.indexOf(service)).text("/q/health"));
            }
            List<Author> authors = new ArrayList<>();
            for (int i = 0; i < 6; i++) {
                Author author = new Author(nuthatch, "twin-" + i);
                String remote = author.remote(nuthatch.token());
                author.git(
                                "push",
                                "-o",
                                "nowait",
                                i % 2 == 0
                                        ? remote
                                        : remote.replace(
                                                "127.0.0.1:" + nuthatch.port,
                                                replicas.get(0).url().substring("http://".length())),
                                "HEAD:refs/tags/v1.0.0")
                        .ok();
                authors.add(author);
            }
            authors.forEach(author -> author.awaitStatus(1, "succeeded"));

            String logs = nuthatch.sql(
                            "select log from build join library on library.id = library_id where name like 'twin-%'")
                    .toString();
            for (String worker : SERVICES.subList(1, 3)) {
                assertThat(logs)
                        .contains(
                                worker + " " + nuthatch.process(worker).pid() + "@",
                                worker + " "
                                        + replicas.get(SERVICES.indexOf(worker))
                                                .process()
                                                .pid() + "@");
            }
            assertThat(authors.stream()
                            .map(author -> nuthatch.text(author.api("/versions/1.0.0/components")))
                            .distinct())
                    .hasSize(1);
            assertThat(replicas.get(0).text("/npm/@acme/twin-0"))
                    .isEqualTo(
                            nuthatch.text("/npm/@acme/twin-0").replace(nuthatch.url(), "https://ui.example.com/base"));
            nuthatch.admin("PATCH", authors.get(0).api("/versions/1.0.0"), "deprecated", "Told to both");
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> replicas.get(0).text("/npm/@acme/twin-0").contains("Told to both"));
            deleteBehindAReplica(nuthatch, replicas.get(0));

            authors.forEach(author -> author.push("-o", "nowait", "main").ok());
            replicas.forEach(Replica::close);
            authors.forEach(author -> author.awaitStatus(2, "succeeded"));
        } finally {
            replicas.forEach(Replica::close);
        }
    }

    /** The replica has the library's answers in memory and its repository open. */
    private static void deleteBehindAReplica(Instance nuthatch, Replica replica) throws IOException {
        Author author = new Author(nuthatch, "deleted-twin");
        String throughReplica = replica.url() + "/git/deleted-twin.git";
        author.release("1.0.0");
        Run.in(Run.folder("clone"), "git", "clone", throughReplica, ".").ok();
        replica.text("/npm/" + author.packageName);

        nuthatch.admin("DELETE", author.api(""));

        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThatThrownBy(() -> replica.text("/npm/" + author.packageName))
                        .isInstanceOf(FileNotFoundException.class));
        author.push("-o", "nowait", "main").ok();
        Path clone = Run.folder("clone");
        Run.in(clone, "git", "clone", throughReplica, ".").ok();
        assertThat(Run.in(clone, "git", "tag").ok()).isEmpty();
        assertThat(clone.resolve(Author.BUTTON)).exists();
    }
}
