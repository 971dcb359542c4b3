-- What look-alike names have in common. level-service fills it in for older accounts as it starts.
alter table account add column skeleton text;
create index account_skeleton on account (skeleton);
-- Sums up the measures in force in the audit log.
alter table account add column runs_struck boolean not null default false;

-- The hashes of deleted accounts' skeletons. Nothing links one to its account.
create table retired_name (hash text primary key);

create table block (
    blocker_id bigint not null references account,
    blocked_id bigint not null references account,
    created_at timestamptz not null,
    primary key (blocker_id, blocked_id)
);
create index block_blocked on block (blocked_id);

alter table level
    add column comments_closed boolean not null default false,
    -- Whether it is a remix that must stay CC BY-SA, whatever becomes of its source.
    add column shares_alike boolean not null default false;
update level set shares_alike = true from level source
    where source.id = level.remix_of and source.licence = 'cc-by-sa' and source.author_id <> level.author_id;

-- A version that other members have never been able to see has no claim on its board.
alter table level_version add column never_opened boolean not null default false;
update level_version set never_opened = true where level_id in (
    select id from level where visibility in ('draft', 'withdrawn') and published_at is null and players = 0);

-- The fingerprints of deleted levels, so that deleting one does not undo its hiding, or get ahead of it.
create table deleted_board (
    level_id text not null,
    fingerprint text not null,
    author_id bigint references account,
    hidden boolean not null,
    deleted_at timestamptz not null default now(),
    primary key (level_id, fingerprint)
);
create index deleted_board_fingerprint on deleted_board (fingerprint);
create index deleted_board_author on deleted_board (author_id);

alter table comment
    -- The first comment of its thread; null if it is that. No foreign key: replies stay together when that is deleted.
    add column thread_id bigint,
    add column reply_to bigint references comment on delete set null,
    add column edited_at timestamptz,
    -- By the level's author.
    add column removed boolean not null default false,
    -- By its writer. The row stays only while it is evidence.
    add column deleted_at timestamptz;
drop index comment_level;
create index comment_threads on comment (level_id, (-coalesce(thread_id, id)), id);
create index comment_reply_to on comment (reply_to) where reply_to is not null;
create index comment_deleted on comment (deleted_at) where deleted_at is not null;

create table comment_edit (
    id bigint generated always as identity primary key,
    comment_id bigint not null references comment on delete cascade,
    body text not null,
    replaced_at timestamptz not null
);
create index comment_edit_comment on comment_edit (comment_id);

-- When a case against a deleted account may go, once it is decided.
alter table moderation_case add column expires_at timestamptz;
create index moderation_case_expiry on moderation_case (expires_at) where expires_at is not null;

-- Pieces now keep their places. A job works out the older rows again.
alter table level_pieces add column outdated boolean not null default true;
alter table level_pieces alter column outdated set default false;
create index level_pieces_outdated on level_pieces (level_id) where outdated;
