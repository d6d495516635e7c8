package dev.nuthatch.infra.devui;

import io.quarkus.deployment.IsDevelopment;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.devui.spi.JsonRPCProvidersBuildItem;
import io.quarkus.devui.spi.page.CardPageBuildItem;
import io.quarkus.devui.spi.page.Page;

/** Adds the card, and lets it call registry-api. */
public class NuthatchCard {
    /** By name, because registry-api depends on this extension. */
    private static final String CALLS = "dev.nuthatch.registry.ops.DevUiCalls";

    @BuildStep(onlyIf = IsDevelopment.class)
    CardPageBuildItem card() {
        CardPageBuildItem card = new CardPageBuildItem();
        card.addPage(Page.webComponentPageBuilder()
                .title("Builds")
                .icon("font-awesome-solid:gauge-high")
                .componentLink("qwc-nuthatch.js"));
        return card;
    }

    @BuildStep(onlyIf = IsDevelopment.class)
    JsonRPCProvidersBuildItem calls() throws ClassNotFoundException {
        return new JsonRPCProvidersBuildItem(
                Class.forName(CALLS, false, Thread.currentThread().getContextClassLoader()));
    }
}
