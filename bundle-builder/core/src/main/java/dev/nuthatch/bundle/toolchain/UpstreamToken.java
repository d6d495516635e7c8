package dev.nuthatch.bundle.toolchain;

import java.util.Map;

/** Gives npm the upstream registry's token where there is no {@code .npmrc} to hold it, as in a container. */
final class UpstreamToken {
    private UpstreamToken() {}

    /** The variable names the upstream's URL, so npm sends the token nowhere else. */
    static Map<String, String> forNpm(Map<String, String> environment) {
        String url = environment.getOrDefault("NUTHATCH_NPM_UPSTREAM", "").strip();
        String token =
                environment.getOrDefault("NUTHATCH_NPM_UPSTREAM_TOKEN", "").strip();
        if (token.isEmpty() || !url.matches("https?://[^=\\s]+")) {
            return Map.of();
        }
        String scope = url.replaceFirst("^https?://([^/]*@)?", "//").replaceFirst("/*$", "/");
        return Map.of("npm_config_" + scope + ":_authToken", token);
    }
}
