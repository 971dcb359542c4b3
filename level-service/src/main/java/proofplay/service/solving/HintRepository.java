package proofplay.service.solving;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.accounts.PersonalData;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.BoardId;

/** Who has taken a hint on which board. */
@Repository
class HintRepository implements PersonalData {
    private final JdbcClient jdbc;

    HintRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(BoardId board, AccountId account) {
        jdbc.sql("insert into hint_taken values (?, ?) on conflict do nothing")
                .params(board, account)
                .update();
    }

    @Override
    public void export(Archive archive) {
        archive.addRows(
                "hints",
                "select v.level_id, v.number from hint_taken h join level_version v on v.id = h.board_id where h.account_id = :account");
    }

    @Override
    public void delete(AccountId account) {
        jdbc.sql("delete from hint_taken where account_id = ?").param(account).update();
    }
}
