package dev.nuthatch.cli.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.bundle.toolchain.CommandRun;
import dev.nuthatch.bundle.toolchain.Toolchain;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * Gets tarballs with npm, which knows the user's registries and checks what they send.
 *
 * @param url a Nuthatch to ask instead of those registries
 * @param project the folder whose {@code .npmrc} applies
 */
public record Downloads(Optional<String> url, Optional<String> token, Path project) {
    /** Nothing here can be taken for a path, a URL or a git repository. */
    private static final Pattern NAMED = Pattern.compile("(@\\w[\\w.-]*/)?\\w[\\w.-]*@[\\w^~<>=*][\\w .^~<>=|*+-]*");

    static boolean isNamed(String spec) {
        return NAMED.matcher(spec).matches() && !spec.matches(".*\\.(tgz|tar|tar\\.gz)");
    }

    byte[] get(String spec) throws IOException {
        Path folder = Files.createTempDirectory("nuthatch-download");
        try {
            Files.writeString(folder.resolve("package.json"), "{}");
            Files.write(folder.resolve(".npmrc"), settings(spec));
            CommandRun run = Toolchain.in(Folders.cache())
                    .npm(
                            folder,
                            Stream.concat(
                                            Stream.of("pack", spec, "--ignore-scripts", "--json", "--loglevel=error"),
                                            registry().map(base -> "--registry=" + base).stream())
                                    .toList());
            try (Stream<Path> files = Files.list(folder)) {
                return Files.readAllBytes(files.filter(file -> file.toString().endsWith(".tgz"))
                        .findFirst()
                        .orElseThrow(() -> new Failure("npm could not get " + spec + ": " + causeOf(run))));
            }
        } finally {
            PathUtils.delete(folder);
        }
    }

    private Optional<String> registry() {
        return url.map(base -> base.replaceAll("\\s|/+$", "") + "/npm/");
    }

    /** The token is in a file, since any user can read a command's arguments. */
    private List<String> settings(String spec) throws IOException {
        List<String> lines = new ArrayList<>();
        Path own = project.resolve(".npmrc");
        if (url.isEmpty() && Files.isRegularFile(own)) {
            lines.addAll(Files.readAllLines(own));
        }
        registry().ifPresent(base -> {
            if (spec.startsWith("@")) {
                lines.add(spec.substring(0, spec.indexOf('/')) + ":registry=" + base);
            }
            token.ifPresent(secret -> lines.add(base.replaceFirst("^\\w+:", "") + ":_authToken=" + Json.text(secret)));
        });
        return lines;
    }

    private static String causeOf(CommandRun run) {
        String cause = run.output().stripLeading().startsWith("{")
                ? Json.read(run.output(), JsonNode.class).at("/error/summary").asText()
                : run.errors().strip();
        return cause.replaceAll("//[^/@\\s]+@", "//");
    }
}
