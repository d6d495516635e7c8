# One image for each service, chosen with --target. The context is the root of the checkout.
FROM node:22-bookworm-slim AS build
RUN apt-get update && apt-get install -y --no-install-recommends openjdk-17-jdk-headless maven
WORKDIR /source
COPY . .
RUN mvn -B -Dquick -pl registry-api,doc-converter/service,bundle-builder/service -am package

# bundle-builder needs npm to install its compilers. With one base, the three images share their layers.
FROM node:22-bookworm-slim AS service
RUN apt-get update && apt-get install -y --no-install-recommends openjdk-17-jre-headless ca-certificates curl \
    && rm -rf /var/lib/apt/lists/* \
    && install -d -o node -g node /data/blobs /data/git /data/work /data/cache
USER node
WORKDIR /app
ENV LC_ALL=C.UTF-8 QUARKUS_HTTP_HOST=0.0.0.0 QUARKUS_HTTP_PORT=8080
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=10s --start-period=5m CMD ["curl", "-fsS", "http://127.0.0.1:8080/q/health"]
ENTRYPOINT ["java", "-XX:+ExitOnOutOfMemoryError", "-XX:+UseSerialGC", "-Xmx1g", "-jar", "quarkus-run.jar"]

FROM service AS doc-converter
COPY --from=build /source/doc-converter/service/target/quarkus-app .

FROM service AS bundle-builder
# Here it is kept within NUTHATCH_CACHE_MIB.
ENV npm_config_cache=/data/cache/npm-downloads
COPY --from=build /source/bundle-builder/service/target/quarkus-app .

FROM service AS registry-api
ENV NUTHATCH_WORK_DIR=/data/work
COPY --from=build /source/registry-api/target/quarkus-app .
