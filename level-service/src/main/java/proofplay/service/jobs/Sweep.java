package proofplay.service.jobs;

import org.springframework.stereotype.Component;
import proofplay.service.http.Sql;

/** Deletes what has expired. */
@Component
class Sweep implements Chore {
    private final Sql sql;

    Sweep(Sql sql) {
        this.sql = sql;
    }

    @Override
    public String name() {
        return "sweep";
    }

    @Override
    public void run() {
        sql.update("delete from past_rank where replaced_at < now() - interval '7 hours'");
        sql.update("delete from token where used_at < now() - interval '90 days'");
        sql.update("delete from one_time_code where expires_at < now()");
        sql.update("delete from device_code where expires_at < now()");
        sql.update("delete from bucket where expires_at < extract(epoch from now()) * 1000");
    }
}
