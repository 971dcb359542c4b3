package proofplay.service.webhooks;

import static proofplay.api.text.English.mark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import proofplay.api.text.Language;
import proofplay.api.text.MemberText;
import proofplay.api.text.ServiceSentences;
import proofplay.rules.Game;
import proofplay.service.settings.PublicAddress;

/** News as the body that a Discord webhook takes. Members' text is escaped, and the message may mention nobody. */
final class DiscordMessage {
    /** Discord allows 256 characters in a title, and escaping can double a text. */
    private static final int LONGEST_TITLE = 120;

    private static final int LONGEST_DESCRIPTION = 300;

    private DiscordMessage() {}

    /** An embed is refused if a link in it is not whole, so links are left out unless the site knows its {@code address}. */
    static Map<String, Object> of(News news, Language language, PublicAddress address, Function<String, Game> games) {
        ServiceSentences words = ServiceSentences.in(language);
        Map<String, Object> embed = new LinkedHashMap<>(Map.of("footer", Map.of("text", news.site())));
        News.ListedLevel level = news.level();
        News.Run run = news.run();
        News.Case opened = news.opened();
        News.Import imported = news.imported();
        String link = address.of("/");
        embed.put("title", escape(news.site(), LONGEST_TITLE));
        if (level != null) {
            link = run == null ? level.url() : run.url();
            embed.put("title", escape(level.title(), LONGEST_TITLE));
            embed.put("author", Map.of("name", run == null ? level.author() : run.player()));
            embed.put(
                    "description",
                    escape(
                            run == null ? level.description() : records(games.apply(level.game()), run),
                            LONGEST_DESCRIPTION));
            if (address.isKnown()) {
                embed.put("thumbnail", Map.of("url", level.thumbnail()));
            }
        } else if (imported != null) {
            link = imported.url();
            embed.put("title", words.translate(mark("Levels imported: {0}", imported.count())));
            embed.put("author", Map.of("name", imported.author()));
            embed.put(
                    "description",
                    imported.levels().stream()
                            .map(each -> escape(each.title(), LONGEST_TITLE))
                            .collect(Collectors.joining(
                                    "\n",
                                    "",
                                    imported.count() > imported.levels().size() ? "\n…" : "")));
        } else if (opened != null) {
            link = opened.url();
            embed.put("title", words.translate(mark("Case {0}", opened.id())));
            embed.put("description", words.translate(opened.kind()) + ": " + opened.reason());
        }
        if (address.isKnown()) {
            embed.put("url", link);
        }
        embed.values().remove("");
        return Map.of(
                "content",
                words.translate(heading(news.type())),
                "embeds",
                List.of(embed),
                "allowed_mentions",
                Map.of("parse", List.of()));
    }

    /** A backslash makes any mark plain, so that it starts no formatting, link or mention. */
    static String escape(String text, int longest) {
        String plain = MemberText.withoutOverrides(text);
        String cut = plain.length() <= longest
                ? plain
                : plain.substring(0, Character.isLowSurrogate(plain.charAt(longest)) ? longest - 1 : longest) + "…";
        return cut.replaceAll("[\\\\*_~`|<>\\[\\]()#:@/-]|(?<=\\d)\\.(?= )", "\\\\$0");
    }

    private static String records(Game game, News.Run run) {
        return game.metrics().stream()
                .filter(metric -> run.records().contains(metric.id()))
                .map(metric -> metric.name() + " " + metric.show(run.metrics().getOrDefault(metric.id(), 0L)))
                .collect(Collectors.joining(" · "));
    }

    private static String heading(News.Type type) {
        return switch (type) {
            case IMPORT -> mark("New levels");
            case LEVEL -> mark("New level");
            case RECORD -> mark("New record");
            case PICK -> mark("New staff pick");
            case CASE -> mark("New case");
            case TEST -> mark("This is a test of the webhook.");
        };
    }
}
