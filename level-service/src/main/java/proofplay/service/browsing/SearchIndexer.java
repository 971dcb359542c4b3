package proofplay.service.browsing;

import java.util.List;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import proofplay.db.SearchText;
import proofplay.rules.LevelInfo;
import proofplay.rules.packaged.OutsideGame;
import proofplay.service.accounts.Accounts;
import proofplay.service.publishing.LevelWords;
import proofplay.service.publishing.VersionPublished;

/** Makes a level findable by the words of its newest version, and by its author's name. */
@Component
class SearchIndexer {
    private final SearchWordRepository vocabulary;
    private final LevelWords levelWords;
    private final Accounts accounts;

    SearchIndexer(SearchWordRepository vocabulary, LevelWords levelWords, Accounts accounts) {
        this.vocabulary = vocabulary;
        this.levelWords = levelWords;
        this.accounts = accounts;
    }

    @EventListener
    void index(VersionPublished event) {
        LevelInfo info = event.content().info();
        String author = accounts.byId(event.before().authorId()).username();
        List<String> words = SearchText.indexedWords(String.join(
                " ",
                info.title(),
                String.join(" ", info.tags()),
                author,
                OutsideGame.authorOf(event.content()),
                info.description()));
        levelWords.replace(event.before().id(), words, vocabulary.add(words, info.tags()));
    }
}
