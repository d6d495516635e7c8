package dev.nuthatch.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.stream.Stream;

/** An app that installs from an instance, with none of the machine's settings or caches. */
record App(Path folder) {
    static final Path CLIENTS = LibraryFixture.CHECKOUT.resolve("e2e/clients");

    private static boolean clientsInstalled;

    static App using(Instance nuthatch, String token) throws IOException {
        String registry = nuthatch.url() + "/npm/";
        return new App(LibraryFixture.empty()
                .with("package.json", "{\"name\": \"app\", \"version\": \"1.0.0\", \"private\": true}")
                .with(
                        ".npmrc",
                        "registry=" + registry
                                + "\nlegacy-peer-deps=true\naudit=false\nfetch-retries=0\nupdate-notifier=false\n"
                                + (token.isEmpty()
                                        ? ""
                                        : registry.substring("http:".length()) + ":_authToken=" + token))
                .writeTo(Run.folder("app")));
    }

    /** A package manager's program. The native ones have a package for each platform, and npm installs the one that fits. */
    static synchronized String client(String pattern) throws IOException {
        if (!clientsInstalled) {
            Run.in(CLIENTS, "npm", "ci", "--ignore-scripts", "--no-bin-links", "--no-audit", "--prefer-offline")
                    .ok();
            clientsInstalled = true;
        }
        Path modules = CLIENTS.resolve("node_modules");
        PathMatcher matcher = modules.getFileSystem().getPathMatcher("glob:" + pattern);
        try (Stream<Path> files = Files.walk(modules, 4)) {
            return files.filter(file -> matcher.matches(modules.relativize(file)))
                    .sorted()
                    .findFirst()
                    .orElseThrow()
                    .toString();
        }
    }

    Run run(String... words) throws IOException {
        ProcessBuilder command = Run.command(folder, words);
        command.environment()
                .keySet()
                .removeIf(variable -> variable.matches("(?i)(npm_config|yarn|bun_config|xdg)_.*|CI"));
        command.environment()
                .put("HOME", Files.createDirectories(folder.resolve("home")).toString());
        return Run.of(command);
    }

    String installed(String name) throws IOException {
        return Json.read(Files.readAllBytes(folder.resolve("node_modules/" + name + "/package.json")), JsonNode.class)
                .path("version")
                .asText();
    }
}
