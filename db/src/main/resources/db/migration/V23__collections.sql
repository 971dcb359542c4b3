-- What an import wrote down about the files that it made the collection from. Null for one that was made by hand.
alter table collection add column source text;

-- Copies of what the list of shared collections asks, so that one index finds each collection's first listed level and passes over those that have none.
alter table collection_item
    add column listed boolean not null default false,
    -- The collection's created_at while it is shared.
    add column shared_since timestamptz;
update collection_item i set
    listed = coalesce((select listed from level where id = i.level_id), false),
    shared_since = (select created_at from collection where id = i.collection_id and shared);
create index collection_item_shown on collection_item (shared_since desc, hashtext(collection_id) desc, position)
    where listed and shared_since is not null and level_id is not null;
drop index collection_shared;

-- The lock keeps a level from being listed unseen between this reading and the commit.
create function describe_collection_item() returns trigger language plpgsql as $$
begin
    new.listed := coalesce((select listed from level where id = new.level_id for share), false);
    new.shared_since := (select created_at from collection where id = new.collection_id and shared);
    return new;
end $$;
create trigger describe_collection_item before insert on collection_item for each row execute function describe_collection_item();

create function copy_listed_to_collections() returns trigger language plpgsql as $$
begin
    update collection_item set listed = new.listed where level_id = new.id;
    return null;
end $$;
create trigger copy_listed_to_collections after update on level
    for each row when (old.listed <> new.listed) execute function copy_listed_to_collections();

create function copy_shared_to_items() returns trigger language plpgsql as $$
begin
    update collection_item set shared_since = case when new.shared then new.created_at end where collection_id = new.id;
    return null;
end $$;
create trigger copy_shared_to_items after update on collection
    for each row when (old.shared <> new.shared or old.created_at <> new.created_at) execute function copy_shared_to_items();
