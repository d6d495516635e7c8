-- npm names that the admin lets the library take, whatever the upstream registry has. JSON.
alter table library add allowed_packages text not null default '[]';

-- Commits whose package may take its npm name without a check: those that the admin pushed.
create table consented_commit (
    library_id bigint not null references library,
    commit_id  text not null,
    primary key (library_id, commit_id)
);
-- Builds that were accepted before names were checked end as they would have then.
insert into consented_commit select distinct library_id, commit_id from build where finished_at is null;

-- A new library of the same name numbers its builds on from here, so that no late event of the old one is taken for its own.
create table deleted_library (
    name       text primary key,
    last_build integer not null
);

-- An event that cancels a build outlives the build's row.
alter table outbox alter build_id drop not null;

alter table package_version
    -- A preview's. A release's is on library_version.
    add deprecation  text,
    -- Whether the range that an app saved for another branch's preview matches this one.
    add shares_range boolean not null default false;

-- Previews had the versions 0.0.0-preview-<slug>.<build>, so the caret range of one matches every branch that sorts later.
update package_version p
set shares_range = true,
    deprecation  = 'This is a build of ' || built_for || ', and an update may have put it in place of another branch''s. '
                       || 'Push the branch that you want again, and install its preview by its dist-tag'
where built_for like 'preview-%'
  and exists (select from build b
              where b.library_id = p.library_id and b.preview and b.status not in ('FAILED', 'SUPERSEDED')
                and b.version < p.built_for collate "C");
