package dev.nuthatch.infra.service;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;

/** Where the blob store is: {@code NUTHATCH_S3_BUCKET} if that is set, and otherwise {@code NUTHATCH_BLOB_DIR}. */
@ConfigMapping(prefix = "nuthatch")
public interface StoreSettings {
    Optional<Path> blobDir();

    @WithName("s3.bucket")
    Optional<String> bucket();

    /** Of a server other than Amazon's. */
    @WithName("s3.endpoint")
    Optional<URI> endpoint();

    @WithName("s3.region")
    @WithDefault("us-east-1")
    String region();

    /** Whether the bucket is named in the path rather than in the host. By default it is, if there is an endpoint. */
    @WithName("s3.path-style")
    Optional<Boolean> pathStyle();

    /** Whether uploads are signed in chunks, as they are by default. Some compatible servers refuse that. */
    @WithName("s3.chunked-encoding")
    Optional<Boolean> chunkedEncoding();
}
