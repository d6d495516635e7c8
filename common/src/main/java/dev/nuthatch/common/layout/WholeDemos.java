package dev.nuthatch.common.layout;

import dev.nuthatch.common.source.SourceTree;
import java.util.List;

/** Finds the demos that show a component on their own. */
final class WholeDemos {
    private WholeDemos() {}

    /** {@code demo.vue} or {@code demo/index.vue}, which gather the others; failing those, all of {@code demo/*.vue}. */
    static List<String> in(SourceTree source, String directory) {
        return source.find(directory + "/demo", "vue")
                .or(() -> source.find(directory + "/demo/index", "vue"))
                .map(List::of)
                .orElseGet(() -> source.filesIn(directory + "/demo").stream()
                        .filter(path -> path.endsWith(".vue"))
                        .toList());
    }
}
