-- The lease of an import that is running.
alter table account add column importing_until timestamptz;

create index account_email on account (lower(email)) where email is not null;

-- One row for each request, whether or not an account has the address, so that the answer takes equally long for both.
create table recovery_request (
    id bigint generated always as identity primary key,
    email text not null,
    language text not null,
    created_at timestamptz not null
);

-- A page of an account's tokens is read in order, without sorting them all.
drop index token_account;
create index token_account on token (account_id, id);

alter table provider add column enabled boolean not null default true;

-- Carries, past the second factor, that the password was the generated one.
alter table pending_sign_in add column must_change_password boolean not null default false;
