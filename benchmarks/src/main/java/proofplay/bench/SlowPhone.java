package proofplay.bench;

import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Opens levels' pages in a phone's window, with nothing cached, at 1.6 Mbit/s and 150 ms of latency. An empty token is a visitor's. */
record SlowPhone(Chromium chromium, String site) {
    /** The later of the first paint, and the first frame that has the title and the picture's place on screen. */
    private static final String PAINTED = """
            Promise.all([
              new Promise((done) => new PerformanceObserver((paints) => paints.getEntriesByName('first-contentful-paint')
                  .forEach((paint) => done(paint.startTime))).observe({type: 'paint', buffered: true})),
              new Promise((done) => {
                const look = () => ['h1', '.poster .picture'].map((part) => document.querySelector(part)?.getBoundingClientRect())
                    .every((box) => box?.height > 20 && box.bottom <= innerHeight) ? done(performance.now()) : requestAnimationFrame(look);
                requestAnimationFrame(look);
              }),
            ]).then((times) => Math.max(...times))""";

    /** The minute begins five seconds after the page is loaded, and live if it is to be. */
    private static final String IDLE = """
            (async () => {
              const pause = (millis) => new Promise((done) => setTimeout(done, millis));
              while (document.readyState !== 'complete' || document.querySelector('#outlet[hidden]')) await pause(100);
              await pause(5000);
              performance.clearResourceTimings();
              await pause(60000);
              return performance.getEntriesByType('resource').length;
            })()""";

    long millisToPaint(String level, String token) {
        return Math.round(open(level, token, PAINTED).asDouble());
    }

    int requestsInAnIdleMinute(String level, String token) {
        return open(level, token, IDLE).asInt();
    }

    private JsonNode open(String level, String token, String script) {
        Map<String, Map<String, ?>> setUp = new LinkedHashMap<>();
        setUp.put(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 390, "height", 760, "deviceScaleFactor", 2, "mobile", true));
        setUp.put("Network.enable", Map.of());
        setUp.put(
                "Network.emulateNetworkConditions",
                Map.of("offline", false, "latency", 150, "downloadThroughput", 200_000, "uploadThroughput", 94_000));
        if (!token.isEmpty()) {
            setUp.put("Network.setCookie", Map.of("name", "proofplay-token", "value", token, "url", site));
        }
        return chromium.visit(site + "/levels/" + level, script, setUp);
    }
}
