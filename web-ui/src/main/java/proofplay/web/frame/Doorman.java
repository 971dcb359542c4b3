package proofplay.web.frame;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.springframework.stereotype.Component;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Role;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.community.Profile;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Words;

/** Holds pages to their rules, and gives a page's first response its true status and a link preview, since crawlers run no script. */
@Component
class Doorman implements VaadinServiceInitListener {
    private static final Pattern NAMED =
            Pattern.compile("(levels|members|collections|runs|editor|admin/cases)/([^/]+)(/.*)?");
    private static final int LONGEST_PREVIEW = 200;

    private final Visitor visitor;

    Doorman(Visitor visitor) {
        this.visitor = visitor;
    }

    /** Ends a navigation to a page that is not for this account. */
    static final class Closed extends RuntimeException {
        Closed(String why) {
            super(why);
        }
    }

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.addIndexHtmlRequestListener(this::answer);
        event.getSource().addUIInitListener(ui -> {
            ui.getUI().setLocale(Locale.ENGLISH);
            ui.getUI().addBeforeEnterListener(this::enter);
        });
    }

    private void enter(BeforeEnterEvent event) {
        if (event.isErrorEvent()) {
            return;
        }
        try {
            int status = status(event.getNavigationTarget());
            if (status == 401) {
                event.forwardTo(
                        "sign-in",
                        QueryParameters.of("next", event.getLocation().getPathWithQueryParameters()));
            } else if (status == 403) {
                event.rerouteToError(new Closed("Your account does not have the role for this page."), "");
            }
        } catch (ApiException e) {
            event.rerouteToError(e, "");
        }
    }

    private int status(Class<?> page) {
        Needs.Who who = Objects.requireNonNull(page.getAnnotation(Needs.class), () -> page + " states no rule")
                .value();
        if (who == Needs.Who.ANYONE) {
            return 200;
        }
        if (visitor.me().isEmpty()) {
            return 401;
        }
        return who == Needs.Who.SIGNED_IN || visitor.actsAs(Role.valueOf(who.name())) ? 200 : 403;
    }

    private void answer(IndexHtmlResponse response) {
        String path =
                Objects.toString(response.getVaadinRequest().getPathInfo(), "").replaceAll("^/|/$", "");
        Document page = response.getDocument();
        page.getElementsByTag("html").attr("lang", "en");
        int status;
        try {
            status = RouteConfiguration.forApplicationScope()
                    .getRoute(path)
                    .map(this::status)
                    .orElse(404);
            Matcher named = NAMED.matcher(path);
            if (status == 200 && named.matches()) {
                preview(page, named.group(1), named.group(2));
            }
        } catch (ApiException e) {
            status = Trouble.status(e);
        }
        response.getVaadinResponse().setStatus(status);
    }

    /** Throws if the thing that the page is about does not exist for this visitor. */
    private void preview(Document page, String kind, String id) {
        ProofplayClient api = visitor.api();
        switch (kind) {
            case "levels" -> {
                LevelSummary level = api.level(id);
                describe(page, level.title(), "By " + level.author() + ". " + level.description());
                if (level.version() != null) {
                    meta(
                            page,
                            "og:image",
                            visitor.origin() + "/api/v1/levels/" + level.id() + "/versions/" + level.version()
                                    + "/thumbnail");
                    page.head()
                            .appendElement("meta")
                            .attr("name", "twitter:card")
                            .attr("content", "summary_large_image");
                }
            }
            case "members" -> {
                Profile profile = api.community().profile(id);
                describe(page, profile.username(), profile.bio());
            }
            case "collections" -> {
                LevelCollection collection = api.collections().get(id);
                describe(page, collection.title(), collection.description());
            }
            case "runs" -> describe(page, "A run by " + api.run(id).player(), "");
            case "editor" -> api.authoring().draft(Screen.number(id));
            default -> api.moderation().caseFile(Screen.number(id));
        }
    }

    private static void describe(Document page, String title, String description) {
        page.title(title + " · Proofplay");
        meta(page, "og:site_name", "Proofplay");
        meta(page, "og:title", title);
        meta(page, "og:description", Words.shortened(description, LONGEST_PREVIEW));
    }

    private static void meta(Document page, String property, String content) {
        page.head().appendElement("meta").attr("property", property).attr("content", content);
    }
}
