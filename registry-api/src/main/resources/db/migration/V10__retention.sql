-- Consent is recorded before its push is taken, so only its age tells whether it may still be needed.
alter table consented_commit add created_at timestamptz not null default now();
