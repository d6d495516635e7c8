package dev.nuthatch.registry.web;

import io.vertx.core.http.HttpServerRequest;

/**
 * Who a page's header says is signed in.
 *
 * @param known false if that could not be found out
 * @param name empty if nobody is
 * @param until when the session ends; empty for a token
 */
public record Visitor(boolean known, String name, boolean admin, String until) {
    public static final Visitor STRANGER = new Visitor(true, "", false, "");
    public static final Visitor UNKNOWN = new Visitor(false, "", false, "");

    /** The access package provides it. */
    public interface Finder {
        Visitor find(HttpServerRequest request);
    }
}
