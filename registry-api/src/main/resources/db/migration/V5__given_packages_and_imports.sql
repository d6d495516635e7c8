alter table build
    -- PUSH, UPLOAD, NPM or IMPORT. Only a push is sure to have a ref and a commit.
    add origin     text    not null default 'PUSH',
    alter ref drop not null,
    alter commit_id drop not null,
    -- Whether the admin sent it, which is consent to its npm name. A push's consent is in consented_commit.
    add consented  boolean not null default false,
    -- The dist-tag that npm publish asked for.
    add dist_tag   text,
    -- JSON: what the upstream registry says of the version that is to be imported.
    add upstream   text;

alter table library_version alter commit_id drop not null;

alter table library
    -- JSON: for each npm name, the dist-tags that were set. Previews' tags, and latest until it is set, are computed.
    add dist_tags        text not null default '{}',
    -- The upstream package whose new versions are imported, and which of them.
    add followed_package text,
    add followed_range   text,
    add follow_due       timestamptz,
    add follow_problem   text;

-- Several libraries may import one package. Only the rows of the library that owns a name are served.
alter table package_version
    drop constraint package_version_name_version_key,
    add unique (name, version, library_id);
