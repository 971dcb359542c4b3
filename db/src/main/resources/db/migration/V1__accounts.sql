-- A deleted account keeps its row, with nothing personal in it, so that the audit log never changes.
create table account (
    id bigint generated always as identity primary key,
    username text not null,
    -- Null for the system account and deleted ones, which nobody can sign in to.
    password_hash text,
    created_at timestamptz not null,
    role text not null default 'member' check (role in ('member', 'moderator', 'admin')),
    bio text not null default '',
    email text,
    deleted boolean not null default false,
    -- These three sum up the measures in force in the audit log.
    suspended_until timestamptz,
    banned boolean not null default false,
    ratings_discarded boolean not null default false
);
create unique index account_username on account (lower(username));
create index account_staff on account (role) where role <> 'member';
insert into account (username, created_at) values ('proofplay', now());

create table token (
    hash text primary key,
    id bigint generated always as identity unique,
    account_id bigint not null references account,
    label text not null,
    created_at timestamptz not null default now(),
    used_at timestamptz not null default now()
);
create index token_account on token (account_id);

-- Recovery codes, and the codes in emails. Each works once.
create table one_time_code (
    hash text primary key,
    account_id bigint not null references account,
    purpose text not null,
    payload text not null,
    expires_at timestamptz
);
create index one_time_code_account on one_time_code (account_id);

create table device_code (
    hash text primary key,
    user_code text not null unique,
    label text not null,
    approved_by bigint references account,
    expires_at timestamptz not null
);

-- Rate limits, with the columns that Bucket4j requires. Losing them in a crash does no harm.
create unlogged table bucket (
    id text primary key,
    state bytea,
    expires_at bigint
);
