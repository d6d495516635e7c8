alter table token
    add expires_at   timestamptz,
    add last_used_at timestamptz;

-- Someone who signed in through the identity provider.
create table user_session (
    id           bigint generated always as identity primary key,
    -- SHA-256 of the secret in the browser's cookie.
    hash         text not null unique,
    user_name    text not null,
    -- JSON: those of the user's groups that the settings named at the sign-in.
    group_names  text not null,
    -- The provider's, if it has one. It holds the ID token, so it is encrypted with the secret in the cookie.
    sign_out_url text,
    expires_at   timestamptz not null
);

-- It has the library's name rather than a reference, so that it outlives the library.
create table audit_entry (
    id      bigint generated always as identity primary key,
    at      timestamptz not null,
    actor   text not null,
    action  text not null,
    library text,
    detail  text not null
);
create index audit_entry_by_library on audit_entry (library, id);
create index audit_entry_by_time on audit_entry (at);
