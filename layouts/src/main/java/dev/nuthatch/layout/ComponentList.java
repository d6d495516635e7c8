package dev.nuthatch.layout;

import java.util.List;

/** A file in which a layout lists its components. It is changed by inserting text, so the rest stays byte for byte. */
public interface ComponentList {
    /** @param title its name in Chinese */
    record Item(String name, String title, String description, String category, String author, boolean hasIndex) {}

    record Insertion(int offset, String text) {}

    List<String> categories();

    boolean has(String name);

    /** Throws {@link IllegalArgumentException}, with a message for the user, if there is no place for the item. */
    Insertion adding(Item item);
}
