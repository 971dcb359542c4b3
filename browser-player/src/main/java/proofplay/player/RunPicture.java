package proofplay.player;

import static proofplay.view.Texts.tr;

import org.teavm.jso.dom.html.HTMLElement;
import proofplay.player.backend.WebCanvas;
import proofplay.player.site.Library;
import proofplay.rules.Budget;
import proofplay.rules.Solution;
import proofplay.rules.Verdict;
import proofplay.view.Looks;

/** Where a run ends, drawn over its level's picture. */
final class RunPicture {
    /** A longer replay would hold the page up, so the level's picture stays. */
    private static final long MOST_WORK = 3_000_000;

    private RunPicture() {}

    static void show(HTMLElement host, String runId) {
        Library library = new Library(false, why -> {});
        library.run(
                runId,
                open -> {},
                run -> library.level(
                        run.level(),
                        run.version(),
                        listing -> listing.read(
                                level -> {
                                    Solution solution =
                                            run.watched(level.game()).solution();
                                    if (!(level.verify(solution, new Budget(MOST_WORK))
                                                    instanceof Verdict.Illegal illegal
                                            && illegal.reason().equals("over-budget"))) {
                                        WebCanvas picture = new WebCanvas();
                                        host.clear()
                                                .appendChild(picture.element()
                                                        .withAttr("role", "img")
                                                        .withAttr("aria-label", tr("Where this run ends")));
                                        Dresser.paint(
                                                picture,
                                                level.game(),
                                                () -> Looks.of(level.game()).picture(level, solution, picture));
                                    }
                                },
                                why -> {})));
    }
}
