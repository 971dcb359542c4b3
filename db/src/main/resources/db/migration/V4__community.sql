create table follow (
    follower_id bigint not null references account,
    author_id bigint not null references account,
    primary key (follower_id, author_id)
);
create index follow_author on follow (author_id);

create table comment (
    id bigint generated always as identity primary key,
    level_id text not null references level on delete cascade,
    author_id bigint not null references account,
    body text not null,
    hidden boolean not null default false,
    created_at timestamptz not null default now()
);
create index comment_level on comment (level_id, id);
create index comment_author on comment (author_id);

create table collection (
    id text primary key,
    owner_id bigint not null references account,
    built_in text check (built_in in ('favourites', 'play-later')),
    title text not null,
    description text not null default '',
    shared boolean not null default false,
    created_at timestamptz not null default clock_timestamp(),
    unique (owner_id, built_in)
);

create table collection_item (
    id bigint generated always as identity primary key,
    collection_id text not null references collection on delete cascade,
    level_id text references level on delete set null,
    position integer not null,
    unique (level_id, collection_id)
);
create index collection_item_order on collection_item (collection_id, position);

-- A message never holds a level's title, which is looked up when it is read, for those who may still see it.
create table notification (
    id bigint generated always as identity primary key,
    account_id bigint not null references account,
    kind text not null,
    actor_id bigint references account,
    message text not null,
    level_id text references level on delete cascade,
    read boolean not null default false,
    created_at timestamptz not null default now()
);
create index notification_account on notification (account_id, id);
create index notification_unread on notification (account_id) where not read;
create index notification_level on notification (level_id);
create index notification_actor on notification (actor_id) where actor_id is not null;
