package dev.nuthatch.bundle.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpstreamTokenTest {
    @Test
    void npmSendsTheTokenToTheUpstream(@TempDir Path folder) throws IOException {
        List<String> sent = new CopyOnWriteArrayList<>();
        HttpServer upstream = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        upstream.createContext("/", exchange -> {
            sent.add(exchange.getRequestHeaders().getFirst("Authorization"));
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        });
        upstream.start();
        try {
            String url = "http://127.0.0.1:" + upstream.getAddress().getPort() + "/All_npm";
            CommandRun.of(
                    List.of("npm", "view", "pad", "--registry=" + url, "--no-update-notifier", "--noproxy=127.0.0.1"),
                    folder,
                    Duration.ofMinutes(1),
                    UpstreamToken.forNpm(Map.of("NUTHATCH_NPM_UPSTREAM", url, "NUTHATCH_NPM_UPSTREAM_TOKEN", "t0ken")));
        } finally {
            upstream.stop(0);
        }

        assertThat(sent).containsOnly("Bearer t0ken");
        assertThat(UpstreamToken.forNpm(Map.of("NUTHATCH_NPM_UPSTREAM_TOKEN", "t0ken")))
                .isEmpty();
    }
}
