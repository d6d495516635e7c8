package dev.nuthatch.cli.diff;

import dev.nuthatch.cli.admin.Registry;
import dev.nuthatch.cli.host.Folders;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Where a command gets a package that is named as {@code name@version}. */
public final class SourceOptions {
    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The Nuthatch to get name@version from. Default: NUTHATCH_URL, else npm's own registries.")
    @Nullable
    String url;

    @Option(names = "--token", paramLabel = "TOKEN", description = "Default: NUTHATCH_TOKEN or NUTHATCH_ADMIN_TOKEN.")
    @Nullable
    String token;

    /** @param project the folder whose {@code .npmrc} applies */
    public Downloads downloads(Path project) {
        return new Downloads(
                Optional.ofNullable(url).or(() -> Folders.setting("NUTHATCH_URL")),
                Optional.ofNullable(token).or(Registry::givenToken),
                project);
    }

    public static void requireSpec(CommandLine command, String spec) {
        if (!PackageReader.isSpec(spec)) {
            throw new ParameterException(command, spec + " is not name@version, a tarball, or a build's output folder");
        }
    }
}
