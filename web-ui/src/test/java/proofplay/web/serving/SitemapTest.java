package proofplay.web.serving;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import proofplay.api.wire.Page;
import proofplay.api.wire.SitemapEntry;
import proofplay.web.RunningSite;

class SitemapTest extends RunningSite {
    @Test
    void robotsLeadToAnIndexOfPartsThatNameWholeAddresses() {
        SERVICE.answers("sitemap", new Page<>(List.of("levels-0"), null));
        SERVICE.answers("sitemap/levels-0", new Page<>(List.of(new SitemapEntry("cccccccc", Instant.EPOCH)), null));

        assertThat(get("/robots.txt").body()).contains("Sitemap: " + URL + "/sitemap.xml");
        assertThat(xml("/sitemap.xml").select("sitemapindex > sitemap > loc").eachText())
                .containsExactly(URL + "/sitemap-pages.xml", URL + "/sitemap-levels-0.xml");
        assertThat(xml("/sitemap-levels-0.xml").select("urlset > url > *").eachText())
                .containsExactly(URL + "/levels/cccccccc", "1970-01-01T00:00:00Z");
        assertThat(SERVICE.calls()).noneMatch(call -> call.headers().containsKey("Authorization"));
        assertThat(get("/sitemap-other.xml").statusCode()).isEqualTo(404);
    }

    private static Document xml(String path) {
        return Jsoup.parse(getAs("admin", path).body(), Parser.xmlParser());
    }
}
