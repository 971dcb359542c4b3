package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import proofplay.api.client.ApiException;
import proofplay.api.client.DevicePolling;
import proofplay.api.client.SignInCalls;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.account.SignIn;
import proofplay.api.wire.site.RegistrationMode;
import proofplay.api.wire.site.SiteInfo;
import proofplay.client.store.Site;
import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.Field;
import proofplay.client.ui.Text;
import proofplay.view.Palette;
import proofplay.view.actions.Actions;

/** Signs in by a code that is approved on the site, so that no password is typed here; or else by password. */
final class SignInDialog extends Dialog {
    private final Shell shell;
    private final Site site;
    private final Runnable then;
    private final Table byCode = new Table();
    private final Text status = new Text("", 16, Palette.ALARM).centered().lines(3);
    private final Field name;
    private final Field password;

    /** So that trying again after a lost answer shows the new account's recovery codes. */
    private final String registrationKey = UUID.randomUUID().toString();

    SignInDialog(Shell shell, Runnable then) {
        super(shell.ui, tr("Sign in"), 620);
        this.shell = shell;
        this.then = then;
        site = shell.site();
        name = new Field(ui, tr("Username"), "");
        password = new Field(ui, tr("Password"), "").secret().onEnter(() -> enter(false));
        name.onEnter(() -> ui.focus(password)).priority(2);
        line(byCode).height(170);
        say(tr("Or sign in here with your password:"));
        line(name);
        line(password);
        line(status);
        buttons(
                new Button(tr("Sign in"), () -> enter(false)).primary(),
                new Button(tr("Create account"), this::register),
                new Button(tr("Cancel"), this::close));
        askForCode();
    }

    private void askForCode() {
        byCode.clearChildren();
        shell.call(
                this,
                () -> site.api().account().startDeviceSignIn(),
                code -> {
                    // The path is the server's to choose, but it must stay a path on that server.
                    String page = site.address() + "/" + code.path().replaceFirst("^/+", "");
                    byCode.add(new Text(tr("On any device, open {0} and enter:", page), 16, Palette.MUTED)
                                    .centered()
                                    .lines(2))
                            .growX()
                            .row();
                    byCode.add(new Text(code.userCode(), 40, Palette.AMBER).centered())
                            .growX()
                            .pad(6)
                            .row();
                    byCode.add(new Button(
                            tr("Open in my browser"),
                            () -> shell.call(
                                    this,
                                    () -> Gdx.net.openURI(page),
                                    opened -> status.set(opened ? "" : tr("No browser could be opened.")),
                                    status::set)));
                    title = tr("Sign in with {0}", code.userCode());
                    await(new DevicePolling(site.api(), code));
                },
                this::noCode);
    }

    private void await(DevicePolling polling) {
        node.run(Actions.waitFor((float) polling.interval().toSeconds()))
                .then(() -> shell.call(
                        this,
                        () -> poll(polling),
                        token -> token.ifPresentOrElse(this::finish, () -> await(polling)),
                        this::noCode));
    }

    private Optional<IssuedToken> poll(DevicePolling polling) throws IOException {
        Optional<IssuedToken> token = polling.poll();
        if (token.isPresent()) {
            site.signIn(token.get());
        }
        return token;
    }

    private void noCode(String failure) {
        byCode.clearChildren();
        byCode.add(new Text(failure, 16, Palette.ALARM).centered().lines(3))
                .growX()
                .pad(8)
                .row();
        byCode.add(new Button(tr("Get a new code"), this::askForCode));
    }

    private void enter(boolean register) {
        Credentials credentials = new Credentials(name.text().strip(), password.text());
        status.set("");
        if (register) {
            shell.submit(
                    this,
                    () -> site.api()
                            .withIdempotencyKey(registrationKey)
                            .account()
                            .register(credentials)
                            .codes(),
                    codes -> showCodes(codes, credentials),
                    status::set);
        } else {
            signIn(credentials);
        }
    }

    /** A server from before recovery codes came with an account sends none. */
    private void showCodes(List<String> codes, Credentials credentials) {
        if (codes.isEmpty()) {
            signIn(credentials);
        } else {
            ui.open(new RecoveryCodesDialog(ui, codes, () -> signIn(credentials)));
        }
    }

    /** An invitation, a provider and the site's rules are all on its own page. */
    private void register() {
        SiteInfo info = shell.identity();
        if (info.registration() == RegistrationMode.OPEN
                && info.pages().stream().allMatch("about"::equals)) {
            enter(true);
        } else {
            String page = site.address() + "/register?next=device";
            status.set(tr("Make your account at {0}, and then enter the code above.", site.address() + "/register"));
            shell.call(this, () -> Gdx.net.openURI(page), opened -> {}, status::set);
        }
    }

    private void signIn(Credentials credentials) {
        signIn(new SignIn(credentials.username(), credentials.password(), null), this, status::set);
    }

    private void signIn(SignIn given, Dialog asking, Consumer<String> failed) {
        shell.submit(
                asking,
                () -> attempt(given),
                token -> token.ifPresentOrElse(
                        issued -> {
                            if (!asking.equals(this)) {
                                asking.close();
                            }
                            finish(issued);
                        },
                        () -> askForSecondFactor(given)),
                failed);
    }

    /** Empty if the account also needs a code. Nothing in the client moderates, so its token has no staff powers. */
    private Optional<IssuedToken> attempt(SignIn given) throws IOException {
        try {
            IssuedToken token = site.api().withToken(null).signIns().atOnce(given.withoutStaffPowers());
            site.signIn(token);
            return Optional.of(token);
        } catch (ApiException.Refused e) {
            if (given.code() == null && SignInCalls.asksForCode(e)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private void askForSecondFactor(SignIn given) {
        Dialog dialog = new Dialog(ui, tr("Second factor"), 560);
        Field code = new Field(ui, tr("Code"), "");
        Text fault = new Text("", 16, Palette.ALARM).centered().lines(3);
        Runnable send = () -> signIn(new SignIn(given.username(), given.password(), code.text()), dialog, fault::set);
        code.onEnter(send).priority(2);
        dialog.say(
                tr("Type the code that your authenticator app shows, or one of the recovery codes that came with it."));
        dialog.line(code);
        dialog.line(fault);
        dialog.buttons(new Button(tr("Sign in"), send).primary(), new Button(tr("Cancel"), dialog::close));
        ui.open(dialog);
    }

    private void finish(IssuedToken token) {
        close();
        ui.toast(tr("Signed in as {0}.", token.username()));
        then.run();
    }
}
