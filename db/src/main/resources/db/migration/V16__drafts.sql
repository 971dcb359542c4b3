-- The level's author, so that one index pages through a member's uploads.
alter table level_version add column author_id bigint;
-- Whether its title, description and tags came from an author's file, and not from an earlier version or a draft of one.
alter table level_version add column from_file boolean not null default true;
-- Those details as they were uploaded, in JSON. Null unless the version has others.
alter table level_version add column sent_details text;

update level_version v set author_id = l.author_id,
    from_file = v.number = 1 or v.changelog !~ '^(Restores version \d+|Changes the (title|description|tags|, | and )+)\.$'
from level l where l.id = v.level_id;
alter table level_version alter column author_id set not null;

create function set_version_author() returns trigger language plpgsql as $$
begin
    new.author_id := (select author_id from level where id = new.level_id);
    return new;
end $$;
create trigger set_version_author before insert on level_version
    for each row when (new.author_id is null) execute function set_version_author();

create index level_version_author on level_version (author_id, id);
create index level_version_published on level_version (level_id, number) where status = 'published';
create index level_unpublished on level (author_id, title) where published_number is null;

-- A remix stays one when its source is deleted.
alter table draft drop constraint draft_remix_of_fkey;
drop index draft_remix;

alter table draft
    -- The version of the level in "updates" whose details the draft began with.
    add column base_version integer,
    -- Whether the source's licence, as it was when the remix began, binds it to CC BY-SA. Null if no permission is on record.
    add column shares_alike boolean,
    -- The version that it was last uploaded as.
    add column sent_version_id bigint references level_version on delete set null,
    -- What the form that publishes it holds.
    add column visibility text not null default '',
    add column licence text not null default '',
    add column changelog text not null default '';
create index draft_sent_version on draft (sent_version_id) where sent_version_id is not null;

-- A source that allows no remixes did when the draft began, under a licence that is not known. Every such licence allows CC BY-SA.
update draft d set shares_alike = l.author_id <> d.account_id and l.licence in ('cc-by-sa', 'all-rights-reserved')
from level l where l.id = d.remix_of;

-- The base is the version that has most details in common with the draft, and of those the newest. A draft's text need not be JSON.
update draft d set base_version = (
    select v.number from level_version v
    where v.level_id = d.updates and v.status = 'published' and v.created_at <= d.saved_at
    order by (select count(*)
        from unnest(array['"title":"(?:[^"\\]|\\.)*"', '"description":"(?:[^"\\]|\\.)*"', '"tags":\[[^]]*\]']) pattern
        where substring(v.content from pattern) is not distinct from substring(d.level from pattern)) desc, v.number desc
    limit 1)
where d.updates is not null;
