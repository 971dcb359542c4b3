package proofplay.web.serving;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.view.Texts.tr;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.InvalidLocationException;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NavigationState;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.server.VaadinService;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import proofplay.api.client.ApiException;
import proofplay.api.wire.AccountInfo;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.FormScreen;
import proofplay.web.frame.Frame;
import proofplay.web.frame.PageAccess;
import proofplay.web.frame.Screen;
import proofplay.web.frame.Trouble;
import proofplay.web.parts.Address;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Preview;

/** Answers a request for a page with finished HTML. It builds the same components as Vaadin would, with no UI or session, and prints them. */
@org.springframework.stereotype.Component
class PagePrinter {
    private final AutowireCapableBeanFactory beans;
    private final Visitor visitor;
    private final PageAccess access;
    private final Shell shell;

    /** {@code preview} is null for a page that is not for the public. */
    private record Printed(
            int status,
            Component page,
            String title,
            @Nullable Preview preview) {
        static Printed trouble(int status, String message, Location location) {
            Trouble page = Trouble.of(status, message, location);
            return new Printed(status, page, page.getPageTitle(), null);
        }
    }

    PagePrinter(AutowireCapableBeanFactory beans, Visitor visitor, PageAccess access, Shell shell) {
        this.beans = beans;
        this.visitor = visitor;
        this.access = access;
        this.shell = shell;
    }

    void answer(HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean posted = request.getMethod().equals("POST");
        if (!posted && !request.getMethod().matches("GET|HEAD")) {
            response.sendError(HttpStatus.METHOD_NOT_ALLOWED.value());
            return;
        }
        Location location;
        try {
            location = new Location(
                    request.getRequestURI().replaceAll("^/+|/+$", ""),
                    QueryParameters.fromString(Objects.toString(request.getQueryString(), "")));
        } catch (InvalidLocationException | IllegalArgumentException malformed) {
            response.sendError(HttpStatus.BAD_REQUEST.value());
            return;
        }
        Printed printed = print(location, posted ? fields(request) : null, response);
        response.setStatus(printed.status());
        if (printed.status() == HttpStatus.SEE_OTHER.value()) {
            return;
        }
        Frame frame = new Frame(visitor);
        frame.showRouterLayoutContent(printed.page());
        String member = frame.arriveAt(location).map(AccountInfo::username).orElse("");
        // Vaadin would replace the answer to a form with the form again.
        byte[] html = shell.page(
                        request, frame, printed.title(), printed.preview(), member, !member.isEmpty() && !posted)
                .getBytes(UTF_8);
        response.setHeader(
                HttpHeaders.CACHE_CONTROL,
                printed.preview() != null && member.isEmpty() ? "private, no-cache" : "no-store");
        response.addHeader(HttpHeaders.VARY, "Cookie, Accept-Language");
        if (printed.status() == HttpStatus.SERVICE_UNAVAILABLE.value()) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "5");
        }
        response.setContentType("text/html;charset=UTF-8");
        response.setContentLength(html.length);
        response.getOutputStream().write(html);
    }

    private Printed print(Location location, @Nullable Map<String, String> fields, HttpServletResponse response) {
        NavigationState route = VaadinService.getCurrent()
                .getRouter()
                .resolveNavigationTarget(location)
                .orElse(null);
        if (route == null) {
            return Printed.trouble(404, Trouble.noPage(), location);
        }
        try {
            HttpStatus allowed = access.status(route.getNavigationTarget(), location);
            if (allowed == HttpStatus.UNAUTHORIZED) {
                Printed signIn = print(PageAccess.signInBefore(location), null, response);
                return new Printed(allowed.value(), signIn.page(), signIn.title(), null);
            }
            if (allowed == HttpStatus.FORBIDDEN) {
                return Printed.trouble(allowed.value(), Trouble.noEntry(), location);
            }
            Screen page = (Screen) beans.createBean(route.getNavigationTarget());
            if (fields != null) {
                return receive(page, new Address(route.getRouteParameters(), location, fields), response);
            }
            page.open(new Address(route.getRouteParameters(), location, Map.of()));
            return new Printed(200, page, page.getPageTitle(), page.preview());
        } catch (ApiException e) {
            return Printed.trouble(Trouble.status(e), Parts.explain(e), location);
        }
    }

    private static Printed receive(Screen page, Address address, HttpServletResponse response) {
        if (!(page instanceof FormScreen form)) {
            return Printed.trouble(405, tr("This page takes no form."), address.location());
        }
        try {
            Optional<String> onward = form.submit(address);
            onward.ifPresent(path -> response.setHeader(HttpHeaders.LOCATION, path));
            return new Printed(
                    onward.isPresent() ? HttpStatus.SEE_OTHER.value() : 200, page, page.getPageTitle(), null);
        } catch (ApiException e) {
            form.refuse(address, Parts.explain(e));
            return new Printed(Trouble.status(e), page, page.getPageTitle(), null);
        }
    }

    private static Map<String, String> fields(HttpServletRequest request) {
        Map<String, String> fields = new HashMap<>();
        request.getParameterMap().forEach((name, values) -> fields.put(name, values[values.length - 1]));
        return fields;
    }
}
