-- A board is a level's exact playable content, whichever versions hold it. It has the id of the first of them.
alter table level_version add column same_board_as bigint references level_version on delete cascade;
create index level_version_same_board on level_version (same_board_as) where same_board_as is not null;

create temporary table twin on commit drop as
    select * from (
        select id, number,
            first_value(id) over (partition by level_id, content::jsonb - 'title' - 'description' - 'tags' order by number) as board
        from level_version
        where (level_id, fingerprint) in (select level_id, fingerprint from level_version group by 1, 2 having count(*) > 1)) versions
    where id <> board;
update level_version v set same_board_as = twin.board from twin where twin.id = v.id;

-- The board of the newest published version.
alter table level rename column published_id to board_id;
update level set board_id = twin.board from twin where twin.id = level.board_id;

-- Runs, leaderboards, par and hints now belong to a board, and what later versions of one had earned joins the first's.
alter table run rename column version_id to board_id;
alter table best_run rename column version_id to board_id;
alter table milestone rename column version_id to board_id;
alter table analysis rename column version_id to board_id;
alter table hint_taken rename column version_id to board_id;

-- The version that it was played in. Null stands for the first with its board.
alter table run add column version_number integer;

-- A player may have sent one solution to two versions. Both runs stay, and the later one's hash is made to differ.
update run set solution_hash = solution_hash || ' ' || id where id in (
    select id from (
        select r.id, row_number() over (partition by coalesce(twin.board, r.board_id), r.player_id, r.solution_hash order by r.id) as place
        from run r left join twin on twin.id = r.board_id
        where r.board_id in (select id from twin union select board from twin)) sent
    where place > 1);
update run set board_id = twin.board, version_number = twin.number from twin where twin.id = run.board_id;

insert into best_run
    select distinct on (twin.board, metric, player_id) twin.board, metric, player_id, score, run_id
    from best_run join twin on twin.id = board_id order by twin.board, metric, player_id, score, run_id
    on conflict (player_id, board_id, metric) do update set score = excluded.score, run_id = excluded.run_id
    where (excluded.score, excluded.run_id) < (best_run.score, best_run.run_id);
delete from best_run where board_id in (select id from twin);

update milestone set board_id = twin.board from twin where twin.id = milestone.board_id;

insert into hint_taken select twin.board, account_id from hint_taken join twin on twin.id = board_id on conflict do nothing;
delete from hint_taken where board_id in (select id from twin);

-- A proved par wins over one that is merely known, and otherwise the newest does.
insert into analysis
    select distinct on (twin.board) twin.board, par, optimal, report
    from analysis join twin on twin.id = board_id order by twin.board, optimal desc, par is null, twin.id desc
    on conflict (board_id) do update set par = excluded.par, optimal = excluded.optimal, report = excluded.report
    where not analysis.optimal and excluded.par is not null;
delete from analysis where board_id in (select id from twin);

-- Art stays with its version. A later version of the same board that has none gets the art of the last one before it.
create temporary table carried on commit drop as
    select distinct on (twin.id) twin.id as version_id, p.id as pack_id
    from twin join level_version v on (v.id = twin.board or v.same_board_as = twin.board) and v.id < twin.id
        join art_pack p on p.version_id = v.id and p.status = 'ready'
    where not exists (select from art_pack where version_id = twin.id and status = 'ready')
    order by twin.id, v.id desc;
with copies as (
    insert into art_pack (version_id, status, upload, manifest, warnings, thumbnail)
    select c.version_id, status, upload, manifest, warnings, thumbnail from carried c join art_pack p on p.id = c.pack_id
    returning id, version_id)
insert into art_pack_file
    select copies.id, sha256, served from copies join carried using (version_id) join art_pack_file using (pack_id);
