package dev.nuthatch.cli.dev;

import dev.nuthatch.cli.build.CacheUpkeep;
import dev.nuthatch.cli.build.LibraryCache;
import dev.nuthatch.cli.build.LibraryFolder;
import dev.nuthatch.cli.build.SourceFolder;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.cache.Lease;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code nuthatch dev}. */
@Command(
        name = "dev",
        description = "Serve a library's site, and update the open page whenever a file is saved.",
        footer = "%nExample: nuthatch dev --port 3000")
public final class DevCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Mixin
    LibraryFolder library;

    @Option(names = "--port", paramLabel = "PORT", description = "0 for any free one. Default: 5173")
    int port = 5173;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Give 0.0.0.0 to open demos on a phone. Default: 127.0.0.1")
    String host = "127.0.0.1";

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 0 || port > 0xffff) {
            throw new ParameterException(command.commandLine(), "--port must be from 0 to 65535");
        }
        Path folder = library.path();
        PrintWriter out = command.commandLine().getOut();
        LibraryCache cache = LibraryCache.of(folder);
        // Never closed, since the command runs until it is stopped.
        Lease.on(cache.root());
        Lease.on(cache.dev());
        CacheUpkeep.whenDue(command.commandLine().getErr());
        BlobStore blobs = BlobStore.scratch(cache.dev().resolve("blobs"));
        LiveSite site = new LiveSite(blobs);
        DevServer server = new DevServer(new InetSocketAddress(host, port), site);
        Rebuilder rebuilder = new Rebuilder(folder.toString(), blobs, cache.dev(), site, out);
        try (Watcher watcher = new Watcher(folder, new SourceFolder(folder, cache, blobs))) {
            for (boolean first = true; ; first = false) {
                try {
                    rebuilder.take(watcher.nextChange());
                } catch (IOException | RuntimeException e) {
                    rebuilder.showPages(Rebuilder.failure(e));
                }
                if (first) {
                    out.println("The site is at http://" + host + ":" + server.start() + "/  Ctrl+C stops it.");
                }
            }
        }
    }
}
