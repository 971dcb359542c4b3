package proofplay.service.webhooks;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.settings.PublicAddress;
import proofplay.service.storage.Rows;

/** Reads what a delivery tells at the moment of sending. A level that is not listed then, or a run that is struck, gives nothing. */
@Repository
class NewsQueries {
    private static final int MOST_DESCRIBED = 5;

    /** Their ids fit well within the 100 KB that common servers take by default. */
    private static final int MOST_NAMED = 5000;

    private final JdbcClient jdbc;
    private final PublicAddress site;

    NewsQueries(JdbcClient jdbc, PublicAddress site) {
        this.jdbc = jdbc;
        this.site = site;
    }

    private record RunRow(String levelId, String player, Map<String, Long> metrics) {}

    private record BatchRow(String id, int count) {}

    Optional<News> of(DeliveryRepository.Waiting delivery, String siteName) {
        Instant when = delivery.firstAt();
        String id = delivery.subject();
        List<String> detail = List.of(delivery.detail().split(" ", -1));
        return switch (delivery.event()) {
            case TEST -> Optional.of(new News(News.Type.TEST, when, siteName, null, null, null, null));
            case LEVEL ->
                delivery.detail().equals(BatchRepository.BATCH)
                        ? batch(delivery.id(), when, siteName)
                        : level(id, false)
                                .map(level -> new News(News.Type.LEVEL, when, siteName, level, null, null, null));
            case PICK ->
                level(id, true).map(level -> new News(News.Type.PICK, when, siteName, level, null, null, null));
            case RECORD ->
                run(Long.parseLong(id))
                        .flatMap(run -> level(run.levelId(), false)
                                .map(level -> new News(
                                        News.Type.RECORD,
                                        when,
                                        siteName,
                                        level,
                                        new News.Run(id, run.player(), run.metrics(), detail, site.of("/runs/" + id)),
                                        null,
                                        null)));
            case CASE ->
                Optional.of(new News(
                        News.Type.CASE,
                        when,
                        siteName,
                        null,
                        null,
                        new News.Case(Long.parseLong(id), detail.get(0), detail.get(1), site.of("/admin/cases/" + id)),
                        null));
        };
    }

    /** A batch with one level in it is told as that level. */
    private Optional<News> batch(long delivery, Instant when, String siteName) {
        List<BatchRow> rows = jdbc.sql("""
                select l.id, count(*) over () as count
                from webhook_batch_level b join level l on l.id = b.level_id, site_settings s
                where b.delivery_id = ? and l.listed and l.game <> all(s.withheld_games) order by l.serial limit ?""")
                .params(delivery, MOST_NAMED)
                .query(Rows.of(BatchRow.class))
                .list();
        List<String> ids = rows.stream().map(BatchRow::id).toList();
        List<News.ListedLevel> described =
                levels(ids.stream().limit(MOST_DESCRIBED).toList(), false);
        return described.stream()
                .findFirst()
                .map(first -> ids.size() == 1
                        ? new News(News.Type.LEVEL, when, siteName, first, null, null, null)
                        : new News(
                                News.Type.IMPORT,
                                when,
                                siteName,
                                null,
                                null,
                                null,
                                new News.Import(
                                        first.author(),
                                        rows.getFirst().count(),
                                        site.of("/members/" + first.author()),
                                        described,
                                        ids)));
    }

    private Optional<News.ListedLevel> level(String id, boolean picked) {
        return levels(List.of(id), picked).stream().findFirst();
    }

    private List<News.ListedLevel> levels(List<String> ids, boolean picked) {
        return jdbc.sql("""
                select l.id, l.title, l.description, a.username as author, l.game, l.published_number as version, :site || '/levels/' || l.id as url,
                       :site || '/api/v1/levels/' || l.id || '/versions/' || l.published_number || '/thumbnail' as thumbnail
                from level l join account a on a.id = l.author_id, site_settings s
                where l.id = any(:ids) and l.listed and (l.picked or not :picked) and l.game <> all(s.withheld_games) order by l.serial""")
                .param("site", site.of(""))
                .param("ids", ids.toArray(String[]::new))
                .param("picked", picked)
                .query(Rows.of(News.ListedLevel.class))
                .list();
    }

    private Optional<RunRow> run(long id) {
        return jdbc.sql("""
                select v.level_id, a.username as player, r.metrics
                from run r join level_version v on v.id = r.board_id join account a on a.id = r.player_id
                where r.id = ? and not r.struck""").param(id).query(Rows.of(RunRow.class)).optional();
    }
}
