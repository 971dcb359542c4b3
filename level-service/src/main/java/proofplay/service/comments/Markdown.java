package proofplay.service.comments;

import java.util.List;
import java.util.Set;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Document;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.AttributeProvider;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlRenderer;
import proofplay.api.text.MemberText;

/** Renders a comment. Markup stays text, links go only to the web, nothing is loaded from elsewhere, and {@code ||this||} is a spoiler. */
final class Markdown {
    private static final Parser PARSER = Parser.builder()
            .enabledBlockTypes(Set.of(BlockQuote.class, FencedCodeBlock.class, ListBlock.class))
            .customInlineContentParserFactory(Spoilers.markParser())
            .build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .escapeHtml(true)
            .softbreak("<br>")
            .sanitizeUrls(true)
            .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https")))
            .nodeRendererFactory(Spoilers::renderer)
            .attributeProviderFactory(context -> attributes())
            .build();
    /** Rendering recurses, so what is nested deeper is shown as it was typed. */
    private static final int DEEPEST = 20;

    private static final int LONGEST_EXCERPT = 80;

    private Markdown() {}

    /** An entity can spell a direction override, and older comments can hold one as it is. */
    static String render(String markdown) {
        return MemberText.withoutOverrides(RENDERER.render(parse(markdown)));
    }

    /** The words that a reader is shown. */
    static String plainText(String markdown) {
        StringBuilder words = new StringBuilder();
        collect(parse(markdown), true, words);
        return words.toString();
    }

    static String excerpt(String markdown) {
        StringBuilder words = new StringBuilder();
        collect(parse(markdown), false, words);
        return MemberText.withoutOverrides(words.toString())
                .replaceAll("\\s+", " ")
                .strip()
                .codePoints()
                .limit(LONGEST_EXCERPT)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private static void collect(Node node, boolean spoilersToo, StringBuilder words) {
        if (node instanceof Block || node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            words.append(' ');
        }
        if (!spoilersToo && Spoilers.isCover(node)) {
            words.append("█████");
            return;
        }
        words.append(
                switch (node) {
                    case Text text -> text.getLiteral();
                    case Code code -> code.getLiteral();
                    case FencedCodeBlock block -> block.getLiteral();
                    case HtmlInline markup -> markup.getLiteral();
                    default -> "";
                });
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            collect(child, spoilersToo, words);
        }
    }

    private static Node parse(String markdown) {
        Node document = PARSER.parse(markdown);
        if (!tame(document, DEEPEST)) {
            document = new Document();
            document.appendChild(Spoilers.asTyped(markdown));
        }
        Spoilers.cover(document);
        return document;
    }

    /** Turns images into links, and says whether the nesting is within {@code depth}. */
    private static boolean tame(Node parent, int depth) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof Image image) {
                node = new Link(image.getDestination(), null);
                while (image.getFirstChild() != null) {
                    node.appendChild(image.getFirstChild());
                }
                image.insertAfter(node);
                image.unlink();
            }
            if (depth == 0 || !tame(node, depth - 1)) {
                return false;
            }
        }
        return true;
    }

    private static AttributeProvider attributes() {
        return (node, tag, attributes) -> {
            if (node instanceof Link) {
                attributes.put("rel", "nofollow ugc noopener");
            } else {
                attributes.remove("class");
            }
        };
    }
}
