package dev.nuthatch.registry.notify;

import java.net.http.HttpHeaders;
import java.util.Map;

/** A POST of JSON, and what its receiver's refusals mean. */
interface Message {
    String url();

    Map<String, String> headers();

    String body();

    /** What no error may quote. */
    String secret();

    /** What becomes of the delivery after an answer of 400 or more. */
    DeliveryRow.State afterRefusal(int status, HttpHeaders headers, String body);
}
