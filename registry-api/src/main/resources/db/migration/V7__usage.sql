-- Each app's last report, with a row for each of the library's packages that it uses.
create table app_usage (
    id           bigint generated always as identity primary key,
    library_id   bigint not null references library,
    app          text not null,
    package_name text not null,
    -- The version that the app has, and the release or preview that this was built for.
    npm_version  text not null,
    built_for    text not null,
    -- JSON, and its SHA-256.
    inventory    text not null,
    hash         text not null,
    reported_at  timestamptz not null,
    unique (library_id, app, package_name)
);

-- JSON: the apps and lines that a build would hit. It is apart from the build's report, which all readers may see.
create table build_hits (
    build_id bigint primary key references build on delete cascade,
    hits     text not null
);
