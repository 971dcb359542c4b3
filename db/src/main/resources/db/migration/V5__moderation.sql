-- A measure is in force until a later entry reverses it. An account is named here by its number.
create table audit_log (
    id bigint generated always as identity primary key,
    action text not null,
    moderator_id bigint not null references account,
    subject_kind text,
    subject_id text,
    account_id bigint references account,
    reason text not null,
    until timestamptz,
    reverses bigint unique references audit_log,
    created_at timestamptz not null default now()
);
create index audit_log_subject on audit_log (subject_kind, subject_id);
create index audit_log_account on audit_log (account_id, id);

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception 'The audit log is append-only';
end $$;
create trigger append_only before update or delete or truncate on audit_log execute function refuse_change();

create view measure_in_force as
    select * from audit_log a
    where action in ('dismiss', 'hide', 'lock-comments', 'remove-art', 'strike', 'discard-ratings', 'pick', 'approve', 'warn', 'suspend', 'ban')
        and not exists (select from audit_log where reverses = a.id);

-- One case for each thing, open while it has reports that are not settled. Urgency sums those up.
create table moderation_case (
    id bigint generated always as identity primary key,
    subject_kind text not null,
    subject_id text not null,
    account_id bigint not null references account,
    level_id text references level on delete set null,
    urgency bigint not null default 0,
    claimed_by bigint references account,
    claimed_at timestamptz,
    opened_at timestamptz not null default now(),
    unique (subject_kind, subject_id)
);
create index moderation_case_queue on moderation_case (urgency desc, id);
create index moderation_case_account on moderation_case (account_id);
create index moderation_case_level on moderation_case (level_id);

-- A report with no reporter is a flag that the server raised. The quote keeps words that their author may delete.
create table report (
    id bigint generated always as identity primary key,
    case_id bigint not null references moderation_case on delete cascade,
    reporter_id bigint references account,
    reason text not null,
    urgency integer not null,
    details text not null,
    quote text not null,
    settled_by bigint references audit_log,
    created_at timestamptz not null default now()
);
create index report_case on report (case_id);
create index report_reporter on report (reporter_id);

create table appeal (
    sanction_id bigint primary key references audit_log,
    text text not null,
    status text not null default 'open' check (status in ('open', 'granted', 'denied')),
    created_at timestamptz not null default now()
);

-- Hashes of the pieces of a level's newest version, and a sketch of them by which look-alikes are found.
create table level_pieces (
    level_id text primary key references level on delete cascade,
    pieces integer[] not null,
    sketch integer[] not null
);
create index level_pieces_sketch on level_pieces using gin (sketch);

create table site_settings (
    hold_new_members boolean not null
);
insert into site_settings values (false);
