-- Only a webhook that is 'on' is called. An admin makes it 'paused', a restore 'restored', and an answer of 404 or 410 'gone'.
alter table webhook add column state text not null default 'on' check (state in ('on', 'paused', 'restored', 'gone'));

-- A backup from before this column is restored into its own schema, and marks its webhooks with a pause that never ends.
update webhook set state = 'restored', paused_until = null where paused_until = 'infinity';

-- Discord's unversioned address gave Retry-After in milliseconds, so these pauses are a thousand times too long.
update webhook set paused_until = null where format = 'discord';

-- A message that tells of several things has them all here, its subject among them, and is held back while more may join it.
alter table webhook_delivery
    add column subjects text[] not null default '{}',
    add column batch text,
    add column held_until timestamptz;
create index webhook_delivery_batch on webhook_delivery (webhook_id, batch, id) where batch is not null;
create index webhook_delivery_age on webhook_delivery (created_at);
