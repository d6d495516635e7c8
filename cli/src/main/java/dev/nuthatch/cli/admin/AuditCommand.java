package dev.nuthatch.cli.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code nuthatch audit}. */
@Command(
        name = "audit",
        description = "Show who published, deleted or changed what, newest first.",
        footer = "%nExample: nuthatch audit --library acme-ui --action push")
public final class AuditCommand implements Callable<Integer> {
    @Option(names = "--library", paramLabel = "LIBRARY", description = "Only its entries. It may have been deleted.")
    String library = "";

    @Option(names = "--action", paramLabel = "ACTION", description = "Only such entries, for example token-create.")
    String action = "";

    @Option(names = "--limit", paramLabel = "N", description = "How many to show, up to 1000. Default: 50")
    int limit = 50;

    @Option(names = "--all", description = "Show every entry that is kept.")
    boolean all;

    @Mixin
    Target target = new Target();

    @Mixin
    Listing listing = new Listing();

    @Override
    public Integer call() throws IOException, InterruptedException {
        String path =
                "/audit?library=" + URLEncoder.encode(library, UTF_8) + "&action=" + URLEncoder.encode(action, UTF_8);
        listing.table(
                target.use(registry -> all
                        ? registry.list(path)
                        : registry.call("GET", path + "&limit=" + limit, null)
                                .path("items")
                                .valueStream()
                                .toList()),
                "at",
                "actor",
                "action",
                "library",
                "detail");
        return 0;
    }
}
