package dev.nuthatch.common.event;

import java.util.List;
import java.util.stream.Stream;

/** The Kafka topics. Each has a twin, ending in {@link #DEAD_LETTER}, for the records that could not be handled. */
public final class Topics {
    public static final String DOC_CHANGE = "doc-change";
    public static final String DOCS_CONVERTED = "docs-converted";
    public static final String RELEASE = "release";
    public static final String BUNDLE_BUILT = "bundle-built";
    public static final String DEAD_LETTER = "-dead-letter";

    private Topics() {}

    public static List<String> all() {
        return Stream.of(DOC_CHANGE, DOCS_CONVERTED, RELEASE, BUNDLE_BUILT)
                .flatMap(topic -> Stream.of(topic, topic + DEAD_LETTER))
                .toList();
    }
}
