-- Only a webhook that is 'on' is called. An admin makes it 'paused', a restore 'restored', and an answer of 404 or 410 'gone'.
alter table webhook add column state text not null default 'on' check (state in ('on', 'paused', 'restored', 'gone'));

-- A backup from before this column is restored into its own schema, and marks its webhooks with a pause that never ends.
update webhook set state = 'restored', paused_until = null where paused_until = 'infinity';

-- Discord's unversioned address gave Retry-After in milliseconds, so these pauses are a thousand times too long.
update webhook set paused_until = null where format = 'discord';

alter table webhook_delivery
    -- While both are set, the message is an open batch: that author's newly listed levels join it, and each puts its time off.
    add column batch_author bigint,
    add column held_until timestamptz,
    -- A redelivery is a row of its own, which keeps the message's first id and time.
    add column original_id bigint,
    add column original_at timestamptz,
    add column redelivered boolean not null default false,
    add column levels integer not null default 0;
create unique index webhook_delivery_open_batch on webhook_delivery (webhook_id, batch_author) where batch_author is not null;
create index webhook_delivery_failed on webhook_delivery (webhook_id, id) where status = 'failed' and not redelivered and event <> 'test';
create index webhook_delivery_age on webhook_delivery (created_at);
drop index webhook_delivery_waiting;
create index webhook_delivery_waiting on webhook_delivery (webhook_id, event) where status = 'waiting';

create table webhook_batch_level (
    delivery_id bigint not null references webhook_delivery on delete cascade,
    level_id text not null references level on delete cascade,
    primary key (delivery_id, level_id)
);
create index webhook_batch_level_level on webhook_batch_level (level_id);
