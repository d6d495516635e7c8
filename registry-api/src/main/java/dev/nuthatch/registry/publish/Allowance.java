package dev.nuthatch.registry.publish;

import dev.nuthatch.registry.web.Problem;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** A stream that refuses to give more than so many bytes. Closing it leaves its source open. */
final class Allowance extends ProxyInputStream {
    private long left;
    private String refusal;

    Allowance(InputStream source, long bytes, String refusal) {
        super(CloseShieldInputStream.wrap(source));
        this.left = bytes;
        this.refusal = refusal;
    }

    /** Replaces what is left, and returns that. */
    long allow(long bytes, String newRefusal) {
        long former = left;
        left = bytes;
        refusal = newRefusal;
        return former;
    }

    @Override
    protected void afterRead(int count) {
        left -= Math.max(0, count);
        if (left < 0) {
            throw new Problem(Response.Status.REQUEST_ENTITY_TOO_LARGE, refusal);
        }
    }
}
