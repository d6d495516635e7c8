package dev.nuthatch.registry.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.web.Etags;
import dev.nuthatch.registry.web.PublicUrls;
import dev.nuthatch.site.SiteFile;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * An Atom feed (RFC 4287).
 *
 * @param key tells this feed from every other for good, wherever the registry is served
 * @param page the URL of the page that has the same
 * @param created stands for the time of the last change while there is no entry
 */
record Feed(String key, String title, String author, String page, String self, Instant created, List<Entry> entries) {
    static final int MOST_ENTRIES = 10;

    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\x{d7ff}\\x{e000}-\\x{fffd}\\x{10000}-\\x{10ffff}]");

    /** The URLs in {@code html} are absolute. */
    record Entry(String version, String title, String page, Instant published, List<String> authors, String html) {}

    /** {@code page} is the path of a page below the library's, and the feed is at that with {@code /feed}. */
    static Feed of(LibraryRow library, PublicUrls urls, String page, String title, List<Entry> entries) {
        String url = urls.library(library.name) + "/" + page;
        return new Feed(
                library.name + " " + library.createdAt + " " + page,
                title,
                library.name,
                url,
                url + "/feed",
                library.createdAt,
                entries);
    }

    Response answer(HttpServerRequest request) {
        return Etags.answer(request, xml(), "application/atom+xml; charset=utf-8", Etags.CHECK_FIRST)
                .header("Content-Security-Policy", SiteFile.PAGE_POLICY)
                .build();
    }

    byte[] xml() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("feed");
            xml.writeDefaultNamespace("http://www.w3.org/2005/Atom");
            Instant updated = entries.stream()
                    .map(Entry::published)
                    .max(Instant::compareTo)
                    .orElse(created);
            describe(xml, key, title, page, updated, List.of(author));
            link(xml, "self", "application/atom+xml", self);
            for (Entry entry : entries) {
                xml.writeStartElement("entry");
                describe(
                        xml,
                        key + " " + entry.version(),
                        entry.title(),
                        entry.page(),
                        entry.published(),
                        entry.authors());
                xml.writeStartElement("content");
                xml.writeAttribute("type", "html");
                characters(xml, entry.html());
                xml.writeEndElement();
                xml.writeEndElement();
            }
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return bytes.toByteArray();
    }

    private static void describe(
            XMLStreamWriter xml, String key, String title, String page, Instant updated, List<String> authors)
            throws XMLStreamException {
        element(xml, "id", "urn:uuid:" + UUID.nameUUIDFromBytes(key.getBytes(UTF_8)));
        element(xml, "title", title);
        element(xml, "updated", updated.truncatedTo(ChronoUnit.SECONDS).toString());
        for (String author : authors) {
            xml.writeStartElement("author");
            element(xml, "name", author);
            xml.writeEndElement();
        }
        link(xml, "alternate", "text/html", page);
    }

    private static void link(XMLStreamWriter xml, String relation, String type, String url) throws XMLStreamException {
        xml.writeEmptyElement("link");
        xml.writeAttribute("rel", relation);
        xml.writeAttribute("type", type);
        xml.writeAttribute("href", url);
    }

    private static void element(XMLStreamWriter xml, String name, String text) throws XMLStreamException {
        xml.writeStartElement(name);
        characters(xml, text);
        xml.writeEndElement();
    }

    /** XML has no way to write most control characters, and a commit's message may hold them. */
    private static void characters(XMLStreamWriter xml, String text) throws XMLStreamException {
        xml.writeCharacters(NOT_XML.matcher(text).replaceAll("\ufffd"));
    }
}
