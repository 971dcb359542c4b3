package proofplay.web.edge;

import static proofplay.view.Texts.mark;
import static proofplay.view.Texts.tr;

import java.io.IOException;
import java.io.Writer;
import java.util.Objects;
import org.apache.catalina.Context;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.util.HtmlUtils;
import proofplay.api.Json;
import proofplay.api.wire.site.SiteInfo;

/** Answers what fails before it reaches a page or level-service, such as an address that Tomcat cannot read, in the site's own words and look. */
@Component
class ErrorPages implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> {
    /** Plain HTML, since Vaadin's client would send the faulty address again. */
    private static final String PAGE = """
            <!doctype html>
            <html lang="%1$s">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%2$s · %6$s</title>
            %7$s
            <link rel="stylesheet" href="/site.css">
            <div class="site">
              <header class="bar"><a class="brand" href="/">%6$s</a></header>
              <main><div class="panel narrow centred">
                <span class="big">%3$d</span><h1>%2$s</h1><span class="muted">%4$s</span><a href="/levels">%5$s</a>
              </div></main>
            </div>
            """;

    static final String MALFORMED =
            mark("This address is malformed. Its text must be in UTF-8, with a percent sign written as %25.");

    private final Identity identity;

    ErrorPages(Identity identity) {
        this.identity = identity;
    }

    /** This comes after Spring Boot's own customizers, and the valve that is added last is asked first. */
    @Override
    public void customize(ConfigurableTomcatWebServerFactory tomcat) {
        tomcat.addContextCustomizers(this::addValve);
    }

    private void addValve(Context site) {
        site.getParent().getPipeline().addValve(new ErrorReportValve() {
            @Override
            protected void report(Request request, Response response, @Nullable Throwable failure) {
                if (response.getStatus() >= 400 && response.getContentWritten() == 0 && response.setErrorReported()) {
                    answer(request, response);
                }
            }
        });
    }

    private void answer(Request request, Response response) {
        HttpStatus status =
                Objects.requireNonNullElse(HttpStatus.resolve(response.getStatus()), HttpStatus.BAD_REQUEST);
        String detail = status == HttpStatus.BAD_REQUEST
                ? Objects.toString(
                        request.getAttribute(MalformedQueryFilter.CAUSE),
                        mark("The address, a parameter or a header of this request is malformed or too long."))
                : status == HttpStatus.INTERNAL_SERVER_ERROR
                        ? mark("The site failed; its log has the cause.")
                        : status == HttpStatus.SERVICE_UNAVAILABLE
                                ? mark("The site is busy. Try again shortly.")
                                : status == HttpStatus.NOT_FOUND
                                        ? mark("There is no page at this address.")
                                        : status.getReasonPhrase() + ".";
        boolean page = isForAPerson(request);
        SiteInfo site = identity.lastKnown();
        try {
            response.setContentType(page ? MediaType.TEXT_HTML_VALUE : MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            response.setCharacterEncoding("UTF-8");
            if (status == HttpStatus.SERVICE_UNAVAILABLE) {
                response.setHeader(HttpHeaders.RETRY_AFTER, "5");
            }
            Writer out = response.getReporter();
            if (out != null) {
                out.write(
                        page
                                ? Languages.inLanguageOf(
                                        request,
                                        site,
                                        () -> PAGE.formatted(
                                                Languages.current().code(),
                                                tr("That did not work"),
                                                status.value(),
                                                HtmlUtils.htmlEscape(tr(detail), "UTF-8"),
                                                tr("Browse the levels"),
                                                HtmlUtils.htmlEscape(site.name(), "UTF-8"),
                                                SiteLook.head(site)))
                                : Json.write(Refusals.problem(status, detail)));
                response.finishResponse();
            }
        } catch (IOException | IllegalStateException e) {
            LoggerFactory.getLogger(ErrorPages.class).debug("The client left before it was told of an error", e);
        }
    }

    /** Tomcat keeps no path from a request line that it cannot read. */
    private static boolean isForAPerson(Request request) {
        String path = request.getRequestURI();
        return path == null
                ? !Objects.toString(request.getHeader(HttpHeaders.ACCEPT), "").contains("json")
                : !path.matches("(?s)/(api|media|player)/.*");
    }
}
