package dev.nuthatch.registry.notify;

import dev.nuthatch.registry.library.ForgeRepository;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.library.LibrarySecret;
import dev.nuthatch.registry.secret.Keyring;
import dev.nuthatch.registry.secret.UnreadableSecretException;
import dev.nuthatch.registry.setup.DatabaseAway;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jboss.logging.Logger;

/**
 * Sends the deliveries that are due, with no transaction open meanwhile. A receiver has at most one of the threads, and
 * gives it up after a failure, so one that is down does not hold up the rest.
 */
@Singleton
class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final int AT_ONCE = 8;

    private final Deliveries deliveries;
    private final Libraries libraries;
    private final Keyring keys;
    private final Courier courier = new Courier(Courier.TIMEOUT);
    private final Set<Deliveries.Receiver> running = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE, work -> new Thread(work, "notifier"));

    Dispatcher(Deliveries deliveries, Libraries libraries, Keyring keys) {
        this.deliveries = deliveries;
        this.libraries = libraries;
        this.keys = keys;
    }

    @Scheduled(
            every = "1s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = DatabaseAway.class)
    void startThoseDue() {
        for (Deliveries.Receiver receiver : deliveries.waiting()) {
            if (running.add(receiver)) {
                threads.execute(() -> serve(receiver));
            }
        }
    }

    void stop(@Observes ShutdownEvent stopping) {
        threads.shutdownNow();
    }

    private void serve(Deliveries.Receiver receiver) {
        try {
            boolean delivered = true;
            while (delivered) {
                delivered = sendNext(receiver);
            }
            deliveries.prune(receiver.libraryId());
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            LOG.error("A notification will be tried again later", e);
        } finally {
            running.remove(receiver);
        }
    }

    /** Returns whether the receiver took one. */
    private boolean sendNext(Deliveries.Receiver receiver) throws InterruptedException {
        DeliveryRow delivery = deliveries.claim(receiver).orElse(null);
        LibraryRow library = delivery == null
                ? null
                : QuarkusTransaction.requiringNew().call(() -> libraries.findById(receiver.libraryId()));
        if (delivery == null || library == null) {
            return false;
        }
        Attempt attempt = attempt(library, delivery);
        deliveries.record(delivery, attempt);
        if (attempt.problem() != null) {
            LOG.warnf("Sending a %s of %s: %s", delivery.channel.label(), library.name, attempt.problem());
        }
        return attempt.problem() == null;
    }

    /** The address and the secret are today's, so that a retry follows a corrected setting. */
    private Attempt attempt(LibraryRow library, DeliveryRow delivery) throws InterruptedException {
        try {
            Optional<Message> message = switch (delivery.channel) {
                case STATUS ->
                    ForgeRepository.of(library)
                            .flatMap(repository -> token(library, repository)
                                    .map(token -> new StatusMessage(
                                            repository,
                                            token,
                                            delivery.readNotice().data())));
                case WEBHOOK ->
                    Optional.ofNullable(library.notifyUrl)
                            .flatMap(url -> LibrarySecret.NOTIFY_SECRET
                                    .read(library, keys)
                                    .map(secret ->
                                            new WebhookMessage(url, secret, delivery.messageId, delivery.notice)));
            };
            return message.isPresent()
                    ? courier.send(message.get())
                    : Attempt.unanswered(DeliveryRow.State.FAILED, "It was turned off before this could be sent");
        } catch (UnreadableSecretException e) {
            return Attempt.unanswered(DeliveryRow.State.PENDING, String.valueOf(e.getMessage()));
        }
    }

    private Optional<String> token(LibraryRow library, ForgeRepository repository) {
        if (library.forgeToken != null || !repository.isRemotesServer()) {
            return LibrarySecret.FORGE_TOKEN.read(library, keys);
        }
        return LibrarySecret.REMOTE_CREDENTIAL
                .read(library, keys)
                .map(credential -> credential.substring(credential.indexOf(':') + 1));
    }
}
