-- Game packages, by the hash of their file. One stays for good, since a level is always played by the rules that proved it.
create table game_package (
    id bigint generated always as identity primary key,
    sha256 text not null unique,
    info json not null,
    file bytea not null,
    module bytea not null,
    starters json not null,
    warnings json not null,
    art json not null
);

create table game_art_file (
    package text not null references game_package (sha256),
    sha256 text not null,
    content bytea not null,
    primary key (package, sha256)
);

-- The installed games, each with the package that proves its new levels.
create table game (
    id text primary key,
    package text not null references game_package (sha256),
    enabled boolean not null default true,
    installed_at timestamptz not null default now()
);

-- Null in a built-in game.
alter table level_version add column package text references game_package (sha256);
create index level_version_packaged_board on level_version (id) where package is not null and same_board_as is null;

alter table level add column original_author text;

-- A game's latest upgrade. It walks the boards in order, once to try them and once to move them.
create table game_upgrade (
    id bigint generated always as identity primary key,
    game text not null unique references game,
    package text not null references game_package (sha256),
    state text not null default 'trying' check (state in ('trying', 'ready', 'moving', 'done')),
    after_board bigint not null default 0
);

-- How far each board's runs have been replayed.
create table upgrade_board (
    upgrade_id bigint not null references game_upgrade on delete cascade,
    board_id bigint not null references level_version on delete cascade,
    last_run bigint not null,
    runs bigint not null,
    changed boolean not null,
    primary key (upgrade_id, board_id)
);
create index upgrade_board_board on upgrade_board (board_id);

create table upgrade_change (
    id bigint generated always as identity primary key,
    upgrade_id bigint not null references game_upgrade on delete cascade,
    version_id bigint not null references level_version on delete cascade,
    run_id bigint references run on delete cascade,
    before text not null,
    after text not null
);
create index upgrade_change_upgrade on upgrade_change (upgrade_id, id);
create index upgrade_change_version on upgrade_change (version_id);
create index upgrade_change_run on upgrade_change (run_id);

-- Words with spaces between. Empty for a token that may do all that its account may.
alter table token add column scopes text not null default '';
alter table device_code add column scopes text not null default '';

-- Until when an admin lets the account upload without rate limits.
alter table account add column unlimited_until timestamptz;
