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

    /** On each board with a fingerprint that someone else has published, or is publishing. */
    void addForOthersLevels(String fingerprint, AccountId account) {
        jdbc.sql("""
            insert into hint_taken select distinct coalesce(v.same_board_as, v.id), :account from level_version v join level l on l.id = v.level_id
            where v.fingerprint = :fingerprint and v.status <> 'rejected' and l.author_id <> :account on conflict do nothing""")
                .param("fingerprint", fingerprint)
                .param("account", account)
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
