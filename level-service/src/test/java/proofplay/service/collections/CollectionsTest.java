package proofplay.service.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.api.client.Polling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.community.CollectionSource;
import proofplay.api.wire.community.CollectionTally;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.community.SharedCollection;
import proofplay.api.wire.community.Stage;
import proofplay.service.TestSite;
import proofplay.service.http.Paging;
import proofplay.testing.Samples;

class CollectionsTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient visitor = site.visitor();
    private final ProofplayClient author = site.member();
    private final ProofplayClient fan = site.member();

    @Test
    void aCollectionKeepsItsOrderAndMarksTheGapOfARemovedLevel() {
        String list = fan.collections()
                .create(new LevelCollection.Edit("Warm-ups", null, null))
                .id();
        together(i -> status(() -> fan.collections().hold(list, publish(author, level("Step " + i)), true)));
        List<LevelCollection.Item> before =
                visitor.collections().items(list, null).items();
        fan.collections().move(list, before.get(7).id(), 1);
        fan.collections().remove(list, before.get(0).id());
        author.authoring().change(before.get(1).level().id(), new LevelSettings(Audience.WITHDRAWN, null, null));

        List<LevelCollection.Item> after =
                visitor.collections().items(list, null).items();
        assertThat(after).extracting(LevelCollection.Item::position).containsExactly(1, 2, 3, 4, 5, 6, 7);
        assertThat(after.get(0).id()).isEqualTo(before.get(7).id());
        assertThat(after)
                .filteredOn(item -> item.level() == null)
                .extracting(LevelCollection.Item::position)
                .containsExactly(2);
        assertThat(status(() -> author.collections().delete(list))).isEqualTo(403);
        assertThat(status(() -> author.collections()
                        .get(fan.collections().get("play-later").id())))
                .isEqualTo(404);
    }

    @Test
    void aLevelThatIsAddedTwiceHasOnePlace() {
        String id = publish(author, level("Loved"));

        together(i -> status(() -> fan.collections().hold("favourites", id, true)));

        assertThat(fan.collections().get("favourites").size()).isEqualTo(1);
    }

    @Test
    void levelsArePutFirstInOneCallUnlessOneCannotBeSeen() {
        ProofplayClient curator = site.member();
        List<String> ids = Stream.of("A", "B", "C")
                .map(title -> Samples.publish(curator, Samples.level(title)))
                .toList();
        String unseen =
                Samples.publish(site.member(), Samples.level("Unseen"), new LevelSettings(Audience.DRAFT, null, null));
        String shelf = curator.collections()
                .create(new LevelCollection.Edit("Ordered", null, null))
                .id();
        curator.collections().lead(shelf, ids.subList(0, 2));

        curator.collections().lead(shelf, List.of(ids.get(2), ids.get(1), ids.get(2)));

        assertThat(status(() -> curator.collections().lead(shelf, List.of(ids.get(0), unseen))))
                .isEqualTo(404);
        assertThat(curator.collections().items(shelf, null).items())
                .extracting(item -> item.level().title())
                .containsExactly("C", "B", "A");
    }

    @Test
    void progressGivesEachPlayableLevelWithTheCallersBestMedal() {
        String list = author.collections()
                .create(new LevelCollection.Edit("Pack", null, null))
                .id();
        List<String> ids = Stream.of("Won", "Gone", "Waiting")
                .map(title -> publish(author, level(title)))
                .toList();
        ids.forEach(id -> author.collections().hold(list, id, true));
        author.authoring().change(ids.get(1), new LevelSettings(Audience.UNLISTED, null, null));
        Polling.until(() -> fan.level(ids.getFirst()).par(), Objects::nonNull, PATIENCE);

        play(fan, ids.getFirst(), Samples.moving("lamp", 1));
        assertThat(fan.collections().progress(list).items())
                .containsExactly(new Stage(1, ids.get(0), 1, true, "silver"), new Stage(3, ids.get(2), 1, false, null));
        play(fan, ids.getFirst(), SOLUTION);
        assertThat(fan.collections().progress(list).items().getFirst().medal()).isEqualTo("gold");
        assertThat(visitor.collections().progress(list).items()).hasSize(2).noneMatch(Stage::beaten);
        assertThat(fan.collections().items(list, null).items())
                .map(LevelCollection.Item::medal)
                .containsExactly("gold", null, null);
        ProofplayClient finisher = site.member();
        List.of(ids.get(0), ids.get(2)).forEach(id -> play(finisher, id, SOLUTION));
        for (ProofplayClient reader : List.of(fan, author, visitor, finisher)) {
            assertThat(reader.collections().tally(list))
                    .isEqualTo(CollectionTally.of(
                            reader.collections().progress(list).items()));
        }
    }

    @Test
    void aFullCollectionTakesNoMore() throws Exception {
        site.execute("insert into collection_item (collection_id, position) select '%s', generate_series(1, 2000)"
                .formatted(fan.collections().get("favourites").id()));

        assertThat(refusal(() -> fan.collections().hold("favourites", publish(author, level("One more")), true))
                        .getMessage())
                .contains("at most 2000");
    }

    @Test
    void makingACollectionTwiceMakesOne() throws Exception {
        LevelCollection.Edit details = new LevelCollection.Edit("Twice", null, null);

        together(i -> status(() -> fan.collections().create(details)));
        String id = fan.collections().create(details).id();
        fan.collections().hold(id, publish(author, level("Kept")), true);

        assertThat(fan.collections().mine(null).items()).hasSize(3);
        assertThat(fan.collections().create(details, "a file").id()).isNotEqualTo(id);
        site.execute(
                "update collection set created_at = created_at - interval '1 minute' where id = '%s'".formatted(id));
        assertThat(fan.collections().create(details).id())
                .as("a second one, later")
                .isNotEqualTo(id);
    }

    @Test
    void aCollectionKeepsItsSourceForItsOwner() {
        String id = fan.collections()
                .create(new LevelCollection.Edit("Imported", null, null), "first")
                .id();

        fan.collections().setSource(id, "second");
        fan.collections().change(id, new LevelCollection.Edit("Renamed", null, null));

        assertThat(status(() -> author.collections().setSource(id, "theirs"))).isEqualTo(403);
        assertThat(fan.collections().sources().items())
                .map(CollectionSource::source)
                .containsExactly(null, null, "second");
    }

    @Test
    void theSharedListFollowsACollectionsFirstListedLevel() {
        String first = publish(author, level("First"), new LevelSettings(Audience.DRAFT, null, null));
        String second = publish(author, level("Second"));
        String id = author.collections()
                .create(new LevelCollection.Edit("Covered", null, false))
                .id();
        author.collections().lead(id, List.of(first, second));
        assertThat(covers(id)).isEmpty();

        author.collections().change(id, new LevelCollection.Edit("Covered", null, true));
        assertThat(covers(id)).containsExactly(second);
        author.authoring().change(first, new LevelSettings(Audience.PUBLIC, null, null));
        assertThat(covers(id)).containsExactly(first);
        List.of(first, second)
                .forEach(level -> author.authoring().change(level, new LevelSettings(Audience.WITHDRAWN, null, null)));
        assertThat(covers(id)).isEmpty();
    }

    @Test
    void theListsOfCollectionsReadNoMoreRowsForWhatIsPiledUpBehindThem() throws Exception {
        String id = fan.collections()
                .create(new LevelCollection.Edit("Long", null, true))
                .id();
        fan.collections().hold(id, publish(author, level("Last")), true);
        site.execute("""
                update collection_item set position = 2000 where collection_id = '%1$s';
                insert into collection_item (collection_id, position) select '%1$s', generate_series(1, 1999);
                insert into collection (id, owner_id, title, shared)
                    select id || n, (select id from account where username = '%2$s'), 'Empty', true from collection, generate_series(1, 2000) n where id = '%1$s';
                analyze collection, collection_item""".formatted(id, author.me().username()));
        String name = fan.me().username();
        CollectionReading reading = site.bean(CollectionReading.class);

        assertThat(rowsRead(() -> reading.shared(new Paging(1, null)))).isLessThan(100);
        assertThat(rowsRead(() -> reading.sharedBy(name))).isLessThan(100);
        assertThat(visitor.collections().get(id).size()).isEqualTo(2000);
    }

    private List<String> covers(String collection) {
        return visitor.collections().shared(null).items().stream()
                .filter(shared -> shared.collection().id().equals(collection))
                .map(SharedCollection::coverLevel)
                .toList();
    }

    /** From the two tables of collections and their indexes, as PostgreSQL counts them. */
    private long rowsRead(Runnable work) {
        JdbcClient.MappedQuerySpec<Long> count = site.bean(JdbcClient.class)
                .sql(
                        "select sum(pg_stat_get_xact_tuples_returned(oid))::bigint from pg_class where relname like 'collection%'")
                .query(Long.class);
        return site.bean(TransactionTemplate.class).execute(status -> {
            long before = count.single();
            work.run();
            return count.single() - before;
        });
    }

    @Test
    void theBuiltInOnesCannotBeDeleted() {
        assertThat(status(() -> fan.collections().delete("play-later"))).isEqualTo(409);
    }
}
