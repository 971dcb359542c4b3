package db.migration;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;
import proofplay.db.SearchText;

/** Gives each stored level its words without their punctuation too, as a new level gets them. */
public final class V11__search_without_punctuation extends BaseJavaMigration {
    private static final int BATCH = 1000;

    /** The trigger would count down the words that each level had, and it keeps them all. */
    private static final String ADD_TO_LEVELS = """
            create temporary table added on commit drop as
                select distinct l.id as level, b.id, b.word, b.keys
                from level l, unnest(l.word_ids) own join bare b on b.source = own where b.id <> all(l.word_ids);
            insert into search_word select id, word, keys, count(*) from added group by 1, 2, 3
                on conflict (id) do update set levels = search_word.levels + excluded.levels;
            alter table level disable trigger drop_unused_words;
            update level set words = words || ' ' || more.text, word_ids = word_ids || more.ids
                from (select level, string_agg(word, ' ') as text, array_agg(id) as ids from added group by 1) more
                where more.level = level.id;
            alter table level enable trigger drop_unused_words""";

    @Override
    public void migrate(Context context) throws SQLException {
        Connection connection = context.getConnection();
        try (Statement statement = connection.createStatement()) {
            statement.execute(
                    "create temporary table bare (source bigint, id bigint, word text, keys int[]) on commit drop");
            statement.setFetchSize(BATCH);
            // A tag's row has no keys.
            try (ResultSet words = statement.executeQuery("select id, word from search_word where keys <> '{}'");
                    PreparedStatement insert = connection.prepareStatement("insert into bare values (?, ?, ?, ?)")) {
                int count = 0;
                while (words.next()) {
                    String bare = SearchText.bare(words.getString("word"));
                    if (!bare.isEmpty() && !bare.equals(words.getString("word"))) {
                        insert.setLong(1, words.getLong("id"));
                        insert.setLong(2, SearchText.id(bare));
                        insert.setString(3, bare);
                        insert.setObject(4, SearchText.indexKeys(bare));
                        insert.addBatch();
                        if (++count % BATCH == 0) {
                            insert.executeBatch();
                        }
                    }
                }
                insert.executeBatch();
            }
            statement.execute(ADD_TO_LEVELS);
        }
    }
}
