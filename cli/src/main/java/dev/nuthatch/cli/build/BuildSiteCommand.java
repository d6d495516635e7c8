package dev.nuthatch.cli.build;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code nuthatch build-site}. */
@Command(
        name = "build-site",
        description = "Write a library's site as static files, in OUT/site.",
        footer = "%nExample: nuthatch build-site --out public --base /ui/")
public final class BuildSiteCommand implements Callable<Integer> {
    @Mixin
    BuildOptions options;

    @Override
    public Integer call() throws IOException {
        return options.build(Set.of(BuildOptions.Output.SITE));
    }
}
