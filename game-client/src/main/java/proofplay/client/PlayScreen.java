package proofplay.client;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.actions.Actions;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.UIUtils;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.rules.Level;
import proofplay.view.Looks;
import proofplay.view.Palette;
import proofplay.view.Play;
import proofplay.view.Session;
import proofplay.view.input.Inputs;
import proofplay.view.input.PointerEvent;

/** A level in play, under a bar of buttons. */
final class PlayScreen extends Table {
    private static final float WATCH_SECONDS = 0.4f;

    private final Shell shell;
    private final Place back;
    private final Consumer<WinPanel> record;
    private final Label title;
    private final Label trouble;
    private final Table centre = new Table();
    private final Map<Play.Command, Button> buttons = new EnumMap<>(Play.Command.class);
    private @Nullable Play play;
    private boolean won;
    private String fileText = "";

    PlayScreen(Shell shell, Place.OnlineLevel online) {
        this(shell, new Place.Browser(), panel -> panel.submit(online));
        begin(online.level());
    }

    /** Plays a file, starting again whenever it is saved with a change. */
    PlayScreen(Shell shell, Path file) {
        this(shell, new Place.Menu(), panel -> panel.save(GameFiles.solutionBeside(file)));
        watch(file);
    }

    private PlayScreen(Shell shell, Place back, Consumer<WinPanel> record) {
        this.shell = shell;
        this.back = back;
        this.record = record;
        Widgets widgets = shell.widgets();
        title = widgets.label("", 24, Palette.TEXT);
        title.setEllipsis(true);
        trouble = widgets.note("", Palette.ALARM);
        trouble.setTouchable(Touchable.disabled);
        pad(8).defaults().pad(4);
        add(widgets.button(tr("Back"), () -> shell.go(back)));
        add(title).growX().minWidth(0).padLeft(16);
        for (Play.Command command : Play.Command.values()) {
            String name = switch (command) {
                case UNDO -> tr("Undo");
                case REDO -> tr("Redo");
                case RESTART -> tr("Restart");
            };
            Button button = widgets.button(name, () -> perform(command));
            buttons.put(command, button);
            add(button);
        }
        row();
        add(centre).colspan(5).grow();
        setTouchable(Touchable.enabled);
        addListener(new Controls());
    }

    private void watch(Path file) {
        shell.call(
                this,
                () -> GameFiles.bytes(FileKind.LEVEL, file),
                bytes -> {
                    String text = GameFiles.text(bytes).value();
                    if (!text.equals(fileText) || play == null) {
                        fileText = text;
                        try {
                            begin(GameFiles.readLevel(bytes).value());
                        } catch (InvalidFileException e) {
                            complain(e.getMessage());
                        }
                    }
                    addAction(Actions.delay(WATCH_SECONDS, Actions.run(() -> watch(file))));
                },
                failure -> {
                    fileText = "";
                    complain(failure);
                    addAction(Actions.delay(WATCH_SECONDS, Actions.run(() -> watch(file))));
                });
    }

    private void complain(@Nullable String message) {
        trouble.setText(tr("The file cannot be played. {0}", String.valueOf(message)));
        Table banner = new Table().background(shell.widgets().plate(Palette.NIGHT, 14));
        banner.add(trouble).width(760);
        centre.clearChildren();
        centre.add(banner).expand().top();
        shell.title(tr("Error in the file"));
    }

    private void begin(Level level) {
        play = Looks.of(level.game()).play(level, Session.silent(new Inputs()));
        title.setText(level.info().title());
        resume();
    }

    private void resume() {
        won = false;
        uncover();
    }

    private void uncover() {
        centre.clearChildren();
        shell.widgets().stage().setKeyboardFocus(this);
        shell.title(title.getText().toString());
    }

    private void perform(Play.Command command) {
        if (play != null) {
            play.perform(command);
        }
    }

    @Override
    public void act(float seconds) {
        super.act(seconds);
        buttons.forEach((command, button) -> button.setDisabled(play == null || !play.can(command)));
        if (play == null) {
            return;
        }
        play.update(seconds, 1);
        Play.Win win = play.outcome().orElse(null) instanceof Play.Win found ? found : null;
        if (win != null && !won) {
            won = true;
            WinPanel panel = new WinPanel(shell, win, this::uncover, () -> shell.go(back));
            centre.clearChildren();
            centre.add(panel);
            record.accept(panel);
        } else if (win == null && won) {
            resume();
        }
    }

    @Override
    public void draw(Batch batch, float alpha) {
        if (play != null) {
            play.draw(shell.widgets().canvas());
        }
        super.draw(batch, alpha);
    }

    private final class Controls extends InputListener {
        @Override
        public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
            return event.getTarget() instanceof PlayScreen && send(PointerEvent.Phase.DOWN, event);
        }

        @Override
        public void touchDragged(InputEvent event, float x, float y, int pointer) {
            send(PointerEvent.Phase.MOVE, event);
        }

        @Override
        public boolean mouseMoved(InputEvent event, float x, float y) {
            return send(PointerEvent.Phase.MOVE, event);
        }

        @Override
        public void touchUp(InputEvent event, float x, float y, int pointer, int button) {
            send(event.isTouchFocusCancel() ? PointerEvent.Phase.CANCEL : PointerEvent.Phase.UP, event);
        }

        @Override
        public boolean keyDown(InputEvent event, int key) {
            if (!(event.getTarget() instanceof PlayScreen)) {
                return false;
            }
            switch (key) {
                case Input.Keys.Z -> perform(UIUtils.shift() ? Play.Command.REDO : Play.Command.UNDO);
                case Input.Keys.Y -> perform(Play.Command.REDO);
                case Input.Keys.R -> perform(Play.Command.RESTART);
                case Input.Keys.ESCAPE -> shell.go(back);
                default -> {}
            }
            return true;
        }

        private boolean send(PointerEvent.Phase phase, InputEvent event) {
            if (play != null) {
                play.pointer(0, PointerEvent.of(phase, event.getStageX(), getHeight() - event.getStageY()));
            }
            return true;
        }
    }
}
