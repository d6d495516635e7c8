-- A version whose records come from an older reader is read again. These say how that has failed, if it has.
alter table library_version
    add reread_failures integer not null default 0,
    -- The build of Nuthatch that failed. Another starts its count again.
    add reread_code     text,
    add reread_problem  text;
