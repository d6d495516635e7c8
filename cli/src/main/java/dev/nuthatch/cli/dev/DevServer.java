package dev.nuthatch.cli.dev;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.site.Placement;
import dev.nuthatch.site.Site;
import dev.nuthatch.site.SiteFile;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;

/** Serves the site with a script in each page that follows its {@link LiveSite.State}. */
final class DevServer {
    private static final String EVENTS = "assets/live-events";
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(15);
    private static final String NO_SITE =
            "<!doctype html><html lang=\"en\"><head><meta charset=\"utf-8\"><title>Nuthatch</title></head><body></body></html>";

    private final HttpServer server;
    private final LiveSite live;

    DevServer(InetSocketAddress address, LiveSite live) throws IOException {
        // Otherwise each small answer waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            this.server = HttpServer.create(address, 0);
        } catch (SocketException e) {
            throw new Failure("Port " + address.getPort() + " of " + address.getHostString()
                    + " is taken or not open to this user. Choose another with --port");
        }
        this.live = live;
    }

    /** Returns the port. */
    int start() {
        server.setExecutor(Executors.newCachedThreadPool());
        server.createContext("/", exchange -> {
            try (exchange) {
                answer(exchange);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        server.start();
        return server.getAddress().getPort();
    }

    private void answer(HttpExchange exchange) throws IOException, InterruptedException {
        String path = exchange.getRequestURI().getPath().substring(1);
        // Another site could point a name of its own at this machine, and then read unpublished work.
        if (server.getAddress().getAddress().isLoopbackAddress()
                && !String.valueOf(exchange.getRequestHeaders().getFirst("Host"))
                        .matches("(localhost|[\\d.]+|\\[[\\p{XDigit}:]+])(:\\d+)?")) {
            send(exchange, 403, SiteFile.own("refusal.txt", "Open this as localhost, or start it with --host 0.0.0.0"));
        } else if (path.equals(EVENTS)) {
            stream(exchange);
        } else if (Site.isVersionedAsset(path)) {
            exchange.getResponseHeaders().set("Cache-Control", "max-age=86400");
            send(exchange, 200, Site.asset(TreePaths.fileName(path)).orElseThrow());
        } else {
            serve(exchange, path, live.view());
        }
    }

    private void serve(HttpExchange exchange, String path, LiveSite.View view) throws IOException {
        Site site = view.site();
        if (site == null) {
            send(exchange, 503, following(SiteFile.own("page.html", NO_SITE), view.state()));
            return;
        }
        Placement placement = new Placement(
                "dev",
                Placement.Standing.CURRENT,
                List.of(),
                "",
                "npm install " + site.index().packageName(),
                null);
        Optional<SiteFile> file = site.file(path, placement);
        Optional<String> meant = site.correctedPath(path);
        if (file.isPresent()) {
            send(exchange, 200, following(file.get(), view.state()));
        } else if (meant.isPresent()) {
            exchange.getResponseHeaders().set("Location", "/" + TreePaths.toUrl(meant.get()));
            exchange.sendResponseHeaders(302, -1);
        } else {
            send(exchange, 404, following(site.notFound(path, "/", placement), view.state()));
        }
    }

    private static SiteFile following(SiteFile file, LiveSite.State state) {
        if (!file.mediaType().startsWith("text/html") || !file.policy().equals(SiteFile.PAGE_POLICY)) {
            return file;
        }
        String script =
                "<script src=\"%s\" data-pages=\"%s\" data-demos=\"%s\" data-records=\"%s\" data-content=\"%s\"></script></head>"
                        .formatted(
                                "/" + Site.assetUrl("live.js"),
                                state.pages(),
                                state.demos(),
                                state.records(),
                                Hashes.of(file.body()));
        return SiteFile.own("page.html", new String(file.body(), UTF_8).replaceFirst("</head>", script));
    }

    /** Ends when writing fails, because the page is gone. */
    private void stream(HttpExchange exchange) throws IOException, InterruptedException {
        exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
        exchange.sendResponseHeaders(200, 0);
        LiveSite.State state = null;
        while (true) {
            state = live.awaitOther(state, KEEP_ALIVE);
            exchange.getResponseBody().write(("retry: 500\ndata: " + Json.text(state) + "\n\n").getBytes(UTF_8));
            exchange.getResponseBody().flush();
        }
    }

    private static void send(HttpExchange exchange, int status, SiteFile file) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", file.mediaType());
        exchange.getResponseHeaders().set("Content-Security-Policy", file.policy());
        exchange.getResponseHeaders().putIfAbsent("Cache-Control", List.of("no-store"));
        boolean empty = exchange.getRequestMethod().equals("HEAD") || file.body().length == 0;
        exchange.sendResponseHeaders(status, empty ? -1 : file.body().length);
        if (!empty) {
            exchange.getResponseBody().write(file.body());
        }
    }
}
