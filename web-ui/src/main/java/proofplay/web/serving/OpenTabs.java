package proofplay.web.serving;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinSession;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpSession;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedMap;
import org.springframework.beans.factory.annotation.Value;
import proofplay.api.client.ApiException;
import proofplay.api.wire.AccountInfo;
import proofplay.web.edge.Visitor;

/**
 * Keeps members' live tabs, and with them their sessions, to a number that fits the heap. The idlest is dropped first, and loads its page
 * again when it is next used. No method takes a session's lock while it holds this object's.
 */
@org.springframework.stereotype.Component
class OpenTabs implements VaadinServiceInitListener {
    /** A level's page takes about a third of this. */
    private static final long HEAP_FOR_EACH = 1536 << 10;

    private static final int MOST_FOR_ONE_MEMBER = 16;

    private record Tab(VaadinSession session, int ui) {}

    private record Use(String member, Instant at) {}

    private final Visitor visitor;
    private final HeapPressure heap;
    private final int most;
    private final Duration grace;

    /** The idlest first. A tab that was closed stays until its turn, since its session does. */
    private final SequencedMap<Tab, Use> tabs = new LinkedHashMap<>();

    /** @param grace how long after its last request a tab is safe from newcomers, so that a crowd cannot drop each other's tabs as they open */
    OpenTabs(
            Visitor visitor,
            HeapPressure heap,
            @Value("${proofplay.max.tabs:0}") int most,
            @Value("${proofplay.tab.grace:5s}") Duration grace,
            MeterRegistry metrics) {
        this.visitor = visitor;
        this.heap = heap;
        this.most = most > 0 ? most : (int) (Runtime.getRuntime().maxMemory() / HEAP_FOR_EACH);
        this.grace = grace;
        metrics.gauge("proofplay.tabs", this, OpenTabs::count);
    }

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.getSource().addUIInitListener(created -> {
            UI ui = created.getUI();
            Tab tab = new Tab(ui.getSession(), ui.getUIId());
            opened(tab, visitor.me().map(AccountInfo::username).orElse(""));
            ui.addDetachListener(detach -> closed(tab));
        });
        event.getSource().addSessionDestroyListener(ended -> forget(ended.getSession()));
    }

    synchronized boolean hasRoom() {
        return tabs.size() < most
                || !tabs.firstEntry().getValue().at().plus(grace).isAfter(Instant.now());
    }

    /** Notes a request from a tab, which may be about to make it larger. A tab is dropped before it can act for another member than its own. */
    void used(VaadinServletRequest request) {
        HttpSession http = request.getSession(false);
        String ui = Objects.toString(request.getParameter("v-uiId"), "");
        if (http != null && ui.matches("\\d{1,9}")) {
            VaadinSession.getAllSessions(http).forEach(session -> {
                Tab tab = new Tab(session, Integer.parseInt(ui));
                if (touch(tab).filter(this::isReplaced).isPresent()) {
                    drop(tab);
                }
            });
        }
        surplus("").forEach(OpenTabs::drop);
    }

    /** After a request to open a tab: drops those that are now too many, and a session that the request made in vain. */
    void trim(VaadinServletRequest request) {
        HttpSession http = request.getSession(false);
        if (http != null && http.isNew()) {
            VaadinSession.getAllSessions(http).forEach(session -> drop(new Tab(session, -1)));
        }
        surplus(visitor.me().map(AccountInfo::username).orElse("")).forEach(OpenTabs::drop);
    }

    private synchronized int count() {
        return tabs.size();
    }

    private synchronized void opened(Tab tab, String member) {
        tabs.putLast(tab, new Use(member, Instant.now()));
    }

    /** Whether another member has signed in at the same browser. While level-service cannot say, it takes no action either. */
    private boolean isReplaced(String member) {
        try {
            return visitor.me().filter(me -> !me.username().equals(member)).isPresent();
        } catch (ApiException cannotTellWho) {
            return false;
        }
    }

    /** Returns the member who opened the tab. */
    private synchronized Optional<String> touch(Tab tab) {
        Use use = tabs.get(tab);
        if (use != null) {
            tabs.putLast(tab, new Use(use.member(), Instant.now()));
        }
        return Optional.ofNullable(use).map(Use::member);
    }

    private synchronized void closed(Tab tab) {
        Use use = tabs.get(tab);
        if (use != null) {
            tabs.putFirst(tab, new Use(use.member(), Instant.EPOCH));
        }
    }

    private synchronized void forget(VaadinSession session) {
        tabs.keySet().removeIf(tab -> tab.session().equals(session));
    }

    /** Takes out a member's tabs beyond their share, and the idlest beyond the bound. Uploads make tabs larger, so a full heap halves it. */
    private synchronized List<Tab> surplus(String member) {
        List<Tab> own = member.isEmpty()
                ? List.of()
                : tabs.entrySet().stream()
                        .filter(tab -> tab.getValue().member().equals(member))
                        .map(Map.Entry::getKey)
                        .toList();
        List<Tab> surplus = new ArrayList<>(own.subList(0, Math.max(0, own.size() - MOST_FOR_ONE_MEMBER)));
        surplus.forEach(tabs::remove);
        int kept = heap.hasRisen() ? tabs.size() / 2 : most;
        while (tabs.size() > kept) {
            surplus.add(tabs.pollFirstEntry().getKey());
        }
        return surplus;
    }

    /** It happens at once, or else when the session's present request ends. A session goes with its last tab. */
    private static void drop(Tab tab) {
        VaadinSession session = tab.session();
        var unused = session.access(() -> {
            UI ui = session.getUIById(tab.ui());
            if (ui != null) {
                ui.accessSynchronously(() -> {
                    ui.close();
                    session.removeUI(ui);
                });
            }
            if (session.getUIs().isEmpty() && session.getSession() != null) {
                session.getSession().invalidate();
            }
        });
    }
}
