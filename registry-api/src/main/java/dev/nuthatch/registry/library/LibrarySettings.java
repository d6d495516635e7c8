package dev.nuthatch.registry.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.secret.Keyring;
import dev.nuthatch.registry.web.Bodies;
import dev.nuthatch.registry.web.Fields;
import dev.nuthatch.registry.web.Problem;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies what the admin sends to a library. A field that is left out keeps its value. */
public final class LibrarySettings {
    public static final List<String> FIELDS = List.of(
            "name",
            "private",
            "gate",
            "remote",
            "remoteCredential",
            "webhookSecret",
            "pollSeconds",
            "allowedPackages",
            "forge",
            "forgeApiUrl",
            "forgeRepository",
            "forgeToken",
            "notifyUrl",
            "notifySecret");

    private static final Pattern WITH_USER = Pattern.compile("(https?://)([^/]*)@(.*)");

    private static final Pattern PACKAGE_NAME = Pattern.compile("(@[\\w.~-]+/)?[\\w.~-]+");

    private LibrarySettings() {}

    public static void apply(Fields fields, LibraryRow library) {
        if (fields.text("name").filter(name -> !name.equals(library.name)).isPresent()) {
            throw Problem.badRequest("A library's name cannot be changed");
        }
        fields.flag("private").ifPresent(value -> library.restricted = value);
        fields.choice("gate", LibraryRow.Gate.class).ifPresent(value -> library.gate = value);
        fields.count("pollSeconds").ifPresent(value -> library.pollSeconds = value);
        fields.texts("allowedPackages", "npm names", PACKAGE_NAME)
                .ifPresent(names -> library.allowedPackages = Json.text(names));
        Optional<ForgeRepository> forgeBefore = ForgeRepository.of(library);
        if (fields.has("remote")) {
            setRemote(library, fields.text("remote").orElse(null));
        }
        for (LibrarySecret secret : LibrarySecret.values()) {
            if (fields.text(secret.field).filter(Keyring::isEncrypted).isPresent()) {
                throw Problem.badRequest(secret.field + " must be the secret itself, not its encrypted form");
            }
            if (fields.has(secret.field)) {
                secret.store(library, fields.text(secret.field).orElse(null));
            }
        }
        NotificationSettings.apply(fields, library, forgeBefore);
        if (Stream.of("remote", "remoteCredential", "pollSeconds").anyMatch(fields::has)) {
            library.fetchDue = library.remoteUrl == null ? null : Instant.now();
        }
        if (fields.has("pollSeconds") && library.followedPackage != null) {
            library.followDue = Instant.now();
        }
    }

    /** A credential belongs to its remote, and is never offered to the next one. */
    private static void setRemote(LibraryRow library, @Nullable String given) {
        Matcher parts = WITH_USER.matcher(String.valueOf(given));
        String url = parts.matches() ? parts.group(1) + parts.group(3) : given;
        if (url != null
                && !url.matches(
                        "(https?|git)://([\\w.-]+|\\[[\\p{XDigit}:]+])(:\\d+)?/[^\\s@?#]*|(file://)?/\\P{Cc}+")) {
            throw Problem.badRequest(
                    "remote must be an http, https, git or file URL with no query, or an absolute path. SSH is not supported");
        }
        if (!Objects.equals(url, library.remoteUrl)) {
            library.remoteUrl = url;
            library.remoteCredential = null;
            library.fetchedAt = null;
            library.fetchProblem = null;
        }
        if (parts.matches()) {
            library.remoteCredential = Bodies.formField(
                    ("user="
                                    + parts.group(2)
                                            .replace("+", "%2B")
                                            .replace("&", "%26")
                                            .replace("%00", ""))
                            .getBytes(UTF_8),
                    "user");
        }
    }
}
