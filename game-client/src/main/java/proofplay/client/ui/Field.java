package proofplay.client.ui;

import proofplay.client.backend.GdxCanvas;
import proofplay.client.backend.WindowInput;
import proofplay.view.Canvas;
import proofplay.view.Palette;
import proofplay.view.actions.Actions;
import proofplay.view.actions.Node;
import proofplay.view.input.Bind;
import proofplay.view.input.Device;
import proofplay.view.input.Key;
import proofplay.view.input.Navigation;
import proofplay.view.input.Navigation.Box;

/** One line of text to type. A gamepad fills it in on the on-screen keyboard. */
public final class Field extends Pressable implements WindowInput.Typist {

    private static final int MOST_SHOWN = 150;

    private final Ui ui;
    private final String hint;
    private final Node blink = node.add(new Node());
    private String text;
    private int caret;
    private int longest = 200;

    /** Whether what is typed next takes the place of all the text. */
    private boolean selected;

    private boolean secret;
    private Runnable changed = () -> {};
    private Runnable entered = () -> {};

    public Field(Ui ui, String hint, String text) {
        this.ui = ui;
        this.hint = hint;
        this.text = text;
        caret = text.length();
        blink.run(Actions.forever(
                Actions.sequence(Actions.unhide(), Actions.waitFor(0.6), Actions.hide(), Actions.waitFor(0.4))));
    }

    public Field secret() {
        secret = true;
        return this;
    }

    public Field limit(int characters) {
        longest = characters;
        return this;
    }

    public Field selected() {
        selected = true;
        return this;
    }

    public Field onChange(Runnable action) {
        changed = action;
        return this;
    }

    public Field onEnter(Runnable action) {
        entered = action;
        return this;
    }

    public String text() {
        return text;
    }

    public void clearText() {
        replace(0, text.length(), "");
    }

    /** The text as it may be shown. */
    String shown() {
        return secret ? "•".repeat(text.length()) : text.replace('\n', '¶');
    }

    String hint() {
        return hint;
    }

    void enter() {
        entered.run();
    }

    @Override
    public void type(String typed) {
        String clean = typed.replaceAll("\\p{Cntrl}", "");
        if ((selected ? 0 : text.length()) + clean.length() <= longest) {
            replace(caret, caret, clean);
        }
    }

    @Override
    public void edit(Key key) {
        if (key == Key.BACKSPACE && caret > 0) {
            replace(text.offsetByCodePoints(caret, -1), caret, "");
        } else if (key == Key.DELETE && caret < text.length()) {
            replace(caret, text.offsetByCodePoints(caret, 1), "");
        } else if (key == Key.HOME || key == Key.END) {
            caret = key == Key.HOME ? 0 : text.length();
            selected = false;
        }
    }

    @Override
    public boolean handle(Bind intent) {
        boolean keyboard = ui.inputs().lastUsed().kind() == Device.Kind.KEYBOARD;
        int step = intent.equals(Navigation.LEFT) && caret > 0
                ? -1
                : intent.equals(Navigation.RIGHT) && caret < text.length() ? 1 : 0;
        if (keyboard && step != 0) {
            caret = text.offsetByCodePoints(caret, step);
            selected = false;
            return true;
        }
        return super.handle(intent);
    }

    @Override
    protected void trigger(float x) {
        caret = text.length();
        switch (ui.inputs().lastUsed().kind()) {
            case KEYBOARD -> enter();
            case GAMEPAD, CUSTOM -> ui.open(new OnScreenKeyboard(ui, this));
            case POINTER -> selected = false;
        }
    }

    @Override
    protected void paint(GdxCanvas canvas, Ui host) {
        Box box = box();
        plate(canvas, Palette.mix(Palette.PANEL, Palette.RAISED, 0.4f));
        float left = box.x() + 14;
        float room = box.width() - 28;
        String shown = shown();
        // No more than this could fit, and measuring all of a long text would be slow.
        int first = Math.max(0, caret - MOST_SHOWN);
        first -= first > 0 && Character.isLowSurrogate(shown.charAt(first)) ? 1 : 0;
        while (first < caret && canvas.textWidth(shown.substring(first, caret), TEXT_SIZE) > room) {
            first = shown.offsetByCodePoints(first, 1);
        }
        int last = Math.min(shown.length(), caret + MOST_SHOWN);
        while (last > caret && canvas.textWidth(shown.substring(first, last), TEXT_SIZE) > room) {
            last = shown.offsetByCodePoints(last, -1);
        }
        if (text.isEmpty()) {
            caption(canvas, hint, left + 4, room, Canvas.Align.LEFT, Palette.MUTED);
        }
        if (selected) {
            canvas.rect(
                    left - 2,
                    box.centerY() - 12,
                    canvas.textWidth(shown.substring(first, last), TEXT_SIZE) + 4,
                    24,
                    3,
                    Palette.fade(Palette.CYAN, 0.35f));
        }
        canvas.text(shown.substring(first, last), left, box.centerY(), TEXT_SIZE, Canvas.Align.LEFT, Palette.TEXT);
        if (ui.hasFocus(this) && blink.visible()) {
            canvas.rect(
                    left + canvas.textWidth(shown.substring(first, caret), TEXT_SIZE),
                    box.centerY() - 11,
                    2,
                    22,
                    0,
                    Palette.AMBER);
        }
    }

    private void replace(int from, int to, String with) {
        text = selected ? with : text.substring(0, from) + with + text.substring(to);
        caret = (selected ? 0 : from) + with.length();
        selected = false;
        changed.run();
    }
}
