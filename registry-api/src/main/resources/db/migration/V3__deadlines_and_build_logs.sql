alter table build
    -- When its stage is overdue. Null while its event is still in the outbox.
    add deadline timestamptz,
    add retries  integer not null default 0,
    add log      text    not null default '';

update build set deadline = now() where finished_at is null and id not in (select build_id from outbox);
