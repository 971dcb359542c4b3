package proofplay.service.comments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Nodes;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Scanner;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;

/**
 * Covers what stands between two {@code ||}. Markdown's rules for emphasis would leave spaced marks, and marks in different blocks, as text, so the
 * marks are paired once the whole comment is parsed.
 */
final class Spoilers {
    /** East Asian keyboards type the full-width form. */
    private static final Pattern MARK = Pattern.compile("[|｜]{2}");

    private static final Set<Character> BARS = Set.of('|', '｜');
    private static final Map<String, String> ATTRIBUTES =
            new TreeMap<>(Map.of("class", "spoiler", "tabindex", "0", "title", "Spoiler"));

    private Spoilers() {}

    private static final class Mark extends CustomNode {
        private final boolean spaceBefore;
        private final boolean spaceAfter;

        Mark(boolean spaceBefore, boolean spaceAfter) {
            this.spaceBefore = spaceBefore;
            this.spaceAfter = spaceAfter;
        }

        Mark() {
            this(false, false);
        }

        boolean looksLikeOperator() {
            return spaceBefore && spaceAfter;
        }

        boolean looksLikeOpener() {
            return spaceBefore && !spaceAfter;
        }
    }

    private static final class InlineCover extends CustomNode {}

    private static final class BlockCover extends CustomBlock {}

    static boolean isCover(Node node) {
        return node instanceof InlineCover || node instanceof BlockCover;
    }

    static InlineContentParserFactory markParser() {
        return new InlineContentParserFactory() {
            @Override
            public Set<Character> getTriggerCharacters() {
                return BARS;
            }

            @Override
            public InlineContentParser create() {
                return state -> {
                    Scanner scanner = state.scanner();
                    boolean spaceBefore = isSpace(scanner.peekPreviousCodePoint());
                    scanner.next();
                    if (!BARS.contains(scanner.peek())) {
                        return ParsedInline.none();
                    }
                    scanner.next();
                    return ParsedInline.of(new Mark(spaceBefore, isSpace(scanner.peek())), scanner.position());
                };
            }
        };
    }

    /** A paragraph in which only the marks have a meaning. */
    static Node asTyped(String text) {
        Node paragraph = new Paragraph();
        Matcher marks = MARK.matcher(text);
        int from = 0;
        while (marks.find()) {
            paragraph.appendChild(new Text(text.substring(from, marks.start())));
            paragraph.appendChild(new Mark());
            from = marks.end();
        }
        paragraph.appendChild(new Text(text.substring(from)));
        return paragraph;
    }

    /** Replaces each pair of marks with a cover around all that is between them. */
    static void cover(Node document) {
        List<Mark> marks = paired(document);
        for (int i = 0; i < marks.size(); i += 2) {
            cover(marks.get(i), marks.get(i + 1));
        }
    }

    static NodeRenderer renderer(HtmlNodeRendererContext context) {
        return new NodeRenderer() {
            @Override
            public Set<Class<? extends Node>> getNodeTypes() {
                return Set.of(InlineCover.class, BlockCover.class);
            }

            @Override
            public void render(Node cover) {
                String tag = cover instanceof Block ? "div" : "em";
                context.getWriter().tag(tag, ATTRIBUTES);
                children(cover).forEach(context::render);
                context.getWriter().tag("/" + tag);
            }
        };
    }

    /** An even number of marks. Where it is unclear which one is left over, too much is covered rather than too little. */
    private static List<Mark> paired(Node document) {
        List<Node> nodes = descendants(document).toList();
        List<Mark> marks = new ArrayList<>(nodes.stream()
                .filter(Mark.class::isInstance)
                .map(Mark.class::cast)
                .toList());
        if (marks.size() % 2 == 0) {
            return marks;
        }
        boolean closerSwallowed = nodes.stream()
                .skip(nodes.indexOf(marks.getLast()))
                .anyMatch(node -> MARK.matcher(source(node)).find());
        List<Mark> strays = marks.stream()
                .filter(mark -> marks.size() == 1 ? !mark.looksLikeOpener() : mark.looksLikeOperator())
                .toList();
        if (!closerSwallowed && strays.size() == 1) {
            Mark stray = strays.getFirst();
            marks.remove(stray);
            demote(stray);
            return marks;
        }
        marks.stream().skip(1).forEach(Node::unlink);
        Mark end = new Mark();
        document.appendChild(end);
        return List.of(marks.getFirst(), end);
    }

    /** The part of a node's source in which the parser looks for no marks. */
    private static String source(Node node) {
        return switch (node) {
            case Text text -> text.getLiteral();
            case Code code -> code.getLiteral();
            case FencedCodeBlock block -> block.getInfo() + " " + block.getLiteral();
            case HtmlInline markup -> markup.getLiteral();
            case Link link -> link.getDestination() + " " + link.getTitle();
            default -> "";
        };
    }

    private static void cover(Mark opener, Mark closer) {
        if (closer.equals(opener.getNext())) {
            demote(opener);
            demote(closer);
            return;
        }
        Stream.of(opener.getPrevious(), opener.getNext(), closer.getPrevious(), closer.getNext())
                .filter(beside ->
                        beside instanceof SoftLineBreak && !opener.getParent().equals(closer.getParent()))
                .forEach(Node::unlink);
        List<Node> aroundCloser = ancestors(closer).toList();
        // A list can hold only items, so a spoiler over several of them takes a list of its own.
        Node container = ancestors(opener)
                .filter(node -> aroundCloser.contains(node) && !(node instanceof ListBlock))
                .findFirst()
                .orElseThrow();
        lift(opener, container);
        lift(closer, container);
        Node cover =
                container instanceof Block && !(container instanceof Paragraph) ? new BlockCover() : new InlineCover();
        Nodes.between(opener, closer).forEach(cover::appendChild);
        opener.insertAfter(cover);
        opener.unlink();
        closer.unlink();
    }

    /** Makes a mark a child of {@code container}, by splitting each node between the two at the mark. */
    private static void lift(Mark mark, Node container) {
        boolean childSplit = false;
        while (!mark.getParent().equals(container)) {
            Node head = mark.getParent();
            Node tail = emptyCopy(head);
            while (mark.getNext() != null) {
                tail.appendChild(mark.getNext());
            }
            head.insertAfter(mark);
            if (tail instanceof OrderedList list) {
                list.setMarkerStartNumber(
                        list.getMarkerStartNumber() + children(head).size() - (childSplit ? 1 : 0));
            }
            childSplit = head.getFirstChild() != null && tail.getFirstChild() != null;
            if (tail.getFirstChild() != null) {
                mark.insertAfter(tail);
            }
            if (head.getFirstChild() == null) {
                head.unlink();
            }
        }
    }

    private static Node emptyCopy(Node node) {
        return switch (node) {
            case Emphasis emphasis -> new Emphasis(emphasis.getOpeningDelimiter());
            case StrongEmphasis strong -> new StrongEmphasis(strong.getOpeningDelimiter());
            case Link link -> new Link(link.getDestination(), link.getTitle());
            case BlockQuote quote -> new BlockQuote();
            case ListItem item -> new ListItem();
            case OrderedList list -> {
                OrderedList copy = new OrderedList();
                copy.setMarkerStartNumber(list.getMarkerStartNumber());
                copy.setTight(list.isTight());
                yield copy;
            }
            case BulletList list -> {
                BulletList copy = new BulletList();
                copy.setTight(list.isTight());
                yield copy;
            }
            default -> new Paragraph();
        };
    }

    private static boolean isSpace(int character) {
        return character == Scanner.END || Character.isWhitespace(character);
    }

    private static void demote(Mark mark) {
        mark.insertAfter(new Text("||"));
        mark.unlink();
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    private static Stream<Node> ancestors(Node node) {
        return Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent);
    }

    /** In the order of the text. */
    private static Stream<Node> descendants(Node parent) {
        return children(parent).stream().flatMap(child -> Stream.concat(Stream.of(child), descendants(child)));
    }
}
