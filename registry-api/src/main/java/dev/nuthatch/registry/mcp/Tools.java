package dev.nuthatch.registry.mcp;

import jakarta.inject.Singleton;

/** Passes each call to the class that answers it. */
@Singleton
class Tools implements Answers {
    private final Listings listings;
    private final Apis apis;
    private final Docs docs;

    Tools(Listings listings, Apis apis, Docs docs) {
        this.listings = listings;
        this.apis = apis;
        this.docs = docs;
    }

    @Override
    public String to(Tool tool, Arguments arguments) {
        return switch (tool) {
            case LIST_LIBRARIES -> listings.libraries(arguments);
            case SEARCH_COMPONENTS -> listings.search(arguments);
            case GET_COMPONENT_API -> apis.ofComponent(arguments);
            case GET_COMPONENT_DOCS -> docs.ofComponent(arguments);
            case GET_COMPONENT_EXAMPLES -> docs.examples(arguments);
            case GET_GUIDE -> docs.guide(arguments);
            case LIST_CHANGES -> apis.changes(arguments);
            case CHECK_SNIPPET -> apis.check(arguments);
        };
    }
}
