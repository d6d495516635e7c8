package dev.nuthatch.registry.web;

import jakarta.ws.rs.core.Response;

/** A request that cannot be met, told to the client as an RFC 9457 problem. */
public final class Problem extends RuntimeException {
    private record Status(int getStatusCode, String getReasonPhrase) implements Response.StatusType {
        @Override
        public Response.Status.Family getFamily() {
            return Response.Status.Family.familyOf(getStatusCode);
        }
    }

    private final Response.StatusType status;

    public Problem(Response.StatusType status, String detail) {
        super(detail, null, false, false);
        this.status = status;
    }

    /** For a status that {@link Response.Status} lacks. */
    public Problem(int code, String title, String detail) {
        this(new Status(code, title), detail);
    }

    public static Problem notFound(String detail) {
        return new Problem(Response.Status.NOT_FOUND, detail);
    }

    public static Problem badRequest(String detail) {
        return new Problem(Response.Status.BAD_REQUEST, detail);
    }

    public Response.StatusType status() {
        return status;
    }
}
