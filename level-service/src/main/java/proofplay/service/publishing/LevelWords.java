package proofplay.service.publishing;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.LevelId;

/** Stores what a search sees of a level. It lies in the level's own row, so that one index serves a search. */
@Repository
public class LevelWords {
    private final JdbcClient jdbc;

    LevelWords(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void replace(LevelId level, List<String> words, List<Long> wordIds) {
        jdbc.sql("update level set words = ?, word_ids = ? where id = ?")
                .params(String.join(" ", words), wordIds.toArray(Long[]::new), level)
                .update();
    }
}
