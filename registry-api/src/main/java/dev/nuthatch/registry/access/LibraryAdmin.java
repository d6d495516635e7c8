package dev.nuthatch.registry.access;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.library.LibrarySettings;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.Fields;
import dev.nuthatch.registry.web.Problem;
import dev.nuthatch.registry.web.PublicUrls;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Creates libraries and changes their settings for the admin, through REST or in the browser. */
@Singleton
public class LibraryAdmin {
    private final Caller caller;
    private final Libraries libraries;
    private final RegistrySettings settings;
    private final CurrentVertxRequest current;

    LibraryAdmin(Caller caller, Libraries libraries, RegistrySettings settings, CurrentVertxRequest current) {
        this.caller = caller;
        this.libraries = libraries;
        this.settings = settings;
        this.current = current;
    }

    @Transactional
    public LibraryRow create(Fields fields) {
        caller.requireAdmin();
        String name = Libraries.validName(fields.text("name").orElse(""));
        if (!libraries.create(name)) {
            throw new Problem(Response.Status.CONFLICT, "There is a library '" + name + "' already");
        }
        LibraryRow library = lock(name);
        caller.audit(Action.LIBRARY_CREATE, name, apply(fields, library));
        return library;
    }

    @Transactional
    public LibraryRow change(String name, Fields fields) {
        caller.requireAdmin();
        LibraryRow library = lock(name);
        String changes = apply(fields, library);
        if (!changes.isEmpty()) {
            caller.audit(Action.LIBRARY_CHANGE, name, changes);
        }
        return library;
    }

    private LibraryRow lock(String name) {
        return libraries.lock(name).orElseThrow(() -> Libraries.missing(name));
    }

    /** Says what changed. A setting that {@link #openValues} lacks is taken for a secret, and only named. */
    private String apply(Fields fields, LibraryRow library) {
        Map<String, String> before = openValues(library);
        LibrarySettings.apply(fields, library);
        library.adminUrl =
                PublicUrls.of(settings, current.getCurrent().request()).base();
        Map<String, String> after = openValues(library);
        List<String> changes = new ArrayList<>();
        for (String field : LibrarySettings.FIELDS) {
            String old = before.get(field);
            if (old == null ? !fields.has(field) : old.equals(after.get(field))) {
                continue;
            }
            // Some receivers have their secret in the URL.
            if (old == null || field.equals("notifyUrl")) {
                changes.add(field + (fields.isCleared(field) ? " removed" : " set"));
            } else {
                changes.add(field + ": " + orNone(old) + " → " + orNone(after.getOrDefault(field, "")));
            }
        }
        return String.join("; ", changes);
    }

    /** The settings that the admin can read back, by field, as text. The remote is stored without its user and password. */
    public static Map<String, String> openValues(LibraryRow library) {
        return Map.ofEntries(
                Map.entry("name", library.name),
                Map.entry("private", String.valueOf(library.restricted)),
                Map.entry("gate", library.gate.name().toLowerCase(Locale.ROOT)),
                Map.entry("allowedPackages", String.join(", ", library.readAllowedPackages())),
                Map.entry("remote", requireNonNullElse(library.remoteUrl, "")),
                Map.entry("pollSeconds", String.valueOf(library.pollSeconds)),
                Map.entry("forge", library.forge == null ? "none" : library.forge.label()),
                Map.entry("forgeApiUrl", requireNonNullElse(library.forgeApiUrl, "")),
                Map.entry("forgeRepository", requireNonNullElse(library.forgeRepository, "")),
                Map.entry("notifyUrl", requireNonNullElse(library.notifyUrl, "")));
    }

    private static String orNone(String value) {
        return value.isEmpty() ? "none" : value;
    }
}
