package dev.nuthatch.docs.markdown;

import org.commonmark.node.CustomBlock;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;

/** The place of {@code [[toc]]}, which is filled once the headings have their ids. */
final class Contents extends CustomBlock {
    static void convert(Paragraph paragraph) {
        if (paragraph.getFirstChild() instanceof Text text
                && text.getNext() == null
                && text.getLiteral().matches("(?i)\\[\\[toc]]|\\[toc]")) {
            paragraph.insertAfter(new Contents());
            paragraph.unlink();
        }
    }
}
