package dev.nuthatch.docs.page;

import dev.nuthatch.common.text.DecodedText;
import java.util.Optional;

/** What a page can learn about the files around it. Nothing else affects its conversion. */
public interface Surroundings {

    enum Question {
        /** Takes a path; gives the URL of the page that this file or folder becomes. */
        PAGE_OF_FILE,
        /** Takes a route that ends in a page's name; gives its URL. */
        PAGE_NAMED,
        /** Takes a URL path that starts with a slash; gives the path of the file that the library's own site has there. */
        FILE_AT_URL,
        /** Takes a path; gives the URL at which the file is served. */
        FILE_URL,
        /** Takes a component's folder name, and after a space any group of an include; gives the folder of its demos. */
        DEMO_FOLDER,
        /** Takes the path that is wanted from it, if any; gives the folder of the docs' sources, for which {@code @/} stands. */
        DOCS_FOLDER,
        /** Takes the name of a tag; gives what it means, as {@code TagMeaning.toAnswer} writes it. */
        TAG,
        /** Takes a name; gives the docs' demo files that it fits, one on a line. */
        DEMOS_NAMED,
        /** Takes a page's file; gives the files of the stories that the page shows, one on a line. */
        STORIES,
        /** Takes a page's file; gives the ids of the headings that a site may add to it, one on a line. */
        ADDED_HEADINGS,
        /** Gives which of a dumi site's JSX code blocks are demos, {@code all} or {@code marked}; nothing for another site. */
        DUMI_BLOCKS,
        /** Takes a path; gives the hash of the file. */
        FILE_HASH
    }

    /** URLs are relative to the page, or in a site to its locale's folder. */
    Optional<String> ask(Question question, String subject);

    /** A file for which {@link Question#FILE_HASH} has an answer. */
    DecodedText read(String path);

    /** Whether a file for which {@link Question#FILE_HASH} has an answer holds a Git LFS pointer and not its content. */
    default boolean isLfsPointer(String path) {
        return false;
    }
}
