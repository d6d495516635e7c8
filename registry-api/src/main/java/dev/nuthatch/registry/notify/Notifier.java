package dev.nuthatch.registry.notify;

import dev.nuthatch.registry.build.BuildListener;
import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.BuildStatus;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.PublicUrls;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Queues deliveries in the transaction of the build, so that none is lost and none tells of what was rolled back. */
@Singleton
class Notifier implements BuildListener {
    private final Deliveries deliveries;
    private final Builds builds;
    private final RegistrySettings settings;

    Notifier(Deliveries deliveries, Builds builds, RegistrySettings settings) {
        this.deliveries = deliveries;
        this.builds = builds;
        this.settings = settings;
    }

    @Override
    public void startedOrEnded(LibraryRow library, BuildRow build) {
        if (library.notifyUrl != null) {
            add(library, DeliveryRow.Channel.WEBHOOK, build);
        }
        if (library.forge != null && build.commitId != null) {
            add(library, DeliveryRow.Channel.STATUS, build);
            if (build.status == BuildStatus.SUPERSEDED) {
                // Branches at one commit share its status, and one that moved on must not spoil the other's.
                builds.find(
                                "libraryId = ?1 and commitId = ?2 and preview = true and version <> ?3 and status <> SUPERSEDED order by number desc",
                                library.id,
                                build.commitId,
                                build.version)
                        .firstResultOptional()
                        .ifPresent(other -> add(library, DeliveryRow.Channel.STATUS, other));
            }
        }
    }

    private void add(LibraryRow library, DeliveryRow.Channel channel, BuildRow build) {
        Optional<PublicUrls> urls = settings.publicUrl()
                .map(url -> url.toString().replaceFirst("/+$", ""))
                .or(() -> Optional.ofNullable(library.adminUrl))
                .map(PublicUrls::new);
        deliveries.add(library, channel, Notice.of(library, build, urls));
    }
}
