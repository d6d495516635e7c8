package dev.nuthatch.e2e;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A real S3Proxy on loopback, with one bucket in a folder. */
record S3Server(Process process, int port, Path bucket) implements AutoCloseable {
    static S3Server start() throws IOException {
        int port = Instance.freePort();
        Path folder = Files.createTempDirectory("nuthatch-s3");
        Path bucket = Files.createDirectories(folder.resolve("store/blobs"));
        Files.writeString(folder.resolve("settings"), """
                s3proxy.endpoint=http://127.0.0.1:%d
                s3proxy.authorization=aws-v4
                s3proxy.identity=tester
                s3proxy.credential=only-for-tests
                jclouds.provider=filesystem-nio2
                jclouds.filesystem.basedir=%s
                """.formatted(port, bucket.getParent()));
        Process process = Run.command(
                        folder,
                        "java",
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        Path.of("target/dependency/s3proxy.jar")
                                .toAbsolutePath()
                                .toString(),
                        "--properties",
                        "settings")
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        await().atMost(Instance.PATIENCE)
                .ignoreExceptions()
                .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
        return new S3Server(process, port, bucket);
    }

    Map<String, String> settings() {
        return Map.of(
                "NUTHATCH_S3_BUCKET",
                "blobs",
                "NUTHATCH_S3_ENDPOINT",
                "http://127.0.0.1:" + port,
                "AWS_ACCESS_KEY_ID",
                "tester",
                "AWS_SECRET_ACCESS_KEY",
                "only-for-tests",
                "AWS_EC2_METADATA_DISABLED",
                "true");
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
