package dev.nuthatch.registry.source;

import java.util.regex.Pattern;

/** Keeps e-mail addresses from git out of pages and feeds. */
public final class People {
    /** Not a package at a version, as {@code vue@3.x} is, nor an image such as {@code logo@2x.png}. */
    private static final String ADDRESS =
            "(?<![\\w.+\\[\\]-])([\\w.+\\[\\]-]{1,64})@(?!v?\\d+\\.(?:\\d|x\\b)|\\dx\\.)(?:[\\w-]{1,63}\\.){1,8}[A-Za-z]{2,}";

    private static final Pattern BRACKETED = Pattern.compile(" ?<" + ADDRESS + ">");
    private static final Pattern BARE = Pattern.compile(ADDRESS);

    private People() {}

    /** An address after a name is dropped, and one that stands alone is cut to what comes before its {@code @}. */
    public static String withoutAddresses(String text) {
        return BARE.matcher(BRACKETED.matcher(text).replaceAll("")).replaceAll("$1");
    }
}
