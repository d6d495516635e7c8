package dev.nuthatch.registry.web;

import jakarta.ws.rs.core.Response;

/** A request that cannot be met, told to the client as an RFC 9457 problem. */
public final class Problem extends RuntimeException {
    private final Response.Status status;

    public Problem(Response.Status status, String detail) {
        super(detail, null, false, false);
        this.status = status;
    }

    public static Problem notFound(String detail) {
        return new Problem(Response.Status.NOT_FOUND, detail);
    }

    public static Problem badRequest(String detail) {
        return new Problem(Response.Status.BAD_REQUEST, detail);
    }

    Response.Status status() {
        return status;
    }
}
