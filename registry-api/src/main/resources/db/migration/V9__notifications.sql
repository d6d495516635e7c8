-- Secrets are not encrypted here, since the database never sees the key. registry-api does that at its start.
alter table library
    -- GITHUB, GITLAB or GITEA: where commit statuses go. The next three override what follows from the remote.
    add forge            text,
    add forge_api_url    text,
    add forge_repository text,
    add forge_token      text,
    -- Where the outgoing webhook goes, and what signs it.
    add notify_url       text,
    add notify_secret    text,
    -- The URL at which the admin last reached the registry. Links use it if no public URL is configured.
    add admin_url        text;

-- Commit statuses and outgoing webhooks: those that wait to be sent, and the last that have ended.
create table delivery (
    id              bigint generated always as identity primary key,
    library_id      bigint not null references library on delete cascade,
    -- STATUS or WEBHOOK.
    channel         text not null,
    -- The commit, or else the version. Deliveries that share it are sent in order.
    subject         text not null,
    -- The same in every attempt, so that a receiver can tell a repeat.
    message_id      text not null,
    -- JSON: what is told.
    notice          text not null,
    -- PENDING, DELIVERED or FAILED.
    state           text not null,
    attempts        integer not null,
    -- When it is next to be tried. During an attempt, when that attempt counts as lost. Null once it has ended.
    due             timestamptz,
    response_status integer,
    problem         text,
    created_at      timestamptz not null,
    finished_at     timestamptz
);
create index delivery_by_library on delivery (library_id, id);
create index delivery_pending on delivery (library_id, channel, subject, id) where due is not null;
