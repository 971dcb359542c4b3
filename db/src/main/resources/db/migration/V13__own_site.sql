alter table site_settings
    add column name text not null default 'Proofplay',
    add column tagline text not null default '',
    add column accent text not null default '',
    add column language text not null default 'en',
    add column contact text not null default '',
    add column announcement text not null default '',
    -- The games that are not offered, so that one from a later release is.
    add column withheld_games text[] not null default '{}',
    add column registration text not null default 'open',
    add column staff_second_factor boolean not null default false,
    add column first_steps boolean not null default false,
    add column logo_hash text;
update site_settings set first_steps = not exists (select from account where password_hash is not null);

create table site_logo (
    id integer primary key check (id = 1),
    png bytea not null
);

create table site_page (
    name text primary key,
    body text not null,
    changed_at timestamptz not null
);

create table invitation (
    id bigint generated always as identity primary key,
    hash text not null unique,
    note text not null,
    uses integer not null,
    used integer not null check (used <= uses),
    expires_at timestamptz not null
);

create table provider (
    id text primary key,
    kind text not null,
    name text not null,
    address text not null,
    client_id text not null,
    client_secret text not null
);

create table outside_identity (
    id bigint generated always as identity primary key,
    provider_id text not null references provider on delete cascade,
    subject text not null,
    account_id bigint not null references account,
    label text not null,
    created_at timestamptz not null,
    unique (provider_id, subject),
    unique (account_id, provider_id)
);

create table pending_sign_in (
    hash text primary key,
    stage text not null,
    account_id bigint references account,
    provider_id text references provider on delete cascade,
    return_to text not null,
    subject text not null,
    label text not null,
    expires_at timestamptz not null
);

create table second_factor (
    account_id bigint primary key references account,
    secret bytea not null,
    in_use boolean not null,
    last_step bigint not null
);

-- Set for a token that a provider's sign-in gave.
alter table token add column through_provider boolean not null default false;

create table webhook (
    id bigint generated always as identity primary key,
    address text not null,
    format text not null,
    events text[] not null,
    staff_only boolean not null,
    secret text not null,
    paused_until timestamptz
);

create table webhook_delivery (
    id bigint generated always as identity primary key,
    webhook_id bigint not null references webhook on delete cascade,
    event text not null,
    subject text not null,
    detail text not null,
    status text not null default 'waiting',
    tries integer not null default 0,
    outcome text not null default '',
    created_at timestamptz not null default now()
);
create index webhook_delivery_log on webhook_delivery (webhook_id, id);
create index webhook_delivery_waiting on webhook_delivery (webhook_id) where status = 'waiting';

create table webhook_job (like quick_job including all);
create or replace view job as
    select * from quick_job union all select * from solver_job union all select * from background_job
    union all select * from art_job union all select * from webhook_job;
