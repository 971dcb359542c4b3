package proofplay.web.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.level;

import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.Stage;
import proofplay.web.FakeLevelService;
import proofplay.web.RunningSite;

class HomePageTest extends RunningSite {
    @Test
    void noShelfIsEmptyAndNoneRepeatsAnother() {
        SERVICE.on(
                "levels",
                exchange -> FakeLevelService.send(
                        exchange,
                        200,
                        new Page<>(
                                exchange.getRequestURI().getQuery().contains("picked")
                                        ? List.of()
                                        : Stream.of("b", "c", "d", "f", "g")
                                                .map(letter -> level(letter.repeat(8), letter))
                                                .toList(),
                                null)));

        Document home = Jsoup.parse(get("/").body());

        assertThat(home.select("h2").eachText()).containsExactly("Newest", "Needs players");
        assertThat(home.select(".shelf .title").eachText()).containsExactly("b", "c", "d", "f", "g");
    }

    @Test
    void oneClickPlaysTheFirstLevelOfTheCampaignThatIsNotBeaten() {
        SERVICE.answers(
                "collections/synapse-campaign/progress",
                new Page<>(
                        List.of(new Stage(1, "bbbbbbbb", 1, true, "gold"), new Stage(2, "cccccccc", 1, false, null)),
                        null));

        Document home = Jsoup.parse(get("/").body());

        assertThat(home.select("a:contains(Play now)").attr("href"))
                .isEqualTo("/levels/cccccccc/play?pack=synapse-campaign");
        assertThat(home.select(".tally").text()).isEqualTo("1 of 2 beatenGold 1");
    }
}
