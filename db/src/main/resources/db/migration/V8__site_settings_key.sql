-- The table has one row, and now says so.
alter table site_settings add column id integer primary key default 1 check (id = 1);
