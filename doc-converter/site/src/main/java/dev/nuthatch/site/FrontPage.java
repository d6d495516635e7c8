package dev.nuthatch.site;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The page at a registry's root, which leads to the site of each library. */
public final class FrontPage {

    /** {@code version} is what its site opens on; empty until it has one. */
    public record Listed(String name, String description, String version) {}

    private FrontPage() {}

    /** {@code remote} is the git URL that a new library would have. */
    public static SiteFile of(List<Listed> libraries, String remote) {
        return SiteFile.own(
                "index.html",
                Resources.render(
                        "front",
                        Map.of("libraries", libraries, "remote", remote, "assetVersion", Resources.ASSET_VERSION)));
    }

    /** A file that the page links to, by its name in {@code assets}. */
    public static Optional<SiteFile> asset(String name) {
        if (name.equals("theme.css")) {
            return Optional.of(SiteFile.own(name, BrandColors.css(null)));
        }
        return Optional.of(name)
                .filter(Resources.ASSETS::contains)
                .map(known -> SiteFile.own(known, Resources.asset(known)));
    }
}
