-- The job queues, with the columns that db-scheduler requires, and the cause of the last failure.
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
    last_error text,
    primary key (task_name, task_instance)
);
create index quick_job_due on quick_job (execution_time);
create index quick_job_heartbeat on quick_job (last_heartbeat);

create table slow_job (like quick_job including all);

create view job as select * from quick_job union all select * from slow_job;
