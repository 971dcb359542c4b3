package proofplay.web.serving;

import com.vaadin.flow.function.DeploymentConfiguration;
import com.vaadin.flow.internal.CurrentInstance;
import com.vaadin.flow.server.ServiceException;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinServletResponse;
import com.vaadin.flow.server.VaadinServletService;
import com.vaadin.flow.spring.SpringServlet;
import com.vaadin.flow.spring.SpringVaadinServletService;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpStatus;
import proofplay.api.client.ApiException;
import proofplay.web.edge.Visitor;

/** Vaadin's servlet, which lets only members' open tabs reach Vaadin's sessions. Every other request for a page is printed, and keeps nothing. */
final class SiteServlet extends SpringServlet {
    private final ApplicationContext context;
    private final Visitor visitor;
    private final PagePrinter printer;
    private final OpenTabs tabs;

    SiteServlet(ApplicationContext context, Visitor visitor, PagePrinter printer, OpenTabs tabs) {
        super(context, /* rootMapping= */ true);
        this.context = context;
        this.visitor = visitor;
        this.printer = printer;
        this.tabs = tabs;
    }

    /** A tab whose session cookie has gone has lost its session like any other. Vaadin would tell its reader to turn cookies on. */
    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        super.service(
                new HttpServletRequestWrapper(request) {
                    @Override
                    public String getRequestedSessionId() {
                        return Objects.toString(super.getRequestedSessionId(), "");
                    }
                },
                response);
    }

    /** Vaadin would search the class path for every page's address. */
    @Override
    protected boolean serveStaticOrWebJarRequest(HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        return request.getRequestURI().contains(".") && super.serveStaticOrWebJarRequest(request, response);
    }

    @Override
    protected VaadinServletService createServletService(DeploymentConfiguration configuration) throws ServiceException {
        VaadinServletService service = new Service(configuration);
        service.init();
        return service;
    }

    private final class Service extends SpringVaadinServletService {
        Service(DeploymentConfiguration configuration) {
            super(SiteServlet.this, configuration, context);
        }

        @Override
        public void handleRequest(VaadinRequest vaadinRequest, VaadinResponse vaadinResponse) throws ServiceException {
            VaadinServletRequest request = (VaadinServletRequest) vaadinRequest;
            VaadinServletResponse response = (VaadinServletResponse) vaadinResponse;
            String kind = Objects.toString(request.getParameter("v-r"), "");
            String path = Objects.toString(request.getPathInfo(), "/");
            try {
                if (kind.equals("init") && path.equals("/")) {
                    openTab(request, response);
                } else if (kind.equals("uidl") || kind.equals("heartbeat")) {
                    tabs.used(request);
                    super.handleRequest(request, response);
                } else if (path.startsWith("/VAADIN/dynamic/") && request.getSession(false) != null) {
                    super.handleRequest(request, response);
                } else {
                    setCurrentInstances(request, response);
                    printer.answer(request, response);
                }
            } catch (IOException e) {
                throw new ServiceException(e);
            } finally {
                CurrentInstance.clearAll();
            }
        }

        private void openTab(VaadinServletRequest request, VaadinServletResponse response)
                throws IOException, ServiceException {
            try {
                if (visitor.me().isEmpty()) {
                    response.sendError(HttpStatus.UNAUTHORIZED.value());
                } else if (tabs.hasRoom()) {
                    super.handleRequest(request, response);
                    tabs.trim(request);
                } else {
                    response.sendError(HttpStatus.SERVICE_UNAVAILABLE.value());
                }
            } catch (ApiException cannotTellWho) {
                response.sendError(HttpStatus.SERVICE_UNAVAILABLE.value());
            }
        }
    }
}
