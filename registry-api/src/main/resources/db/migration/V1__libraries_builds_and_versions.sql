create table library (
    id           bigint generated always as identity primary key,
    name         text not null unique,
    -- The npm name that it last published.
    package_name text,
    last_build   integer not null,
    created_at   timestamptz not null
);

-- The refs that have been acted on. Whatever differs from the git repository is still to be built.
create table tracked_ref (
    id         bigint generated always as identity primary key,
    library_id bigint not null references library,
    name       text not null,
    commit_id  text not null,
    unique (library_id, name)
);

create table build (
    id           bigint generated always as identity primary key,
    library_id   bigint not null references library,
    number       integer not null,
    ref          text not null,
    commit_id    text not null,
    -- A release's version, or preview-<branch slug>.
    version      text not null,
    preview      boolean not null,
    status       text not null,
    source_tree  text,
    docs_tree    text,
    -- JSON: diagnostics, timings and counts.
    report       text not null,
    created_at   timestamptz not null,
    converted_at timestamptz,
    finished_at  timestamptz,
    unique (library_id, number)
);
create index build_by_version on build (library_id, version);
create index build_unfinished on build (library_id) where finished_at is null;

-- Events that are committed and not yet in Kafka.
create table outbox (
    id       bigint generated always as identity primary key,
    build_id bigint not null references build,
    topic    text not null,
    library  text not null,
    payload  text not null
);

create table dead_letter (
    id         bigint generated always as identity primary key,
    -- Topic, partition, offset and time of the record, so that a second delivery adds no row.
    origin     text not null unique,
    topic      text not null,
    payload    text not null,
    reason     text not null,
    library    text,
    build      integer,
    created_at timestamptz not null
);

-- What is served. A release's row is written once; a preview's follows its branch.
create table library_version (
    id           bigint generated always as identity primary key,
    library_id   bigint not null references library,
    name         text not null,
    -- Orders releases as semver does. Null for a preview.
    sort_key     text collate "C",
    stable       boolean not null,
    commit_id    text not null,
    docs_tree    text not null,
    -- Both are null until a preview's first package is built.
    bundle_tree  text,
    npm_version  text,
    published_at timestamptz not null,
    unique (library_id, name)
);
create index library_version_in_order on library_version (library_id, sort_key);

-- Every tarball, including a preview's earlier ones, which lockfiles may name.
create table package_version (
    id           bigint generated always as identity primary key,
    library_id   bigint not null references library,
    name         text not null,
    version      text not null,
    -- The release or preview that it was built for.
    built_for    text not null,
    manifest     text not null,
    tarball      text not null,
    integrity    text not null,
    shasum       text not null,
    published_at timestamptz not null,
    unique (name, version)
);

create table component_version (
    id          bigint generated always as identity primary key,
    version_id  bigint not null references library_version on delete cascade,
    library_id  bigint not null references library,
    version     text not null,
    sort_key    text collate "C",
    position    integer not null,
    name        text not null,
    tag         text not null,
    folder      text not null,
    fingerprint text not null,
    -- JSON: the component as built.
    record      text not null,
    search_text text not null,
    -- These three follow from the release before, and are rewritten when an earlier one arrives late.
    added_in    text,
    changed_in  text,
    bump        text not null,
    unique (version_id, name)
);
create index component_version_history on component_version (library_id, name, sort_key) where bump <> 'NONE';
