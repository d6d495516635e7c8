package dev.nuthatch.registry.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.Mutator;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Requests for the code that only parses them. */
public final class Requests {
    private Requests() {}

    public static HttpServerRequest with(Map<String, String> given) {
        MultiMap headers = MultiMap.caseInsensitiveMultiMap();
        given.forEach((name, value) -> headers.add(name, value.replaceAll("\\p{Cntrl}", "")));
        return (HttpServerRequest) Proxy.newProxyInstance(
                Requests.class.getClassLoader(),
                new Class<?>[] {HttpServerRequest.class},
                (request, method, arguments) -> switch (method.getName()) {
                    case "headers" -> headers;
                    case "getHeader" -> headers.get((CharSequence) arguments[0]);
                    default -> throw new UnsupportedOperationException(method.getName());
                });
    }

    /** Fuzzes a parser that may refuse its input, but only as the client's mistake. */
    public static void fuzz(List<String> tokens, Consumer<Mutator> parse) {
        AtomicInteger accepted = new AtomicInteger();
        Mutator.fuzz(1000, tokens, random -> {
            try {
                parse.accept(random);
                accepted.incrementAndGet();
            } catch (Problem refusal) {
                assertThat(refusal.status().getStatusCode()).isBetween(400, 499);
            }
        });
        assertThat(accepted).as("inputs that got past the first check").hasPositiveValue();
    }
}
