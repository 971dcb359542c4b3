package proofplay.service.settings;

import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlRenderer;
import proofplay.api.wire.site.SitePage;
import proofplay.service.http.Refusal;

/** One of the pages that admins write. */
@Entity
@Table(name = "site_page")
class StoredPage {
    private static final Parser PARSER = Parser.builder().build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .escapeHtml(true)
            .sanitizeUrls(true)
            .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")))
            .build();
    private static final int DEEPEST = 20;

    @Id
    private String name;

    private String body;
    private Instant changedAt;

    protected StoredPage() {}

    StoredPage(String name, String body, Instant now) {
        this.name = name;
        this.body = body;
        changedAt = now;
        parse();
    }

    String body() {
        return body;
    }

    SitePage describe() {
        return new SitePage(name, body, RENDERER.render(parse()), changedAt);
    }

    private Node parse() {
        Node document = PARSER.parse(body);
        lowerHeadings(document, DEEPEST);
        return document;
    }

    /** The page's own name is its first heading. */
    private static void lowerHeadings(Node parent, int depth) {
        if (depth == 0) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT, "A page nests lists, quotations and emphasis at most {0} deep.", DEEPEST);
        }
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof Heading heading) {
                heading.setLevel(Math.max(2, heading.getLevel()));
            }
            lowerHeadings(node, depth - 1);
        }
    }
}
