-- What an admin starts and watches has a queue of its own, so that it never waits behind searches for par.
create table admin_job (like quick_job including all);

with moved as (
    delete from background_job where task_name in ('try-upgrade', 'apply-upgrade', 'reverify-version', 'reverify-all') returning *)
insert into admin_job select * from moved;

create or replace view job as
    select * from quick_job union all select * from solver_job union all select * from background_job
    union all select * from art_job union all select * from webhook_job union all select * from admin_job;
