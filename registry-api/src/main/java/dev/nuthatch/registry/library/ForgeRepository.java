package dev.nuthatch.registry.library;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a library's commit statuses go. What the admin has not set follows from the remote.
 *
 * @param apiUrl with no slash at its end
 * @param path {@code owner/name}; on GitLab, with any subgroups between them
 * @param isRemotesServer whether the API belongs to the remote's server, so that it may be sent the remote's credential
 */
public record ForgeRepository(Forge forge, String apiUrl, String path, boolean isRemotesServer) {
    private static final Pattern URL = Pattern.compile("(https?://[^/]+)/*(.*?)(?:\\.git)?/*");

    /** Empty if the library has no forge, or if its settings do not give both the API and the repository. */
    public static Optional<ForgeRepository> of(LibraryRow library) {
        Forge forge = library.forge;
        if (forge == null) {
            return Optional.empty();
        }
        String api = library.forgeApiUrl;
        String path = library.forgeRepository;
        Matcher remote = URL.matcher(String.valueOf(library.remoteUrl));
        if (!remote.matches()) {
            return api == null || path == null
                    ? Optional.empty()
                    : Optional.of(new ForgeRepository(forge, api, path, false));
        }
        String server = remote.group(1).toLowerCase(Locale.ROOT);
        List<String> segments = List.of(remote.group(2).split("/", -1));
        int skipped = forge == Forge.GITLAB ? gitLabRoot(api, remote.group(2)) : Math.max(0, segments.size() - 2);
        String usualApi = usualApi(forge, server, segments.subList(0, skipped));
        api = api == null ? usualApi : api;
        path = path == null ? String.join("/", segments.subList(skipped, segments.size())) : path;
        boolean isRemotesServer = List.of(server, serverOf(usualApi)).contains(serverOf(api));
        return isPath(forge, path)
                ? Optional.of(new ForgeRepository(forge, api, path, isRemotesServer))
                : Optional.empty();
    }

    static boolean isPath(Forge forge, String path) {
        List<String> segments = List.of(path.split("/", -1));
        return (forge == Forge.GITLAB ? segments.size() >= 2 : segments.size() == 2)
                && segments.stream().allMatch(segment -> segment.matches("(?!\\.+$)[\\w.+-]+"));
    }

    /** The scheme, host and port of the API. */
    String server() {
        return serverOf(apiUrl);
    }

    /** How many segments of the remote's path are the folder that GitLab is served from. Only the API's URL tells that from a group. */
    private static int gitLabRoot(@Nullable String api, String remotePath) {
        Matcher url = URL.matcher(String.valueOf(api).replaceFirst("/api/v4$", ""));
        return url.matches() && remotePath.startsWith(url.group(2) + "/")
                ? url.group(2).split("/", -1).length
                : 0;
    }

    private static String usualApi(Forge forge, String server, List<String> folder) {
        String root = server + (folder.isEmpty() ? "" : "/" + String.join("/", folder));
        return switch (forge) {
            case GITHUB ->
                server.matches("https?://((www\\.)?github\\.com|[\\w-]+\\.ghe\\.com)")
                        ? server.replaceFirst("https?://(www\\.)?", "https://api.")
                        : root + "/api/v3";
            case GITLAB -> root + "/api/v4";
            case GITEA -> root + "/api/v1";
        };
    }

    private static String serverOf(String url) {
        return url.replaceFirst("^(https?://[^/]+).*", "$1").toLowerCase(Locale.ROOT);
    }
}
