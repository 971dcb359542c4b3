package proofplay.service.accounts;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.storage.AdvisoryLocks;

/** The skeletons of present names, and the hashes of those of deleted accounts. */
@Repository
class NameRepository {
    private final JdbcClient jdbc;
    private final AdvisoryLocks locks;

    NameRepository(JdbcClient jdbc, AdvisoryLocks locks) {
        this.jdbc = jdbc;
        this.locks = locks;
    }

    List<String> lockAndFindAlike(String name, String skeleton) {
        locks.lock("username " + skeleton);
        return jdbc.sql("select username from account where skeleton = ? or lower(username) = lower(?) order by id")
                .params(skeleton, name)
                .query((row, index) -> row.getString(1))
                .list();
    }

    boolean isRetired(String hash) {
        return jdbc.sql("select exists (select from retired_name where hash = ?)")
                .param(hash)
                .query(Boolean.class)
                .single();
    }

    void retire(String hash) {
        jdbc.sql("insert into retired_name values (?) on conflict do nothing")
                .param(hash)
                .update();
    }

    List<String> withoutSkeleton() {
        return jdbc.sql("select username from account where skeleton is null limit 10000")
                .query((row, index) -> row.getString(1))
                .list();
    }

    void setSkeletons(List<String> names, List<String> skeletons) {
        jdbc.sql(
                        "update account set skeleton = given.skeleton from unnest(?::text[], ?::text[]) given (name, skeleton) where lower(username) = lower(given.name)")
                .param(names.toArray(String[]::new))
                .param(skeletons.toArray(String[]::new))
                .update();
    }
}
