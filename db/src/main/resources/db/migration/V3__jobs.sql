-- The job queues. The columns up to priority are those that db-scheduler requires.
create table quick_job (
    task_name text not null,
    task_instance text not null,
    task_data bytea,
    execution_time timestamptz not null,
    picked boolean not null,
    picked_by text,
    last_success timestamptz,
    last_failure timestamptz,
    consecutive_failures integer,
    last_heartbeat timestamptz,
    version bigint not null,
    priority smallint,
    account_id bigint,
    last_error text,
    primary key (task_name, task_instance)
);
create index quick_job_next on quick_job (priority desc, execution_time);
create index quick_job_account on quick_job (account_id);

create table solver_job (like quick_job including all);
create table background_job (like quick_job including all);

create view job as select * from quick_job union all select * from solver_job union all select * from background_job;
