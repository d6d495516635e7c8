package dev.nuthatch.registry.library;

import dev.nuthatch.registry.secret.StandardWebhooks;
import dev.nuthatch.registry.web.Fields;
import dev.nuthatch.registry.web.Problem;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of {@link LibrarySettings} that says where results go. It refuses settings with which nothing could be sent. */
final class NotificationSettings {
    private static final int HIGHEST_PORT = 65535;

    private NotificationSettings() {}

    /** {@code before} is where statuses went before any of the fields, the remote included, was applied. */
    static void apply(Fields fields, LibraryRow library, Optional<ForgeRepository> before) {
        if (fields.has("forge")) {
            library.forge = forge(fields.text("forge").orElse("none"));
        }
        if (fields.has("forgeApiUrl")) {
            library.forgeApiUrl = url(fields, "forgeApiUrl", false)
                    .map(url -> url.replaceFirst("/+$", ""))
                    .orElse(null);
        }
        if (fields.has("forgeRepository")) {
            library.forgeRepository = fields.text("forgeRepository").orElse(null);
        }
        // A token belongs to its server, and is never offered to the next one.
        Optional<String> server = ForgeRepository.of(library).map(ForgeRepository::server);
        if (!fields.has("forgeToken") && !server.equals(before.map(ForgeRepository::server))) {
            library.forgeToken = null;
        }
        checkForge(fields, library);

        if (fields.has("notifyUrl")) {
            library.notifyUrl = url(fields, "notifyUrl", true).orElse(null);
        }
        if (library.notifyUrl != null && library.notifySecret == null) {
            throw Problem.badRequest("notifyUrl needs a notifySecret, which signs what is sent there");
        }
        if (fields.text("notifySecret").filter(StandardWebhooks::isMalformed).isPresent()) {
            throw Problem.badRequest("A notifySecret that starts with whsec_ must go on in base64");
        }
    }

    private static @Nullable Forge forge(String name) {
        return name.equals("none")
                ? null
                : Stream.of(Forge.values())
                        .filter(forge -> forge.label().equals(name))
                        .findFirst()
                        .orElseThrow(() -> Problem.badRequest("forge must be github, gitlab, gitea or none"));
    }

    private static void checkForge(Fields fields, LibraryRow library) {
        if (library.forge == null) {
            if (fields.text("forgeToken").isPresent()) {
                throw Problem.badRequest("forgeToken needs a forge: github, gitlab or gitea");
            }
            return;
        }
        if (fields.text("forgeToken")
                .filter(token -> !token.matches("\\p{Graph}+"))
                .isPresent()) {
            throw Problem.badRequest("forgeToken must be printable ASCII with no spaces");
        }
        if (library.forgeRepository != null && !ForgeRepository.isPath(library.forge, library.forgeRepository)) {
            throw Problem.badRequest("forgeRepository must be like owner/name, or on GitLab group/subgroup/name");
        }
        ForgeRepository repository = ForgeRepository.of(library)
                .orElseThrow(() -> Problem.badRequest(
                        "Commit statuses need an http or https remote that ends in owner/name, or else forgeApiUrl and"
                                + " forgeRepository. To send none, set forge to none"));
        if (library.forgeToken == null && !(repository.isRemotesServer() && library.remoteCredential != null)) {
            throw Problem.badRequest("Commit statuses need a forgeToken for " + repository.server()
                    + (repository.isRemotesServer() ? ", or a remoteCredential" : "")
                    + ". To send none, set forge to none");
        }
    }

    private static Optional<String> url(Fields fields, String name, boolean mayHaveQuery) {
        Optional<String> given = fields.text(name);
        if (given.filter(url -> !isUrl(url, mayHaveQuery)).isPresent()) {
            throw Problem.badRequest(name + " must be an http or https URL with no user"
                    + (mayHaveQuery ? "" : ", query") + " or fragment, and no underscore in its host");
        }
        return given;
    }

    private static boolean isUrl(String text, boolean mayHaveQuery) {
        try {
            URI url = new URI(text);
            return text.matches("https?://.*")
                    && url.getHost() != null
                    && url.getPort() <= HIGHEST_PORT
                    && url.getRawUserInfo() == null
                    && url.getRawFragment() == null
                    && (mayHaveQuery || url.getRawQuery() == null);
        } catch (URISyntaxException e) {
            return false;
        }
    }
}
