-- Title, description, tags and words are those of the newest published version.
create table level (
    id text primary key,
    serial bigint generated always as identity unique,
    author_id bigint not null references account,
    game text not null,
    title text not null,
    description text not null,
    tags text[] not null,
    -- Those texts and the author's name as a search sees them, and their rows in search_word.
    words text not null default '',
    word_ids bigint[] not null default '{}',
    last_number integer not null,
    published_number integer,
    published_id bigint,
    -- When it was first listed.
    published_at timestamptz,
    visibility text not null check (visibility in ('public', 'unlisted', 'draft', 'withdrawn')),
    licence text not null,
    -- No foreign key: a remix stays one when its source is deleted.
    remix_of text,

    -- These sum up the measures in force in the audit log.
    hidden boolean not null default false,
    held boolean not null default false,
    picked boolean not null default false,
    comments_locked boolean not null default false,

    -- Whether anyone with its id may see it, and whether it is also in lists.
    reachable boolean not null generated always as (
        published_number is not null and visibility in ('public', 'unlisted') and not hidden and not held) stored,
    listed boolean not null generated always as (
        published_number is not null and visibility = 'public' and not hidden and not held) stored,

    -- These sum up the rating and play tables. docs/ranking.md explains them, and the scores.
    stars bigint[] not null default '{0,0,0,0,0}',
    rating_count bigint not null default 0,
    rating_sum bigint not null default 0,
    players bigint not null default 0,
    attempts bigint not null default 0,
    clears bigint not null default 0,
    heat double precision not null default 0,

    new_score bigint not null generated always as (
        coalesce(extract(epoch from published_at - timestamptz '1970-01-01 00:00Z') * 1000000, 0)) stored,
    top_score bigint not null generated always as ((rating_sum + 15) * 1000000 / (rating_count + 5)) stored,
    trending_score bigint not null generated always as (heat * 1e9) stored,
    played_score bigint not null generated always as (players) stored,
    needs_players_score bigint not null generated always as (-players) stored,
    hardest_score bigint not null generated always as (1000000 - (clears + 1) * 1000000 / (attempts + 2)) stored,
    difficulty text not null generated always as (case
        when players < 3 then 'unrated'
        when (clears + 1) * 100 > (attempts + 2) * 65 then 'easy'
        when (clears + 1) * 100 > (attempts + 2) * 40 then 'medium'
        when (clears + 1) * 100 > (attempts + 2) * 20 then 'hard'
        else 'fiendish' end) stored,

    -- The transaction that last changed a score, and when.
    ranked_by xid8 not null default pg_current_xact_id(),
    ranked_at timestamptz not null default clock_timestamp()
) with (autovacuum_vacuum_scale_factor = 0.05);
create index level_author on level (author_id, serial);
create index level_remixes on level (remix_of) where remix_of is not null;
create index level_words on level using gin (word_ids) with (gin_pending_list_limit = 128) where listed;
create index level_picked on level (new_score, serial) where listed and picked;
-- With what they include, a list is filtered without reading the table, wherever that has been vacuumed.
create index level_new on level (new_score, serial) include (game, tags) where listed;
create index level_top on level (top_score, serial) include (game, tags, ranked_by, ranked_at) where listed;
create index level_trending on level (trending_score, serial) include (game, tags, ranked_by, ranked_at) where listed;
create index level_played on level (played_score, serial) include (game, tags, ranked_by, ranked_at) where listed;
create index level_needs_players on level (needs_players_score, serial) include (game, tags, ranked_by, ranked_at) where listed;
create index level_hardest on level (hardest_score, serial) include (game, tags, ranked_by, ranked_at) where listed;
-- Difficulty goes with these scores, so one difficulty's levels can all lie far down an order.
create index level_difficulty_top on level (difficulty, top_score, serial) where listed;
create index level_difficulty_trending on level (difficulty, trending_score, serial) where listed;
create index level_difficulty_played on level (difficulty, played_score, serial) where listed;
create index level_difficulty_needs_players on level (difficulty, needs_players_score, serial) where listed;
create index level_difficulty_hardest on level (difficulty, hardest_score, serial) where listed;

-- The scores that levels had in the last hours, so that a list can go on in the order in which it began.
create table past_rank (
    serial bigint not null,
    top_score bigint not null,
    trending_score bigint not null,
    played_score bigint not null,
    needs_players_score bigint not null,
    hardest_score bigint not null,
    ranked_by xid8 not null,
    ranked_at timestamptz not null,
    replaced_by xid8 not null,
    replaced_at timestamptz not null
);
create index past_rank_replaced on past_rank (replaced_by);

create function keep_past_rank() returns trigger language plpgsql as $$
begin
    new.ranked_by := pg_current_xact_id();
    new.ranked_at := clock_timestamp();
    if old.published_at is not null and old.ranked_by <> new.ranked_by then
        insert into past_rank values (old.serial, old.top_score, old.trending_score, old.played_score,
            old.needs_players_score, old.hardest_score, old.ranked_by, old.ranked_at, new.ranked_by, new.ranked_at);
    end if;
    return new;
end $$;
create trigger keep_past_rank before update of published_at, rating_count, rating_sum, players, attempts, clears, heat
    on level for each row execute function keep_past_rank();

-- Each word that any level has, with case and accents folded. Its id is its hash, and it is found by its keys.
-- Each tag has a row too, with no keys.
create table search_word (
    id bigint primary key,
    word text not null,
    keys integer[] not null,
    levels bigint not null
);
create index search_word_keys on search_word using gin (keys) with (gin_pending_list_limit = 64);

-- A word goes with the last level that has it, however that level goes. Adding words takes the same lock.
create function drop_unused_words() returns trigger language plpgsql as $$
begin
    perform pg_advisory_xact_lock(hashtextextended('search words', 0));
    update search_word set levels = levels - 1 where id = any (old.word_ids);
    delete from search_word where id = any (old.word_ids) and levels = 0;
    return null;
end $$;
create trigger drop_unused_words after update of word_ids or delete on level
    for each row when (old.word_ids <> '{}') execute function drop_unused_words();

create table level_version (
    id bigint generated always as identity primary key,
    level_id text not null references level on delete cascade,
    number integer not null,
    status text not null check (status in ('pending', 'published', 'rejected')),
    reason text,
    title text not null,
    changelog text not null,
    fingerprint text not null,
    sha256 text not null,
    created_at timestamptz not null,
    content text not null,
    -- Null while a version that came with none waits for the solver.
    solution text,
    unique (level_id, number)
);
create index level_version_fingerprint on level_version (fingerprint);

create table thumbnail (
    version_id bigint primary key references level_version on delete cascade,
    png bytea not null
);

-- What the solver found. Par is null if it found no solution in its time.
create table analysis (
    version_id bigint primary key references level_version on delete cascade,
    par json,
    optimal boolean not null,
    report json
);

create table draft (
    id bigint generated always as identity primary key,
    account_id bigint not null references account,
    title text not null,
    level text not null,
    solution text not null,
    updates text references level on delete set null,
    remix_of text references level on delete set null,
    revision bigint not null default 1,
    saved_at timestamptz not null default now()
);
create index draft_account on draft (account_id);
create index draft_updates on draft (updates) where updates is not null;
create index draft_remix on draft (remix_of) where remix_of is not null;

create table rating (
    level_id text not null references level on delete cascade,
    account_id bigint not null references account,
    stars integer not null check (stars between 1 and 5),
    created_at timestamptz not null default now(),
    primary key (level_id, account_id)
);
create index rating_account on rating (account_id);
create index rating_recent on rating (level_id, created_at);

-- One player's efforts at one level, over all its versions. Starts and runs are counted up to the first clear.
create table play (
    level_id text not null references level on delete cascade,
    account_id bigint not null references account,
    starts integer not null default 0,
    runs integer not null default 0,
    attempts integer not null generated always as (least(greatest(starts, runs, 1), 20)) stored,
    first_at timestamptz not null default now(),
    cleared_at timestamptz,
    primary key (level_id, account_id)
);
create index play_account on play (account_id, level_id);

create table run (
    id bigint generated always as identity primary key,
    version_id bigint not null references level_version on delete cascade,
    player_id bigint not null references account,
    status text not null default 'pending' check (status in ('pending', 'accepted', 'rejected')),
    verdict text,
    reason text,
    message text,
    metrics json,
    hinted boolean not null,
    struck boolean not null default false,
    solution text not null,
    solution_hash text not null,
    created_at timestamptz not null default now(),
    unique (version_id, solution_hash, player_id)
);
create index run_player on run (player_id, version_id);

-- Each player's best standing run by each metric. The score is the metric, negated where higher is better.
-- The run holds the references to the version and the player.
create table best_run (
    version_id bigint not null,
    metric text not null,
    player_id bigint not null,
    score bigint not null,
    run_id bigint not null references run on delete cascade,
    primary key (player_id, version_id, metric)
);
create index best_run_order on best_run (version_id, metric, score, run_id);
create index best_run_run on best_run (run_id);

-- Every standing run that no earlier one equals or beats in all metrics, and perhaps a few more. Scores are as above.
create table milestone (
    run_id bigint primary key references run on delete cascade,
    version_id bigint not null,
    scores bigint[] not null
);
create index milestone_version on milestone (version_id, run_id);
