package dev.nuthatch.site;

import static java.nio.charset.StandardCharsets.UTF_8;

/** One answer of a site, with the Content-Security-Policy to send. */
public final class SiteFile {
    /** For Nuthatch's own pages. They run no inline script or style, and only images may come from elsewhere. */
    public static final String PAGE_POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: https: http:;"
                    + " connect-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'self'";

    /** What a demo may do. Without {@code allow-same-origin} it has an origin of its own, even when opened directly. */
    static final String SANDBOX = "allow-scripts allow-forms allow-modals allow-popups";

    private final String mediaType;
    private final byte[] body;
    private final String policy;

    private SiteFile(String name, byte[] body, String policy) {
        this.mediaType = MediaTypes.of(name);
        this.body = body;
        this.policy = policy;
    }

    /** A file that Nuthatch wrote; {@code name} gives its type. */
    public static SiteFile own(String name, String text) {
        return new SiteFile(name, text.getBytes(UTF_8), PAGE_POLICY);
    }

    /** A file that was pushed, or that runs what was. */
    public static SiteFile sandboxed(String name, byte[] body) {
        return new SiteFile(name, body, "sandbox " + SANDBOX);
    }

    public String mediaType() {
        return mediaType;
    }

    public byte[] body() {
        return body;
    }

    public String policy() {
        return policy;
    }
}
