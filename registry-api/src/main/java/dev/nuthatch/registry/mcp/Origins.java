package dev.nuthatch.registry.mcp;

import java.net.URI;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides which web pages may call the server. Clients other than browsers send no Origin. */
final class Origins {
    private static final Pattern LOOPBACK = Pattern.compile("http://((localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?)");

    private Origins() {}

    /**
     * Whether it is that of the public URL, or the loopback address that was called. Matching any {@code Host} would not
     * do: with DNS rebinding, another site's name leads here and is in both headers.
     */
    static boolean isOwn(String origin, Optional<URI> publicUrl, @Nullable String host) {
        Matcher loopback = LOOPBACK.matcher(origin);
        return (loopback.matches() && loopback.group(1).equals(host))
                || publicUrl.map(Origins::of).filter(origin::equalsIgnoreCase).isPresent();
    }

    private static String of(URI url) {
        return (url.getScheme() + "://" + url.getRawAuthority())
                .replaceFirst("^(http:.*):80$|^(https:.*):443$", "$1$2");
    }
}
