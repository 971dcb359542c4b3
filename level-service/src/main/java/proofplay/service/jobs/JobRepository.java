package proofplay.service.jobs;

import java.time.Duration;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.service.storage.Rows;

/** What db-scheduler does not do with the queues' tables: adding a job in the caller's transaction, counting, and keeping errors. */
@Repository
class JobRepository {
    private static final String OWN = " where account_id = :account and priority >= :last), added as (insert into ";
    private static final String ADD = """
             (task_name, task_instance, execution_time, picked, version, priority, account_id, task_data)
            select :name, id, now() + make_interval(secs => :delay), false, 1, greatest(:last, :first - (select count(*) from own) - (place - 1)), :account, :origin
            from unnest(:ids::bigint[]) with ordinality as asked (id, place) on conflict do nothing)
            select count(*) from own""";

    private final JdbcClient jdbc;

    JobRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A range of priorities. Higher ones run sooner. */
    record Priorities(int first, int last) {}

    /** A job's priority is the first of the range, less one for each that the account has in that range or above. Returns how many those are. */
    long add(Job job, long[] ids, Origin origin, Priorities priorities, Duration delay) {
        String sql = switch (job.queue()) {
            case QUICK -> "with own as (select from quick_job" + OWN + "quick_job" + ADD;
            case SOLVER -> "with own as (select from solver_job" + OWN + "solver_job" + ADD;
            case ART -> "with own as (select from art_job" + OWN + "art_job" + ADD;
            case WEBHOOKS -> "with own as (select from webhook_job" + OWN + "webhook_job" + ADD;
            case ADMIN -> "with own as (select from admin_job" + OWN + "admin_job" + ADD;
            case BACKGROUND -> "with own as (select from background_job" + OWN + "background_job" + ADD;
        };
        return jdbc.sql(sql)
                .param("name", job.name())
                .param("ids", ids)
                .param("account", origin.account())
                .param("first", priorities.first())
                .param("last", priorities.last())
                .param("delay", delay.toSeconds())
                .param("origin", Origin.FORM.serialize(origin))
                .query(Long.class)
                .single();
    }

    /** Recurring jobs, which have no account, are always there, and are not counted. */
    Jobs.Counts count() {
        return jdbc.sql("""
                select awaited + (select count(*) from webhook_job) + (select count(*) from admin_job) + (select count(account_id) from background_job) as waiting,
                    awaited
                from (select (select count(*) from quick_job) + (select count(*) from solver_job) + (select count(*) from art_job) as awaited offset 0) verdicts""").query(Rows.of(Jobs.Counts.class)).single();
    }

    Jobs.Waiting waiting(Job job) {
        return jdbc.sql("select count(*), min(task_instance::bigint) as lowest_id from job where task_name = ?")
                .param(job.name())
                .query(Rows.of(Jobs.Waiting.class))
                .single();
    }

    List<SiteStatus.FailedJob> failed() {
        return jdbc.sql("""
            select task_name as name, task_instance as id, consecutive_failures as failures, last_error as error, execution_time as next_try
            from job where consecutive_failures > 0 order by consecutive_failures desc, task_instance limit 100""").query(Rows.of(SiteStatus.FailedJob.class)).list();
    }

    /** Says whether there is such a job, in any queue. */
    boolean makeDue(String name, String id) {
        return jdbc.sql("""
            with quick as (update quick_job set execution_time = now() where task_name = :name and task_instance = :id),
                solver as (update solver_job set execution_time = now() where task_name = :name and task_instance = :id),
                art as (update art_job set execution_time = now() where task_name = :name and task_instance = :id),
                webhook as (update webhook_job set execution_time = now() where task_name = :name and task_instance = :id),
                admin as (update admin_job set execution_time = now() where task_name = :name and task_instance = :id),
                background as (update background_job set execution_time = now() where task_name = :name and task_instance = :id)
            select exists (select from job where task_name = :name and task_instance = :id)""")
                .param("name", name)
                .param("id", id)
                .query(Boolean.class)
                .single();
    }

    void keepError(JobQueue queue, String name, String id, String error) {
        String sql = switch (queue) {
            case QUICK -> "update quick_job set last_error = left(?, 500) where task_name = ? and task_instance = ?";
            case SOLVER -> "update solver_job set last_error = left(?, 500) where task_name = ? and task_instance = ?";
            case ART -> "update art_job set last_error = left(?, 500) where task_name = ? and task_instance = ?";
            case WEBHOOKS ->
                "update webhook_job set last_error = left(?, 500) where task_name = ? and task_instance = ?";
            case ADMIN -> "update admin_job set last_error = left(?, 500) where task_name = ? and task_instance = ?";
            case BACKGROUND ->
                "update background_job set last_error = left(?, 500) where task_name = ? and task_instance = ?";
        };
        jdbc.sql(sql).params(error.replace('\0', ' '), name, id).update();
    }
}
