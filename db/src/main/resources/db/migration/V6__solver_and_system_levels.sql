create table hint_taken (
    version_id bigint not null references level_version on delete cascade,
    account_id bigint not null references account,
    primary key (version_id, account_id)
);

create table daily_level (
    game text not null,
    day date not null,
    level_id text not null references level,
    primary key (game, day)
);

-- Which level each starter file became, by game and file name.
create table starter_level (
    name text primary key,
    level_id text not null references level
);
