package dev.nuthatch.infra.service;

import dev.nuthatch.common.blob.BlobStore;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.Readiness;

/** Makes the configured blob store a bean, and reports whether it can be written. */
@Singleton
class BlobStores {
    @Produces
    @Singleton
    BlobStore blobs(StoreSettings settings) {
        return settings.bucket()
                .map(bucket -> new BlobStore(new S3Shelf(settings, bucket)))
                .or(() -> settings.blobDir().map(BlobStore::durable))
                .orElseThrow(() -> new IllegalStateException("Set NUTHATCH_BLOB_DIR or NUTHATCH_S3_BUCKET"));
    }

    @Produces
    @Singleton
    @Readiness
    HealthCheck writable(BlobStore blobs) {
        return Probe.of("Blob store can be written", blobs::probe);
    }
}
