package dev.nuthatch.registry.setup;

import dev.nuthatch.common.blob.BlobStore;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Makes the stores that are plain Java into beans. */
@Singleton
class Stores {

    @Produces
    @Singleton
    BlobStore blobs(RegistrySettings settings) {
        return BlobStore.durable(settings.blobDir());
    }
}
