create table account (
    id bigint generated always as identity primary key,
    username text not null,
    -- Null for the system account, which nobody can sign in to.
    password_hash text,
    created_at timestamptz not null
);
create unique index account_username on account (lower(username));
insert into account (username, created_at) values ('proofplay', now());

create table token (
    hash text primary key,
    account_id bigint not null references account,
    created_at timestamptz not null
);

-- Title, description and tags are those of the newest published version. The rating columns sum up the rating table.
create table level (
    id text primary key,
    author_id bigint not null references account,
    game text not null,
    title text not null,
    description text not null,
    tags text[] not null,
    last_number integer not null,
    published_number integer,
    published_at timestamptz,
    rating_count bigint not null default 0,
    rating_sum bigint not null default 0
);
create index level_author on level (author_id);

create table level_version (
    id bigint generated always as identity primary key,
    level_id text not null references level,
    number integer not null,
    status text not null check (status in ('PENDING', 'PUBLISHED', 'REJECTED')),
    reason text,
    title text not null,
    changelog text not null,
    fingerprint text not null,
    sha256 text not null,
    created_at timestamptz not null,
    content text not null,
    solution text not null,
    unique (level_id, number)
);
create index level_version_fingerprint on level_version (fingerprint);

create table thumbnail (
    version_id bigint primary key references level_version,
    png bytea not null
);

create table rating (
    level_id text not null references level,
    account_id bigint not null references account,
    stars integer not null check (stars between 1 and 5),
    created_at timestamptz not null default now(),
    primary key (level_id, account_id)
);

create table run (
    id bigint generated always as identity primary key,
    version_id bigint not null references level_version,
    player_id bigint not null references account,
    status text not null check (status in ('PENDING', 'ACCEPTED', 'REJECTED')),
    verdict text,
    reason text,
    message text,
    metrics text,
    solution text not null,
    solution_hash text not null,
    created_at timestamptz not null,
    unique (version_id, player_id, solution_hash)
);

-- Each player's best accepted run by each metric. The score is the metric, negated where higher is better.
create table best_run (
    version_id bigint not null references level_version,
    metric text not null,
    player_id bigint not null references account,
    score bigint not null,
    run_id bigint not null references run,
    primary key (version_id, metric, player_id)
);
create index best_run_order on best_run (version_id, metric, score, run_id);

-- The job queue, with the columns that db-scheduler requires.
create table scheduled_tasks (
    task_name text not null,
    task_instance text not null,
    task_data bytea,
    execution_time timestamptz not null,
    picked boolean not null,
    picked_by text,
    last_success timestamptz,
    last_failure timestamptz,
    consecutive_failures integer,
    last_heartbeat timestamptz,
    version bigint not null,
    priority smallint,
    primary key (task_name, task_instance)
);
create index scheduled_tasks_due on scheduled_tasks (execution_time);
create index scheduled_tasks_heartbeat on scheduled_tasks (last_heartbeat);
