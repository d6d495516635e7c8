-- Gives a library that has the release 1.0.0, with one component, the releases 1.<from>.0 to 1.<to>.0 with 100 components each.
-- A tenth of them change in each release. Pushing as many would take a quarter of an hour.
with made as (
    insert into library_version (library_id, name, sort_key, stable, commit_id, docs_tree, bundle_tree, npm_version, published_at)
    select library_id, '1.' || n || '.0', '#0011,#00' || length(n::text) || n || ',#0010~', true, commit_id, docs_tree, bundle_tree, npm_version, now()
    from library_version, generate_series(:from, :to) n
    where name = '1.0.0' and library_id = (select id from library where name = :library)
    returning *)
insert into component_version (version_id, library_id, version, sort_key, position, name, tag, folder, fingerprint, record, search_text, added_in, changed_in, bump)
select made.id, made.library_id, made.name, made.sort_key, n, c.name || n, c.tag || '-' || n, c.folder || n, c.fingerprint, c.record, c.search_text, '1.1.0', made.name,
       case when (made.id + n) % 10 = 0 then 'PATCH' else 'NONE' end
from made
join component_version c on c.library_id = made.library_id and c.version = '1.0.0'
cross join generate_series(1, 100) n;

analyze library_version, component_version;
