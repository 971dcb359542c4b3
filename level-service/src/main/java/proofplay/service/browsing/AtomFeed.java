package proofplay.service.browsing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.api.text.English.mark;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import proofplay.api.text.Language;
import proofplay.api.text.MemberText;
import proofplay.api.text.ServiceSentences;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.site.SiteInfo;
import proofplay.service.settings.PublicAddress;

/** New levels as an Atom feed. Its links are relative only if the site does not know its own address. */
final class AtomFeed {
    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    private final XMLStreamWriter xml;
    private final PublicAddress address;

    private AtomFeed(XMLStreamWriter xml, PublicAddress address) {
        this.xml = xml;
        this.address = address;
    }

    static byte[] of(SiteInfo site, PublicAddress address, Filters filters, List<LevelSummary> levels) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            new AtomFeed(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8"), address)
                    .write(site, filters, levels);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return bytes.toByteArray();
    }

    private void write(SiteInfo site, Filters filters, List<LevelSummary> levels) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeStartElement("feed");
        xml.writeDefaultNamespace("http://www.w3.org/2005/Atom");
        element("id", urn(filters.toString()));
        element(
                "title",
                ServiceSentences.in(Language.preferred(site.language()))
                        .translate(
                                filters.author() == null
                                        ? mark("New levels on {0}", site.name())
                                        : mark("New levels on {0} by {1}", site.name(), filters.author())));
        if (!site.tagline().isEmpty()) {
            element("subtitle", site.tagline());
        }
        element("icon", address.of("/player/icon-192.png"));
        element(
                "updated",
                levels.isEmpty()
                        ? Instant.EPOCH.toString()
                        : String.valueOf(levels.getFirst().publishedAt()));
        link("/levels");
        for (LevelSummary level : levels) {
            xml.writeStartElement("entry");
            element("id", urn(level.id()));
            element("title", level.title());
            element("updated", String.valueOf(level.publishedAt()));
            element("summary", level.description());
            link("/levels/" + level.id());
            xml.writeStartElement("author");
            element("name", level.author());
            xml.writeEndElement();
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.close();
    }

    private void element(String name, String text) throws XMLStreamException {
        xml.writeStartElement(name);
        xml.writeCharacters(NOT_XML.matcher(MemberText.withoutOverrides(text)).replaceAll(" "));
        xml.writeEndElement();
    }

    private void link(String path) throws XMLStreamException {
        xml.writeEmptyElement("link");
        xml.writeAttribute("href", address.of(path));
    }

    private static String urn(String name) {
        return "urn:uuid:" + UUID.nameUUIDFromBytes(("proofplay/" + name).getBytes(UTF_8));
    }
}
