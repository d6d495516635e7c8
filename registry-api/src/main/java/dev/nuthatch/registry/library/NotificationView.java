package dev.nuthatch.registry.library;

import org.jspecify.annotations.Nullable;

/**
 * What the admin sees of where a library's results go. It has no secret.
 *
 * @param forgeApiUrl as it was set; null if it follows from the remote
 * @param forgeRepository likewise
 * @param secretProblem says so, with the remedy, if any secret of the library cannot be decrypted or is stored in clear
 */
public record NotificationView(
        @Nullable Forge forge,
        @Nullable String forgeApiUrl,
        @Nullable String forgeRepository,
        boolean hasForgeToken,
        @Nullable String notifyUrl,
        boolean hasNotifySecret,
        @Nullable String secretProblem) {

    public static NotificationView of(LibraryRow library, StoredSecrets secrets) {
        return new NotificationView(
                library.forge,
                library.forgeApiUrl,
                library.forgeRepository,
                library.forgeToken != null,
                library.notifyUrl,
                library.notifySecret != null,
                secrets.problem(library).orElse(null));
    }
}
