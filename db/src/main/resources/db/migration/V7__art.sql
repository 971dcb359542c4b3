-- Sums up the measures in force in the audit log.
alter table level add column art_removed boolean not null default false;

-- Uploaded archives and the images in them, each once however many packs hold it.
create table art_file (
    sha256 text primary key,
    content bytea not null
);
alter table art_file alter column content set storage external;

-- A version has at most one pack that is ready, and one newer upload that is pending or rejected.
create table art_pack (
    id bigint generated always as identity primary key,
    version_id bigint not null references level_version on delete cascade,
    status text not null check (status in ('pending', 'ready', 'rejected')),
    reason text,
    -- Null for a starter pack, which the verifier paints, and for a rejected one.
    upload text,
    manifest json,
    warnings json not null default '[]',
    thumbnail bytea
);
create unique index art_pack_version on art_pack (version_id, (status = 'ready'));

create table art_pack_file (
    pack_id bigint not null references art_pack on delete cascade,
    sha256 text not null references art_file,
    -- An image is served, and an archive is not.
    served boolean not null,
    primary key (pack_id, sha256)
);
create index art_pack_file_hash on art_pack_file (sha256);

-- A file goes with the last pack that holds it, however that pack goes. Adding a file takes the same lock.
create function drop_unused_art() returns trigger language plpgsql as $$
begin
    perform pg_advisory_xact_lock(hashtextextended('art files', 0));
    delete from art_file where sha256 = old.sha256 and not exists (select from art_pack_file where sha256 = old.sha256);
    return null;
end $$;
create trigger drop_unused_art after delete on art_pack_file for each row execute function drop_unused_art();

create table art_job (like quick_job including all);
create or replace view job as
    select * from quick_job union all select * from solver_job union all select * from background_job
    union all select * from art_job;

-- The packs that players get.
create view shown_art as
    select p.* from art_pack p join level_version v on v.id = p.version_id join level l on l.id = v.level_id
    where p.status = 'ready' and not l.art_removed;
