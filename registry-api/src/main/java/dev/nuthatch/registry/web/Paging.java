package dev.nuthatch.registry.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.QueryParam;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The {@code limit} and {@code cursor} of a list. A cursor holds the key of the last item given, so a list may grow while it is read. */
public class Paging {
    private static final int USUAL_LIMIT = 200;
    private static final int HIGHEST_LIMIT = 1000;
    private static final String MARK = "after:";

    @Parameter(description = "How many items to give, from 1 to 1000; 200 if left out")
    @QueryParam("limit")
    @Nullable
    String limit;

    @Parameter(description = "The next of the page before")
    @QueryParam("cursor")
    @Nullable
    String cursor;

    /** A number in a path; {@code subject} names it in the refusal. */
    public static int number(String text, String subject) {
        if (!text.matches("\\d{1,9}")) {
            throw Problem.badRequest(subject + " has up to 9 digits");
        }
        return Integer.parseInt(text);
    }

    /** How many rows to fetch: one more than is given, to learn whether there is a next page. */
    public int rowsToFetch() {
        if (limit == null) {
            return USUAL_LIMIT + 1;
        }
        if (!limit.matches("[1-9]\\d{0,3}") || Integer.parseInt(limit) > HIGHEST_LIMIT) {
            throw Problem.badRequest("limit must be a whole number from 1 to " + HIGHEST_LIMIT);
        }
        return Integer.parseInt(limit) + 1;
    }

    public Optional<String> after() {
        return Optional.ofNullable(cursor).map(text -> {
            String key = text.matches("([\\w-]{4})*([\\w-]{2,3})?")
                    ? new String(Base64.getUrlDecoder().decode(text), UTF_8)
                    : "";
            if (!key.startsWith(MARK) || key.indexOf('\0') >= 0) {
                throw badCursor();
            }
            return key.substring(MARK.length());
        });
    }

    public Optional<Integer> afterNumber() {
        return after().map(key -> {
            if (!key.matches("\\d{1,9}")) {
                throw badCursor();
            }
            return Integer.valueOf(key);
        });
    }

    public <R, T> Items<T> page(List<R> rows, Function<R, ?> key, Function<R, T> view) {
        List<R> given = rows.subList(0, Math.min(rows.size(), rowsToFetch() - 1));
        String next = given.size() == rows.size()
                ? null
                : Base64.getUrlEncoder()
                        .withoutPadding()
                        .encodeToString((MARK + key.apply(given.get(given.size() - 1))).getBytes(UTF_8));
        return new Items<>(given.stream().map(view).toList(), next);
    }

    private static Problem badCursor() {
        return Problem.badRequest("cursor is not one that this list gave as next");
    }
}
