package proofplay.view.saves;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import proofplay.view.menu.Hints;

/** Who has had a hint on which board at this device. No server knows of a visitor's hints, or of a local solver's. */
public final class HintMarks {
    private static final int MOST = 5000;
    private static final String SOLVED = "-solved";

    private final MemberStore marks;

    public HintMarks(KeyValueStore store) {
        marks = new MemberStore(store, MOST, System::currentTimeMillis);
    }

    /** The mark on a board, by its {@link BoardKey}, of whoever is signed in when it is used. */
    public Hints.Mark on(String board, Supplier<String> member) {
        return new Hints.Mark() {
            @Override
            public boolean isSet() {
                return marks.get(member.get(), board).isPresent();
            }

            @Override
            public void set() {
                marks.put(member.get(), board, "");
            }
        };
    }

    /** Notes that the editor's local solver has shown a member a board's solution. */
    public void noteSolved(String board, String member) {
        marks.put(member, board + SOLVED, "");
    }

    /** For a board that turns out to be someone else's level: having had it solved in the editor then counts as a hint. */
    public void markIfSolved(String board, String member) {
        if (marks.get(member, board + SOLVED).isPresent()) {
            on(board, () -> member).set();
        }
    }

    /** The members who have had a hint on a board. A visitor's win is stored with them, since one may have won while signed out. */
    public List<String> members(String board) {
        return marks.members(board);
    }

    /** Whether a member is among those that {@link #members} gave. */
    public static boolean includes(List<String> members, String member) {
        return members.contains(member.toLowerCase(Locale.ROOT));
    }

    /** Gives visitors' marks to a member who has signed in. */
    public void claim(String member) {
        marks.claim(member);
    }
}
