-- One row for each request that came with an Idempotency-Key. The id is a hash of the key and the request.
create table idempotency_key (
    id bytea primary key,
    -- Who sent it, on a route that needs an account. It only bounds how many rows one account has.
    account bigint,
    -- Changes when a repeat takes over from a request that never finished.
    attempt uuid not null,
    started_at timestamptz not null,
    -- Set within the request's own transaction, so it is true exactly if that took effect.
    committed boolean not null default false,
    -- Encrypted with a key that only the request yields, since it can hold a token or recovery codes.
    answer bytea,
    expires_at timestamptz not null
);
create index idempotency_key_expiry on idempotency_key (expires_at);
