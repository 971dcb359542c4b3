package proofplay.service.runs;

import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.Json;
import proofplay.service.accounts.PersonalData;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.BoardId;
import proofplay.service.storage.Rows;

/** Which better solutions each member has opened. Solutions with the same metrics count as one. */
@Repository
class OpenedSolutionRepository implements PersonalData {
    private final JdbcClient jdbc;

    OpenedSolutionRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * Where a member stands before they open a solution.
     *
     * @param marked whether they have opened one like it, or taken a hint, which marks every later run
     * @param best the sort key of their entry on each leaderboard
     */
    record Reader(boolean marked, Map<String, List<Long>> best) {}

    Reader reader(BoardId board, AccountId account, Map<String, Long> metrics) {
        return jdbc.sql("""
            select exists (select from hint_taken where board_id = :board and account_id = :account)
                    or exists (select from opened_solution where account_id = :account and board_id = :board and metrics = :metrics::jsonb) as marked,
                (select coalesce(json_object_agg(metric, sort_key), '{}') from best_run where player_id = :account and board_id = :board) as best""")
                .param("board", board)
                .param("account", account)
                .param("metrics", Json.write(metrics))
                .query(Rows.of(Reader.class))
                .single();
    }

    void add(BoardId board, AccountId account, OpenedSolution opened) {
        jdbc.sql(
                        "insert into opened_solution select id, ?, ?::jsonb, ? from level_version where id = ? on conflict do nothing")
                .params(
                        account,
                        Json.write(opened.metrics()),
                        opened.leaderboards().toArray(String[]::new),
                        board)
                .update();
    }

    @Override
    public void export(Archive archive) {
        archive.addRows("opened-solutions", """
            select v.level_id, v.number, o.metrics, o.opened_at
            from opened_solution o join level_version v on v.id = o.board_id where o.account_id = :account""");
    }

    @Override
    public void delete(AccountId account) {
        jdbc.sql("delete from opened_solution where account_id = ?")
                .param(account)
                .update();
    }
}
