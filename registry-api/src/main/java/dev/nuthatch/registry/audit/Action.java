package dev.nuthatch.registry.audit;

import java.util.Locale;

/** What an entry of the audit log is about. */
public enum Action {
    PUSH,
    UPLOAD,
    NPM_PUBLISH,
    IMPORT,
    FETCH,
    RETRY,
    DEPRECATE,
    DIST_TAG,
    LIBRARY_CREATE,
    LIBRARY_CHANGE,
    LIBRARY_DELETE,
    USAGE_DELETE,
    TOKEN_CREATE,
    TOKEN_REVOKE,
    BACKUP,
    SIGN_IN,
    SIGN_IN_REFUSED,
    SIGN_OUT;

    /** As it is stored and shown, such as {@code dist-tag}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
