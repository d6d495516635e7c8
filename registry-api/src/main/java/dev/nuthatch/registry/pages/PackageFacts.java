package dev.nuthatch.registry.pages;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a library's page shows of a {@code package.json}. A text that it lacks is empty. */
record PackageFacts(String license, List<Peer> peers, List<Link> links) {
    private static final Pattern WEB =
            Pattern.compile("(?:git\\+)?(https?://)(?:[^/@\\s]*@)?([^\\s@/]\\S*?)(?:\\.git)?/?");

    record Peer(String name, String range, boolean optional) {}

    record Link(String label, String url, String shown) {}

    static PackageFacts of(JsonNode manifest) {
        return new PackageFacts(
                textOf(manifest.path("license"), "type"),
                manifest.path("peerDependencies")
                        .propertyStream()
                        .map(peer -> new Peer(
                                peer.getKey(),
                                peer.getValue().asText(),
                                manifest.path("peerDependenciesMeta")
                                        .path(peer.getKey())
                                        .path("optional")
                                        .asBoolean()))
                        .toList(),
                Stream.of("homepage", "repository")
                        .flatMap(field -> link(Names.pascal(field), textOf(manifest.path(field), "url")).stream())
                        .toList());
    }

    boolean hasPeers() {
        return !peers.isEmpty();
    }

    /** npm takes these fields as a text or as an object. */
    private static String textOf(JsonNode field, String inner) {
        return (field.isObject() ? field.path(inner) : field).asText("");
    }

    /** Only a web address, and without any credentials that it has. */
    private static Optional<Link> link(String label, String written) {
        Matcher url = WEB.matcher(written);
        return url.matches()
                ? Optional.of(new Link(label, url.group(1) + url.group(2), url.group(2)))
                : Optional.empty();
    }
}
