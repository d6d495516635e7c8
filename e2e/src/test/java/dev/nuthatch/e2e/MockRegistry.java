package dev.nuthatch.e2e;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** An npm registry on loopback that has the unscoped packages which a test gives it. */
final class MockRegistry implements AutoCloseable {
    private final Map<String, byte[]> served = new ConcurrentHashMap<>();
    private final HttpServer server;

    MockRegistry() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::answer);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Gives the path of the tarball. */
    synchronized String offer(String name, String version, byte[] tarball) {
        String path = "/" + name + "/-/" + name + "-" + version + ".tgz";
        byte[] known = served.get("/" + name);
        ObjectNode packument = known == null ? Json.object().put("name", name) : Json.read(known, ObjectNode.class);
        packument.withObjectProperty("dist-tags").put("latest", version);
        packument.withObjectProperty("time").put(version, "2020-02-02T02:02:02.000Z");
        packument
                .withObjectProperty("versions")
                .putObject(version)
                .put("name", name)
                .put("version", version)
                .putObject("dist")
                .put("tarball", url() + path)
                .put("integrity", PackageFixture.integrityOf(tarball));
        served.put(path, tarball);
        served.put("/" + name, Json.bytes(packument));
        return path;
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] body = served.get(exchange.getRequestURI().getRawPath());
            exchange.sendResponseHeaders(body == null ? 404 : 200, body == null ? -1 : body.length);
            if (body != null) {
                exchange.getResponseBody().write(body);
            }
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
