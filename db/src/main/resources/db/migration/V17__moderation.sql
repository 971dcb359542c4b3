-- The staff who can use their role at this moment.
create view acting_staff as
    select id, role from account a
    where role <> 'member' and not banned and coalesce(suspended_until < now(), true)
        and (not (select staff_second_factor from site_settings) or exists (select from second_factor where account_id = a.id and in_use));

-- Whether an account must leave all that concerns itself to other staff.
create function is_recused(member bigint) returns boolean language sql stable
    return exists (select from acting_staff where id <> member);

-- The audit log ----------------------------------------------------------------------------------------------------

-- The case from which a measure was taken. No foreign key: cases expire, and entries never change.
alter table audit_log add column case_id bigint;
drop index audit_log_subject;
create index audit_log_subject on audit_log (subject_kind, subject_id, action, id);

-- A measure that ended without a reversal, because another entry stands for it.
create table replaced_measure (
    id bigint primary key references audit_log,
    replaced_by bigint not null references audit_log,
    -- False until its subject's state agrees with the measures that remain.
    enforced boolean not null default true
);

create or replace view measure_in_force as
    select * from audit_log a
    where action in ('dismiss', 'hide', 'lock-comments', 'remove-art', 'strike', 'discard-ratings', 'pick', 'approve', 'warn', 'suspend', 'ban')
        and not exists (select from audit_log where reverses = a.id)
        and not exists (select from replaced_measure where id = a.id);

-- Pairs of entries that record one measure: the later was made while the earlier was in force.
create temporary table doubled on commit drop as
    select earlier.id as earlier, later.id as later
    from audit_log earlier join audit_log later using (action, subject_kind, subject_id)
    where earlier.id < later.id and not exists (select from audit_log where reverses = earlier.id and id < later.id)
        and (action in ('hide', 'lock-comments', 'remove-art', 'strike', 'discard-ratings', 'pick', 'ban')
            or (action in ('warn', 'suspend') and earlier.reason = later.reason and later.created_at < earlier.created_at + interval '10 minutes'
                and coalesce(later.until between earlier.until and earlier.until + interval '10 minutes', true)));

-- An appeal that was granted against one of them ends the other too, unless an appeal against that was denied.
insert into replaced_measure
    select twin.id, min(twin.other), false
    from (select earlier as id, later as other from doubled union all select later, earlier from doubled) twin
        join appeal on sanction_id = twin.other and status = 'granted'
    where twin.id in (select id from measure_in_force) and not exists (select from appeal where sanction_id = twin.id and status = 'denied')
    group by twin.id;
update appeal set status = 'granted' where status = 'open' and sanction_id in (select id from replaced_measure);

-- Of the others the last stays, since a staff pick is judged by its date.
insert into replaced_measure
    select earlier, max(later) from doubled
    where earlier in (select id from measure_in_force) and later in (select id from measure_in_force) group by earlier;

-- Of the suspensions that run together, the one that decides the account's standing stays.
insert into replaced_measure
    select * from (
        select id, first_value(id) over (partition by subject_id order by until desc, id desc) as kept
        from measure_in_force where action = 'suspend' and until > now()) running
    where id <> kept;

-- An open appeal follows its measure to the entry that stands for it.
create temporary table moved on commit drop as
    with recursive chain as (
        select p.sanction_id, r.replaced_by as heir from appeal p join replaced_measure r on r.id = p.sanction_id where p.status = 'open'
        union all select chain.sanction_id, r.replaced_by from chain join replaced_measure r on r.id = chain.heir)
    select chain.*, text, created_at from chain join appeal using (sanction_id) where heir not in (select id from replaced_measure);
delete from appeal where sanction_id in (select sanction_id from moved);
insert into appeal (sanction_id, text, created_at)
    select heir, string_agg(text, E'\n\n' order by sanction_id), min(created_at) from moved group by heir
    on conflict (sanction_id) do update set text = appeal.text || E'\n\n' || excluded.text, status = 'open';
create index appeal_open on appeal (sanction_id) where status = 'open';

-- These entries named an account in their text. A deleted one is known by the time until which its limits were last lifted.
create temporary table lifted on commit drop as
    select id, part[1] as name, part[2]::integer as hours, created_at
    from audit_log, regexp_match(reason, '^Lifted the upload limits of (\S+) for (\d+) h$') part
    where action = 'settings' and part is not null;
alter table audit_log disable trigger append_only;
update audit_log set reason = 'Lifted the upload limits for ' || lifted.hours || ' h', account_id = member.id,
        subject_id = member.id::text, subject_kind = case when member.id is not null then 'account' end
    from lifted, lateral (select coalesce(
        (select id from account where lower(username) = lower(lifted.name) and created_at <= lifted.created_at),
        (select a.id from lifted same, account a, abs(extract(epoch from a.unlimited_until - same.created_at) - 3600 * same.hours) gap
            where same.name = lifted.name and a.deleted and gap < 2 order by gap limit 1)) as id) member
    where lifted.id = audit_log.id;
alter table audit_log enable trigger append_only;

-- Cases ------------------------------------------------------------------------------------------------------------

-- The server's flags name accounts by number, as <@7>.
update report set details = 'Rated within an hour by accounts under a day old: ' || (
        select string_agg(coalesce('<@' || a.id || '>', 'a deleted account'), ', ' order by place)
        from string_to_table(substring(details from ': (.*)\.$'), ', ') with ordinality named (name, place)
            left join account a on lower(a.username) = lower(name)) || '.'
    where reporter_id is null and reason = 'rating-burst' and details ~ ': .+\.$';
update report set details = regexp_replace(details, ' by [\w-]+', ' by ' || coalesce(
        (select '<@' || id || '>' from account where lower(username) = lower(substring(details from ' by ([\w-]+)'))), 'a deleted account'))
    where reporter_id is null and reason = 'same-board';

-- A level that is held and not hidden always has an open case.
insert into moderation_case (subject_kind, subject_id, account_id, level_id)
    select 'level', id, author_id, id from level where held and not hidden on conflict do nothing;
with reopened as (
    update moderation_case c set urgency = 4, opened_at = now() from level l
    where c.subject_kind = 'level' and c.subject_id = l.id and l.held and not l.hidden and c.urgency = 0
    returning c.id, l.title || E'\n' || l.description as quote)
insert into report (case_id, reason, urgency, details, quote)
    select id, 'new-member', 4, 'Held for review: its author has no accepted level yet.', quote from reopened;

-- How many of its reports are not settled.
alter table moderation_case add column waiting bigint not null default 0;
update moderation_case c set waiting = (select count(*) from report where case_id = c.id and settled_by is null) where urgency > 0;

drop index moderation_case_queue;
create index moderation_case_queue on moderation_case ((-urgency), id) where urgency > 0;
create index moderation_case_age on moderation_case (opened_at) where urgency > 0;
create index moderation_case_closed on moderation_case (id) where urgency = 0;
drop index report_case;
create index report_case on report (case_id, id);
create index report_reason on report (case_id, (settled_by is null), reason);
drop index report_reporter;
create index report_reporter on report (reporter_id, case_id);
create index report_settled on report (settled_by) where settled_by is not null;

-- A level as it was when a member reported it, which outlasts its deletion.
create table level_snapshot (
    id bigint generated always as identity primary key,
    case_id bigint not null references moderation_case on delete cascade,
    version integer not null,
    content text not null,
    picture bytea,
    created_at timestamptz not null default now()
);
create index level_snapshot_case on level_snapshot (case_id, id);
insert into level_snapshot (case_id, version, content, picture)
    select c.id, v.number, v.content,
        coalesce((select thumbnail from shown_art where version_id = v.id), (select png from thumbnail where version_id = v.id))
    from moderation_case c join level l on l.id = c.subject_id join level_version v on v.level_id = l.id and v.number = l.published_number
    where c.subject_kind = 'level' and exists (select from report where case_id = c.id and settled_by is null and reporter_id is not null);

alter table collection
    -- Sums up the measures in force in the audit log.
    add column hidden boolean not null default false,
    add column shared_before_hiding boolean not null default false,
    add check (not (hidden and shared));

-- Comments ---------------------------------------------------------------------------------------------------------

create index comment_shown on comment (level_id, (-coalesce(thread_id, id)), id) where not hidden and not removed and deleted_at is null;
create index comment_withheld on comment (level_id, author_id, (-coalesce(thread_id, id)), id) where (hidden or removed) and deleted_at is null;
drop index comment_author;
create index comment_author on comment (author_id, created_at);

-- Notifications ----------------------------------------------------------------------------------------------------

alter table notification
    add column comment_id bigint references comment on delete cascade,
    add column run_id bigint references run on delete cascade,
    add column appeal_id bigint references appeal on delete cascade on update cascade,
    -- While what it tells of is out of its reader's sight. The triggers below keep it, so that reading an inbox skips nothing.
    add column hidden boolean not null default false;

create function is_notice_hidden(kind text, reader bigint, actor bigint, of_level text, of_comment bigint, of_run bigint, of_appeal bigint)
returns boolean language sql stable return
    (kind = 'new-level' and not exists (select from follow where follower_id = reader and author_id = actor))
    or (kind in ('new-level', 'commented', 'replied', 'record-beaten', 'par') and exists (
        select from level where id = of_level and author_id <> reader and not case kind when 'new-level' then listed else reachable end))
    or exists (select from comment where id = of_comment and (hidden or removed or deleted_at is not null))
    or exists (select from run where id = of_run and struck)
    or exists (select from appeal where sanction_id = of_appeal and status <> 'open');

-- Older notices are matched with what they tell of by their time, which is the start of the transaction that stored both.
create index notification_matching on notification (actor_id, level_id, kind, created_at);
update notification set comment_id = matched.comment_id from (
    select c.id as comment_id, n.id
    from comment c join level l on l.id = c.level_id left join comment parent on parent.id = c.reply_to,
        unnest(array['commented', 'replied']) told (kind),
        lateral (
            select id from notification
            where actor_id = c.author_id and level_id = c.level_id and kind = told.kind
                and created_at between c.created_at - interval '1 minute' and c.created_at + interval '1 minute'
                and (kind = 'commented' or account_id = coalesce(parent.author_id, account_id))
            order by created_at > c.created_at, abs(extract(epoch from created_at - c.created_at)) limit 1) n
    where case told.kind when 'replied' then c.thread_id is not null else parent.author_id is distinct from l.author_id end) matched
    where matched.id = notification.id;
drop index notification_matching;
update notification n set run_id = (
        select max(r.id) from run r join level_version v on v.id = r.board_id
        where r.player_id = n.actor_id and v.level_id = n.level_id and r.status = 'accepted' and r.created_at <= n.created_at)
    where kind = 'record-beaten';
update notification n set appeal_id = (
        select sanction_id from appeal p join audit_log s on s.id = p.sanction_id
        where s.account_id = n.actor_id order by abs(extract(epoch from p.created_at - n.created_at)) limit 1)
    where kind = 'appeal';
delete from notification where kind in ('commented', 'replied') and comment_id is null;
update notification set hidden = true where is_notice_hidden(kind, account_id, actor_id, level_id, comment_id, run_id, appeal_id);

drop index notification_unread;
create index notification_unread on notification (account_id, id) where not read and not hidden;
create index notification_shown on notification (account_id, id) where not hidden;
drop index notification_account;
create index notification_account on notification (account_id, actor_id);
create index notification_comment on notification (comment_id) where comment_id is not null;
create index notification_run on notification (run_id) where run_id is not null;
create index notification_appeal on notification (appeal_id) where appeal_id is not null;

create function review_notices() returns trigger language plpgsql as $$
declare
    changed record := coalesce(new, old);
    affected bigint[];
begin
    case tg_table_name
        when 'level' then affected := array(select id from notification where level_id = changed.id);
        when 'comment' then affected := array(select id from notification where comment_id = changed.id);
        when 'run' then affected := array(select id from notification where run_id = changed.id);
        when 'appeal' then affected := array(select id from notification where appeal_id = changed.sanction_id);
        when 'follow' then affected := array(select id from notification where account_id = changed.follower_id and actor_id = changed.author_id);
    end case;
    update notification set hidden = not hidden
    where id = any (affected) and hidden <> is_notice_hidden(kind, account_id, actor_id, level_id, comment_id, run_id, appeal_id);
    return null;
end $$;
create trigger review_notices after update on level for each row
    when (old.listed <> new.listed or old.reachable <> new.reachable) execute function review_notices();
create trigger review_notices after update of hidden, removed, deleted_at on comment for each row execute function review_notices();
create trigger review_notices after update of struck on run for each row when (old.struck <> new.struck) execute function review_notices();
create trigger review_notices after update of status on appeal for each row execute function review_notices();
create trigger review_notices after insert or delete on follow for each row execute function review_notices();
