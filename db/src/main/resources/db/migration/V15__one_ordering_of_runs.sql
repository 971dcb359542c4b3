-- Leaderboards, records, frontiers and par are rebuilt from the runs, in the ordering of RunOrder.
drop table best_run, milestone;

-- Each player's best standing run by each metric. A sort key holds that metric, the game's others in order (each negated
-- where higher is better), 1 for a hinted run or else 0, and the run's id. The run holds the references to board and player.
create table best_run (
    board_id bigint not null,
    metric text not null,
    player_id bigint not null,
    sort_key bigint[] not null,
    run_id bigint not null references run on delete cascade,
    primary key (player_id, board_id, metric)
);

-- How many entries a leaderboard has from each first key up to the next, so that a rank is not counted entry by entry.
create table leaderboard_block (
    board_id bigint not null references level_version on delete cascade,
    metric text not null,
    first_key bigint[] not null,
    entries integer not null,
    primary key (board_id, metric, first_key)
);

-- Each unhinted standing run that beat all such earlier ones by a metric. The newest is held.
create table board_record (
    board_id bigint not null,
    metric text not null,
    run_id bigint not null references run on delete cascade,
    player_id bigint not null,
    sort_key bigint[] not null,
    held boolean not null,
    primary key (board_id, metric, run_id)
);

-- The unhinted standing runs that no other equals or beats in every metric. Scores are a sort key's metrics, in the game's order.
create table frontier (
    run_id bigint primary key references run on delete cascade,
    board_id bigint not null,
    scores bigint[] not null
);
create index frontier_order on frontier (board_id, scores);

-- The metrics of a better solution that a member opened, and the leaderboards on which it beat their best.
create table opened_solution (
    board_id bigint not null references level_version on delete cascade,
    account_id bigint not null references account,
    metrics jsonb not null,
    leaderboards text[] not null,
    opened_at timestamptz not null default now(),
    primary key (account_id, board_id, metrics)
);
create index opened_solution_board on opened_solution (board_id);

-- The hashes of solutions that the solver lately gave to an author, so that they are not credited to the author.
create table solver_solution (
    account_id bigint not null references account,
    sha256 text not null,
    given_at timestamptz not null default now(),
    primary key (account_id, sha256)
);
create index solver_solution_age on solver_solution (given_at);

-- The best win that the solver knew, and whether it found that itself. Older analyses kept neither.
alter table analysis add column solution text, add column found_by_solver boolean not null default false;

-- What medals are given against. The run is that of a player who set it.
create table par (
    board_id bigint primary key references level_version on delete cascade,
    metrics json not null,
    optimal boolean not null,
    source text not null check (source in ('author', 'proof', 'solver', 'player')),
    run_id bigint references run on delete set null
);
create index par_run on par (run_id) where run_id is not null;

create index play_recent on play (level_id, first_at);

-- A solution that was carried over from a version that its author did not prove is not the author's.
update proof p set by_author = false
from level_version v
where v.id = p.board_id and p.by_author and exists (
    select from level_version earlier join proof theirs on theirs.board_id = earlier.id
    where earlier.level_id = v.level_id and earlier.id < v.id and earlier.solution = v.solution and not theirs.by_author);

create temporary table game_metric (game, place, id, sign, in_par, turn_based) on commit drop as
    values ('synapse', 1::bigint, 'moves', 1, true, true), ('synapse', 2, 'links', 1, true, true), ('synapse', 3, 'ticks', 1, false, true),
        ('orbit', 1, 'ticks', 1, true, false), ('orbit', 2, 'orders', 1, false, false),
        ('dusk', 1, 'score', -1, true, false), ('dusk', 2, 'jumps', 1, false, false)
    union all
    select g.id, m.place, trim(m.metric ->> 'id'), case when lower(trim(m.metric ->> 'better')) = 'higher' then -1 else 1 end,
        m.place = 1, p.info -> 'manifest' ->> 'ticks' is null
    from game g join game_package p on p.sha256 = g.package,
        json_array_elements(p.info -> 'manifest' -> 'metrics') with ordinality as m (metric, place);

create temporary table standing on commit drop as
    select r.id, r.board_id, r.player_id, r.hinted, l.game,
        array(select (r.metrics ->> m.id)::bigint * m.sign from game_metric m where m.game = l.game order by m.place) as scores
    from run r join level_version v on v.id = r.board_id join level l on l.id = v.level_id
    where r.status = 'accepted' and not r.struck;

create temporary table ranked on commit drop as
    select s.board_id, m.id as metric, s.player_id, s.id as run_id, s.hinted,
        s.scores[m.place] || s.scores[:m.place - 1] || s.scores[m.place + 1:] || array[s.hinted::int, s.id] as sort_key
    from standing s join game_metric m using (game);

insert into best_run
    select distinct on (player_id, board_id, metric) board_id, metric, player_id, sort_key, run_id
    from ranked order by player_id, board_id, metric, sort_key;
create index best_run_order on best_run (board_id, metric, sort_key);
create index best_run_run on best_run (run_id);

insert into leaderboard_block
    select board_id, metric, case when block = 0 then '{}' else min(sort_key) end, count(*)
    from (select *, (row_number() over (partition by board_id, metric order by sort_key) - 1) / 128 as block from best_run) numbered
    group by board_id, metric, block;

insert into board_record
    select board_id, metric, run_id, player_id, sort_key, sort_key = best
    from (select *, min(sort_key) over (partition by board_id, metric order by run_id) as best_so_far,
            min(sort_key) over (partition by board_id, metric) as best
        from ranked where not hinted) history
    where sort_key = best_so_far;
create index board_record_run on board_record (run_id);
create index board_record_holder on board_record (player_id, run_id) where held;

-- In this order, only a run that came before can equal or beat one in every metric.
do $$
declare
    candidate record;
begin
    for candidate in select board_id, scores, min(id) as id from standing where not hinted group by 1, 2 order by 1, 2 loop
        perform from frontier f where f.board_id = candidate.board_id and coalesce(f.scores[2] <= candidate.scores[2], true)
            and not exists (select from unnest(f.scores, candidate.scores) pair (theirs, ours) where theirs > ours)
            order by f.scores desc limit 1;
        if not found then
            insert into frontier values (candidate.id, candidate.board_id, candidate.scores);
        end if;
    end loop;
end $$;

-- A real-time game has par only from the solver, which may have kept the proof's.
create temporary table par_candidate on commit drop as
    with found (board_id, metrics, source, run_id, precedence) as (
        select board_id, metrics, case when by_author then 'author' else 'proof' end, null::bigint, case when by_author then 1 else 3 end
        from proof where metrics is not null
        union all
        select board_id, par, 'solver', null, case when optimal then 2 else 4 end from analysis where par is not null
        union all
        (select distinct on (s.board_id) s.board_id, r.metrics, 'player', s.id, 5
            from standing s join run r using (id) order by s.board_id, s.scores, s.hinted, s.id))
    select f.board_id, f.source, f.run_id, f.precedence, measured.metrics, measured.key
    from found f join level_version v on v.id = f.board_id join level l on l.id = v.level_id, lateral (
        select json_object_agg(m.id, f.metrics -> m.id order by m.place) as metrics,
            array_agg((f.metrics ->> m.id)::bigint * m.sign order by m.place) as key, bool_and(m.turn_based) as turn_based
        from game_metric m where m.game = l.game and m.in_par) measured
    where measured.turn_based or (f.source <> 'player' and exists (select from analysis where board_id = f.board_id and par is not null));

create temporary table chosen on commit drop as
    select distinct on (c.board_id) c.*, solver.key as old_key, (solver.precedence = 2 and solver.key = c.key) is true as optimal
    from par_candidate c left join par_candidate solver on solver.board_id = c.board_id and solver.source = 'solver'
    order by c.board_id, c.key, c.precedence;
insert into par select board_id, metrics, optimal, source, run_id from chosen;

insert into notification (account_id, kind, message, level_id)
    select told.id, 'par', told.message, l.id
    from chosen c join level l on l.board_id = c.board_id join game_metric m on m.game = l.game and m.place = 1, lateral (
        select l.author_id, 'A player has beaten the par of your level.' where c.source = 'player'
        union all
        select player_id, 'Par has been beaten, so your best run no longer earns gold.' from best_run b
        where b.board_id = c.board_id and b.metric = m.id
            and b.sort_key[:cardinality(c.key)] > c.key and b.sort_key[:cardinality(c.key)] <= c.old_key) told (id, message)
    where c.key < c.old_key and exists (select from account where id = told.id and password_hash is not null);
