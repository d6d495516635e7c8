package dev.nuthatch.common.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.nuthatch.common.diagnostic.Diagnostic;
import java.util.regex.Pattern;

/** The few lines that Git LFS commits in place of a file, whose content it keeps on a server of its own. */
public final class LfsPointer {
    private static final int MOST_BYTES = 1024;
    private static final Pattern POINTER = Pattern.compile(
            "version https?://\\S++\\r?\\n(?:ext-\\S++ \\S++\\r?\\n)*+oid sha256:\\p{XDigit}{64}\\r?\\nsize \\d++\\s*+");

    private LfsPointer() {}

    public static boolean matches(byte[] content) {
        return content.length < MOST_BYTES
                && POINTER.matcher(new String(content, ISO_8859_1)).matches();
    }

    /** The error for a file that is needed and is only a pointer. */
    public static Diagnostic error(String path) {
        return Diagnostic.error(
                        "lfs-pointer", "The file is a Git LFS pointer, and its content is not in the repository")
                .at(path, 1)
                .withHint("Commit the file itself: run git lfs pull, remove its pattern from .gitattributes,"
                        + " and run git add --renormalize on it.");
    }
}
