package dev.nuthatch.registry.access;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.setup.RegistrySettings;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A demo's frame has an origin of its own, so the browser sends it no cookie. In a private library it loads through a
 * pass in its URL. Pushed code can read that, so it opens only the demos of one version, for a day, while its token or session lasts.
 */
@Singleton
public class DemoPasses {
    /** Comes before the pass in a path. */
    public static final String MARK = "/-/pass/";

    private static final Pattern FORM = Pattern.compile("(-?\\d{1,18})\\.(\\d{1,18})\\.[0-9a-f]{64}");
    private static final int HOURS = 24;

    private final Tokens tokens;
    private final Caller caller;
    private final RegistrySettings settings;
    private final Sessions sessions;

    DemoPasses(Tokens tokens, Caller caller, RegistrySettings settings, Sessions sessions) {
        this.tokens = tokens;
        this.caller = caller;
        this.settings = settings;
        this.sessions = sessions;
    }

    /** Where the caller's frames load from, below the version's top folder. */
    public String folder(LibraryRow library, String version) {
        return library.restricted
                ? MARK.substring(1)
                        + pass(caller.grantFor(library).orElseThrow().holder(), hour() + HOURS, library, version) + "/"
                : "";
    }

    public boolean opens(String pass, LibraryRow library, String version) {
        Matcher parts = FORM.matcher(pass);
        if (!parts.matches()) {
            return false;
        }
        long holder = Long.parseLong(parts.group(1));
        long lastHour = Long.parseLong(parts.group(2));
        return Signatures.same(pass, pass(holder, lastHour, library, version))
                && hour() <= lastHour
                && (holder < 0 ? sessions.isRunning(-holder) : tokens.isValid(holder));
    }

    private String pass(long holder, long lastHour, LibraryRow library, String version) {
        return holder + "." + lastHour + "."
                + Signatures.hmac(settings.adminToken(), Json.bytes(List.of(holder, lastHour, library.id, version)));
    }

    private static long hour() {
        return Duration.between(Instant.EPOCH, Instant.now()).toHours();
    }
}
