package proofplay.web.operator;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.quiet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import proofplay.api.text.Language;
import proofplay.api.wire.site.SettingValues;
import proofplay.api.wire.site.SiteInfo;
import proofplay.rules.Game;
import proofplay.web.edge.SiteLook;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;
import proofplay.web.parts.Edited;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Plain;
import proofplay.web.parts.Uploads;

/** The site's name, look, language and games. */
@Route(value = "admin/identity", layout = Frame.class)
@RolesAllowed("ADMIN")
public class IdentityPage extends OperatorScreen {
    private static final int MAX_LOGO_BYTES = 1 << 20;

    private final Div logo = new Div();
    private volatile byte[] uploaded = new byte[0];

    IdentityPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        SiteInfo site = api().site().info();
        addHead(tr("Identity"));
        TextArea announcement =
                Form.lines(tr("Shown on every page, and in the desktop client"), SettingValues.LONGEST_ANNOUNCEMENT);
        announcement.setValue(site.announcement());
        announcement.setHelperText(tr("Leave it empty for none."));
        TextField name = line(tr("Name"), SettingValues.LONGEST_NAME, site.name(), "");
        TextField tagline = line(
                tr("Tagline"),
                SettingValues.LONGEST_LINE,
                site.tagline(),
                tr("One sentence, for the home page and link previews"));
        TextField contact = line(
                tr("Contact"),
                SettingValues.LONGEST_LINE,
                site.contact(),
                tr("An email address or a link, for the footer and emails"));
        TextField accent = line(
                tr("Accent colour"),
                7,
                site.accent(),
                tr("Such as #1f9d55. It is made lighter or darker where it could not be read."));
        Select<Language> language = Parts.select(
                tr("Default language"),
                List.of(Language.values()),
                Language.preferred(site.language()),
                Language::ownName);
        language.setHelperText(tr("For readers whose browser asks for none of these"));
        CheckboxGroup<Game> games = new CheckboxGroup<>(tr("Games on offer"), site.allGames());
        games.setItemLabelGenerator(Game::name);
        games.select(site.allGames().stream()
                .filter(game -> site.games().contains(game.id()))
                .toList());
        Map<String, Function<SiteInfo, Object>> merged = Map.of(
                "name", merge(name::getValue, SiteInfo::name),
                "tagline", merge(tagline::getValue, SiteInfo::tagline),
                "contact", merge(contact::getValue, SiteInfo::contact),
                "accent", merge(accent::getValue, SiteInfo::accent),
                "language", merge(() -> language.getValue().code(), SiteInfo::language),
                "games",
                        merge(
                                () -> games.getValue().stream().map(Game::id).collect(toCollection(LinkedHashSet::new)),
                                stored -> new LinkedHashSet<>(stored.games())),
                "announcement", merge(announcement::getValue, SiteInfo::announcement));
        // Saving builds the page afresh, so either button saves all that is typed.
        Runnable save = () -> {
            SiteInfo stored = api().site().info();
            change(merged.entrySet().stream()
                    .collect(toMap(
                            Map.Entry::getKey, setting -> setting.getValue().apply(stored))));
            restyle();
        };
        logo.removeAll();
        logo.add(logoPanel(site));
        add(box(
                "columns",
                panel(tr("The site"), new Form(tr("Save"), save, name, tagline, contact, accent, language, games)),
                box("stack", panel(tr("Announcement"), new Form(tr("Announce"), save, announcement)), logo)));
    }

    private static Function<SiteInfo, Object> merge(Supplier<Object> field, Function<SiteInfo, Object> setting) {
        Edited<Object> edited = new Edited<>(field);
        return setting.andThen(edited::over);
    }

    private Component logoPanel(SiteInfo site) {
        String limits = tr("A PNG or JPEG of up to 1 MiB and 2048 pixels a side. A square fits best.");
        Upload upload = new Upload(event -> {
            try (InputStream stream = event.getInputStream()) {
                uploaded = stream.readNBytes(MAX_LOGO_BYTES + 1);
            }
        });
        Uploads.translate(upload);
        upload.setUploadButton(new Button(tr("Choose a picture…")));
        upload.setMaxFiles(1);
        upload.setMaxFileSize(MAX_LOGO_BYTES);
        upload.addFileRejectedListener(event -> Parts.toast(limits));
        upload.addAllFinishedListener(event -> {
            byte[] file = uploaded;
            uploaded = new byte[0];
            upload.clearFileList();
            Parts.attempt(() -> changeLogo(() -> api().site().setLogo(file)));
        });
        Div panel = panel(tr("Logo"), muted(limits), upload);
        if (site.logo() != null) {
            panel.add(box(
                    "row",
                    Plain.tag(
                            "img",
                            "src",
                            "/player/logo.png?v=" + site.logo(),
                            "alt",
                            tr("Logo"),
                            "width",
                            "72",
                            "height",
                            "72"),
                    quiet(tr("Remove the logo"), () -> changeLogo(api().site()::removeLogo))));
        }
        return panel;
    }

    /** Leaves the other panels as they are, with whatever is typed in them. */
    private void changeLogo(Runnable change) {
        change.run();
        visitor.forgetSite();
        logo.removeAll();
        logo.add(logoPanel(visitor.site()));
        restyle();
        Parts.toast(tr("Saved."));
    }

    /** The accent and the logo stand in the page's head, which a live page keeps. */
    private void restyle() {
        UI.getCurrent()
                .getPage()
                .executeJs("document.head.insertAdjacentHTML('beforeend', $0)", SiteLook.head(visitor.site()));
    }
}
