package dev.nuthatch.cli.up;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.common.json.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Pushes the example library with git, as a user would. */
final class ExamplePush {
    static final String LIBRARY = "pebble-ui";

    private static final String DONE = "example-pushed";

    private ExamplePush() {}

    static void markDone(DataFolder data) throws IOException {
        Files.writeString(data.root().resolve(DONE), "");
    }

    /** Does nothing if this data has had the example. */
    static void once(DataFolder data, String url, String token, PrintWriter out)
            throws IOException, InterruptedException {
        if (Files.exists(data.root().resolve(DONE))) {
            return;
        }
        out.println("Pushing the example library");
        Path example = Folders.home().resolve("examples").resolve(LIBRARY);
        String tag = "v"
                + Json.read(Files.readAllBytes(example.resolve("package.json")), JsonNode.class)
                        .path("version")
                        .asText();
        Path repository = Files.createTempDirectory("nuthatch-example");
        try {
            ProcessBuilder git =
                    new ProcessBuilder().directory(example.toFile()).redirectErrorStream(true);
            git.environment()
                    .keySet()
                    .removeIf(name -> name.startsWith("GIT_")
                            || name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
            // The user's own settings may ask for signing, hooks or a proxy. The token stays off the command line.
            git.environment()
                    .putAll(Map.of(
                            "GIT_DIR",
                            repository.toString(),
                            "GIT_WORK_TREE",
                            example.toString(),
                            "HOME",
                            repository.toString(),
                            "XDG_CONFIG_HOME",
                            repository.toString(),
                            "GIT_CONFIG_NOSYSTEM",
                            "1",
                            "GIT_TERMINAL_PROMPT",
                            "0"));
            Files.writeString(
                    repository.resolve(".gitconfig"),
                    "[user]\nname = Nuthatch\nemail = nuthatch@localhost\n[http]\nextraHeader = \"Authorization: Basic "
                            + Base64.getEncoder().encodeToString(("admin:" + token).getBytes(UTF_8)) + "\"\n");
            for (List<String> step : List.of(
                    List.of("init", "--quiet"),
                    List.of("add", "--all"),
                    List.of("commit", "--quiet", "--message", "Add the example library"),
                    List.of(
                            "push",
                            "--quiet",
                            url + "/git/" + LIBRARY + ".git",
                            "HEAD:refs/heads/main",
                            "HEAD:refs/tags/" + tag))) {
                Process process = git.command(
                                Stream.concat(Stream.of("git"), step.stream()).toList())
                        .start();
                try (BufferedReader lines = process.inputReader(UTF_8)) {
                    lines.lines().forEach(line -> out.println("  " + line.stripTrailing()));
                }
                if (process.waitFor() != 0) {
                    out.println("The example could not be pushed. Nuthatch runs without it.");
                    return;
                }
            }
            markDone(data);
        } finally {
            PathUtils.deleteDirectory(repository);
        }
    }
}
