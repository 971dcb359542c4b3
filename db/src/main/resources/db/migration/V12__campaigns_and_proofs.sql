-- Each game's starter campaign is a built-in collection of the system account.
alter table collection drop constraint collection_built_in_check;
alter table collection add check (built_in in ('favourites', 'play-later') or built_in like '%-campaign');
create index collection_shared on collection (created_at) where shared;

-- What the run that proved a board achieved. The metrics of older boards are null until a job has had them replayed.
create table proof (
    board_id bigint primary key references level_version on delete cascade,
    metrics json,
    -- False if the solver found it, or if that is not known.
    by_author boolean not null
);
insert into proof (board_id, by_author) select distinct coalesce(same_board_as, id), false from level_version where status = 'published';
create index proof_unmeasured on proof (board_id) where metrics is null;
