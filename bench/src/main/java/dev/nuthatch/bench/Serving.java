package dev.nuthatch.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The scenarios about answering requests. They need {@code wrk}. */
record Serving(Server server) {
    private static final int VERSIONS = 20;

    private record Load(double perSecond, String p99) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.0f/s, p99 %s", perSecond, p99);
        }
    }

    void againstVerdaccio() throws Exception {
        Subject subject = Subject.generated(3);
        for (int i = 0; i < VERSIONS; i++) {
            server.push(subject, "refs/tags/v1." + i + ".0");
        }
        String packument = server.url("/npm/" + subject.name());
        int port = Server.freePort();
        String peerUrl = "http://127.0.0.1:" + port + "/" + subject.name();
        Process verdaccio = Peers.verdaccio(port, Json.read(Server.get(packument), ObjectNode.class));
        try {
            Shell.until(() -> Server.get(peerUrl).contains("1.19.0"));
            Load peer = load(peerUrl);
            for (var ours : new TreeMap<>(Map.of(
                            "Packument of 20 versions",
                            packument,
                            "Component lookup",
                            server.url("/api/v1/libraries/" + subject.name() + "/versions/latest/components/Part1")))
                    .entrySet()) {
                Load load = load(ours.getValue());
                Bench.row(ours.getKey(), load, "Verdaccio's packument: " + peer, load.perSecond() / peer.perSecond());
            }
        } finally {
            verdaccio.destroy();
        }
    }

    /** With a token, even a wrong one, so that each request reaches the database. */
    void history() throws Exception {
        Subject subject = Subject.generated(1);
        server.push(subject, "refs/tags/v1.0.0");
        String sql = Files.readString(Shell.CHECKOUT.resolve("bench/src/main/resources/many-releases.sql"))
                .replace(":library", "'" + subject.name() + "'");
        List<String> urls = Stream.of("/versions/latest/components/Part050", "/components/Part050/versions?limit=10")
                .map(path -> server.url("/api/v1/libraries/" + subject.name() + path))
                .toList();
        List<Load> loads = new ArrayList<>();
        for (List<String> range : List.of(List.of("1", "100"), List.of("101", "1000"))) {
            server.sql(sql.replace(":from", range.get(0)).replace(":to", range.get(1)));
            for (String url : urls) {
                loads.add(load(url, "--header", "Authorization: Bearer none"));
            }
        }
        for (int i = 0; i < urls.size(); i++) {
            Bench.row(
                    (i == 0 ? "Lookup" : "History") + " from the database, 1,000 releases",
                    loads.get(i + 2),
                    "100 releases: " + loads.get(i),
                    loads.get(i + 2).perSecond() / loads.get(i).perSecond());
        }
    }

    /** The second of two runs. */
    private static Load load(String url, String... more) throws IOException, InterruptedException {
        String[] wrk = Stream.concat(
                        Stream.of("wrk", "--threads", "1", "--connections", "32", "--duration", "8s", "--latency", url),
                        Stream.of(more))
                .toArray(String[]::new);
        Shell.run(Shell.WORK, wrk);
        String output = Shell.run(Shell.WORK, wrk);
        Matcher figures =
                Pattern.compile("(?s)99%\\s+(\\S+).*Requests/sec:\\s+(\\S+)").matcher(output);
        if (output.contains("Non-2xx") || !figures.find()) {
            throw new IOException(output);
        }
        return new Load(Double.parseDouble(figures.group(2)), figures.group(1));
    }
}
