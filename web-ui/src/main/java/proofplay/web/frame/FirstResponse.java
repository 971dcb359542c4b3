package proofplay.web.frame;

import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import java.util.List;
import java.util.Objects;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import proofplay.api.client.ApiException;

/** Gives a page's first response its true status and a link preview, since crawlers run no script. */
@Component
class FirstResponse implements VaadinServiceInitListener {
    private final PageAccess access;
    private final LinkPreview preview;

    FirstResponse(PageAccess access, LinkPreview preview) {
        this.access = access;
        this.preview = preview;
    }

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.addIndexHtmlRequestListener(this::complete);
    }

    private void complete(IndexHtmlResponse response) {
        String path =
                Objects.toString(response.getVaadinRequest().getPathInfo(), "").replaceAll("^/|/$", "");
        try {
            HttpStatus status = RouteConfiguration.forApplicationScope()
                    .getRoute(path)
                    .map(page -> access.status(page, new Location(List.of(path.split("/")))))
                    .orElse(HttpStatus.NOT_FOUND);
            if (status == HttpStatus.OK) {
                preview.addTo(response.getDocument(), path);
            }
            response.getVaadinResponse().setStatus(status.value());
        } catch (ApiException e) {
            response.getVaadinResponse().setStatus(Trouble.status(e));
        }
    }
}
