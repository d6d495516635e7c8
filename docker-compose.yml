# Set NUTHATCH_ADMIN_TOKEN, NUTHATCH_SECRET_KEY and POSTGRES_PASSWORD, in the environment or in .env, and run: docker compose up -d
# Add --profile monitoring for Prometheus and Grafana. See docs/deploying.md.
services:
  registry-api:
    build: { context: ., dockerfile: infra/docker/Dockerfile, target: registry-api }
    init: true
    restart: unless-stopped
    logging: { driver: '${NUTHATCH_LOG_DRIVER:-local}' }
    ports: ['${NUTHATCH_LISTEN:-127.0.0.1:8080}:8080']
    environment:
      KAFKA_BOOTSTRAP_SERVERS: kafka:9092
      NUTHATCH_BLOB_DIR: /data/blobs
      NUTHATCH_GIT_DIR: /data/git
      NUTHATCH_ADMIN_TOKEN: ${NUTHATCH_ADMIN_TOKEN:?Set it to a long random text}
      NUTHATCH_SECRET_KEY: ${NUTHATCH_SECRET_KEY:-}
      NUTHATCH_PUBLIC_URL: ${NUTHATCH_PUBLIC_URL:-}
      NUTHATCH_NPM_UPSTREAM: ${NUTHATCH_NPM_UPSTREAM:-}
      NUTHATCH_NPM_UPSTREAM_TOKEN: ${NUTHATCH_NPM_UPSTREAM_TOKEN:-}
      NUTHATCH_PARTITIONS:
      NUTHATCH_AUDIT_LIFE:
      NUTHATCH_SIGN_IN_PROXIES:
      NUTHATCH_OIDC_ISSUER:
      NUTHATCH_OIDC_CLIENT_ID:
      NUTHATCH_OIDC_CLIENT_SECRET:
      NUTHATCH_OIDC_ADMINS:
      NUTHATCH_OIDC_WRITERS:
      NUTHATCH_OIDC_READERS:
      NUTHATCH_OIDC_GROUPS_CLAIM:
      NUTHATCH_OIDC_USER_INFO:
      NUTHATCH_OIDC_SCOPES:
      NUTHATCH_OIDC_SESSION_LIFE:
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/postgres
      QUARKUS_DATASOURCE_USERNAME: postgres
      QUARKUS_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?Set it to a long random text}
      NUTHATCH_WORK_DIR: /data/work
      NUTHATCH_PREVIEW_LIFE:
      NUTHATCH_BUILD_LIFE:
      NUTHATCH_BLOB_GRACE:
      NUTHATCH_NPM_CACHE_MIB:
    volumes: ['blobs:/data/blobs', 'git:/data/git']
    depends_on:
      kafka: { condition: service_healthy }
      postgres: { condition: service_healthy }

  doc-converter:
    build: { context: ., dockerfile: infra/docker/Dockerfile, target: doc-converter }
    init: true
    restart: unless-stopped
    logging: { driver: '${NUTHATCH_LOG_DRIVER:-local}' }
    environment:
      KAFKA_BOOTSTRAP_SERVERS: kafka:9092
      NUTHATCH_BLOB_DIR: /data/blobs
      NUTHATCH_WORK_DIR: /data/work
      NUTHATCH_CACHE_LIFE:
      NUTHATCH_CACHE_MIB:
    volumes: ['blobs:/data/blobs']
    depends_on:
      kafka: { condition: service_healthy }

  bundle-builder:
    build: { context: ., dockerfile: infra/docker/Dockerfile, target: bundle-builder }
    init: true
    restart: unless-stopped
    logging: { driver: '${NUTHATCH_LOG_DRIVER:-local}' }
    environment:
      KAFKA_BOOTSTRAP_SERVERS: kafka:9092
      NUTHATCH_BLOB_DIR: /data/blobs
      NUTHATCH_WORK_DIR: /data/work
      NUTHATCH_CACHE_DIR: /data/cache
      NUTHATCH_CACHE_LIFE:
      NUTHATCH_CACHE_MIB:
      npm_config_registry: ${NUTHATCH_NPM_UPSTREAM:-}
      NUTHATCH_NPM_UPSTREAM: ${NUTHATCH_NPM_UPSTREAM:-}
      NUTHATCH_NPM_UPSTREAM_TOKEN: ${NUTHATCH_NPM_UPSTREAM_TOKEN:-}
    volumes: ['blobs:/data/blobs', 'cache:/data/cache']
    depends_on:
      kafka: { condition: service_healthy }

  kafka:
    image: apache/kafka:4.1.0
    restart: unless-stopped
    logging: { driver: '${NUTHATCH_LOG_DRIVER:-local}' }
    environment:
      KAFKA_NODE_ID: '1'
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_NUM_PARTITIONS: '6'
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: '1'
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: '0'
      # With no second copy, a record is safe only once it is on the disk.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: '1'
    volumes: ['kafka:/var/lib/kafka/data']
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, 'localhost:9092', --list]
      interval: 20s
      timeout: 20s
      start_period: 1m

  postgres:
    image: postgres:17
    user: postgres
    restart: unless-stopped
    logging: { driver: '${NUTHATCH_LOG_DRIVER:-local}' }
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it to a long random text}
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1]
      interval: 5s
      start_period: 1m

  prometheus:
    image: prom/prometheus:v3.5.0
    profiles: [monitoring]
    restart: unless-stopped
    logging: { driver: '${NUTHATCH_LOG_DRIVER:-local}' }
    ports: ['127.0.0.1:9090:9090']
    volumes: ['./infra/prometheus:/etc/prometheus:ro', 'prometheus:/prometheus']

  grafana:
    image: grafana/grafana:12.1.0
    profiles: [monitoring]
    restart: unless-stopped
    logging: { driver: '${NUTHATCH_LOG_DRIVER:-local}' }
    ports: ['127.0.0.1:3000:3000']
    environment:
      # Anyone who reaches the port may look, and there is no account with a default password.
      GF_AUTH_ANONYMOUS_ENABLED: 'true'
      GF_SECURITY_DISABLE_INITIAL_ADMIN_CREATION: 'true'
    volumes: ['./infra/grafana:/etc/grafana/provisioning:ro']

volumes:
  blobs:
  git:
  cache:
  kafka:
  postgres:
  prometheus:
