package dev.nuthatch.infra.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nuthatch.common.blob.Shelf;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;

/** Keys as objects of a bucket. Credentials come from where the AWS SDK looks for them. */
final class S3Shelf implements Shelf {
    /** Far below the time that a blob stays readable in the trash, so what is remembered here can still be read. */
    private static final Duration REMEMBERED = Duration.ofMinutes(30);

    private final S3Client s3;
    private final String bucket;
    /** A build asks after thousands of blobs that the one before it wrote. */
    private final Cache<String, Boolean> present = Caffeine.newBuilder()
            .maximumSize(200_000)
            .expireAfterWrite(REMEMBERED)
            .build();

    S3Shelf(StoreSettings settings, String bucket) {
        S3ClientBuilder builder = S3Client.builder()
                .httpClientBuilder(UrlConnectionHttpClient.builder())
                .region(Region.of(settings.region()))
                // Many compatible servers do not know the newer checksums.
                .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED);
        builder.forcePathStyle(settings.pathStyle().orElse(settings.endpoint().isPresent()))
                .serviceConfiguration(options -> options.chunkedEncodingEnabled(
                        settings.chunkedEncoding().orElse(true)));
        settings.endpoint().ifPresent(builder::endpointOverride);
        this.s3 = builder.build();
        this.bucket = bucket;
    }

    @Override
    public boolean has(String key) {
        if (present.getIfPresent(key) == null) {
            call(
                            "find",
                            key,
                            () -> s3.headObject(
                                    request -> request.bucket(bucket).key(key)))
                    .ifPresent(found -> present.put(key, true));
        }
        return present.getIfPresent(key) != null;
    }

    @Override
    public Optional<byte[]> read(String key) {
        return call(
                "read",
                key,
                () -> s3.getObjectAsBytes(request -> request.bucket(bucket).key(key))
                        .asByteArrayUnsafe());
    }

    @Override
    public void write(String key, byte[] content) {
        call(
                "write",
                key,
                () -> s3.putObject(request -> request.bucket(bucket).key(key), RequestBody.fromBytes(content)));
        present.put(key, true);
    }

    @Override
    public void move(String from, String to) {
        call(
                        "move",
                        from,
                        () -> s3.copyObject(request -> request.sourceBucket(bucket)
                                .sourceKey(from)
                                .destinationBucket(bucket)
                                .destinationKey(to)))
                .ifPresent(copied -> delete(from));
    }

    @Override
    public void delete(String key) {
        present.invalidate(key);
        call(
                "delete",
                key,
                () -> s3.deleteObject(request -> request.bucket(bucket).key(key)));
    }

    @Override
    public List<Item> list(String folder) {
        return call(
                        "list",
                        folder,
                        () -> s3
                                .listObjectsV2Paginator(
                                        request -> request.bucket(bucket).prefix(folder + "/"))
                                .contents()
                                .stream()
                                .filter(object -> !object.key().endsWith("/"))
                                .map(object -> new Item(object.key(), object.lastModified()))
                                .toList())
                .orElse(List.of());
    }

    /** Empty if there is no such object. */
    private <T> Optional<T> call(String verb, String key, Supplier<T> request) {
        try {
            return Optional.of(request.get());
        } catch (NoSuchKeyException absent) {
            return Optional.empty();
        } catch (SdkException e) {
            throw new UncheckedIOException(
                    "Could not " + verb + " " + key + " in the bucket " + bucket + ": " + e.getMessage(),
                    new IOException(e));
        }
    }
}
