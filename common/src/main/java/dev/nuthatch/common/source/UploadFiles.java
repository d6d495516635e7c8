package dev.nuthatch.common.source;

/** The paths in the gzipped tar archive that {@code nuthatch publish} sends to a registry. */
public final class UploadFiles {
    /** Comes before the path of each of the library's files and symbolic links. */
    public static final String SOURCE = "source/";

    /** The given package, if there is one. */
    public static final String PACKAGE = "package.tgz";

    private UploadFiles() {}
}
