package dev.nuthatch.impact.inventory;

/**
 * A line of an app.
 *
 * @param file relative to the app's folder, with forward slashes
 * @param line from 1
 */
public record Place(String file, int line) {
    public String describe() {
        return file + ":" + line;
    }
}
