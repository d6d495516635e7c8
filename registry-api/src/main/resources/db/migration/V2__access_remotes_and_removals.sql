alter table library
    add restricted        boolean not null default false,
    add gate              text    not null default 'WARN',
    add remote_url        text,
    add remote_credential text,
    add webhook_secret    text,
    add poll_seconds      integer not null default 300,
    -- When the remote is next to be fetched. A webhook sets it to now.
    add fetch_due         timestamptz,
    add fetched_at        timestamptz,
    add fetch_problem     text;

create table token (
    id         bigint generated always as identity primary key,
    library_id bigint not null references library,
    scope      text not null,
    label      text not null,
    -- SHA-256 of the token, which is random and too long to guess.
    hash       text not null unique,
    created_at timestamptz not null,
    revoked_at timestamptz
);

-- A name stays with its library even when all its tarballs were previews and have expired.
create table package_name (
    name       text primary key,
    library_id bigint not null references library
);
insert into package_name select distinct name, library_id from package_version;

alter table library_version add deprecation text;

alter table component_version
    -- The next release, if it lacks the component.
    add removed_in  text,
    -- JSON: the release that added each prop which came later than the component.
    add props_since text not null default '{}';

update component_version c
set removed_in = v.next_name
from (select id, lead(id) over w as next_id, lead(name) over w as next_name
      from library_version
      where sort_key is not null
      window w as (partition by library_id order by sort_key)) v
where c.version_id = v.id
  and v.next_id is not null
  and not exists (select from component_version n where n.version_id = v.next_id and n.name = c.name);

create index component_version_removals on component_version (library_id, name) where removed_in is not null;
create index component_version_additions on component_version (library_id, sort_key) where added_in = version;
