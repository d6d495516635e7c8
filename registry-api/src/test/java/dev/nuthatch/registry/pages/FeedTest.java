package dev.nuthatch.registry.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class FeedTest {
    private static final Instant CREATED = Instant.parse("2024-01-01T00:00:00Z");

    private static Element parsed(String host, Feed.Entry... entries) throws Exception {
        Feed feed = new Feed("ui", "Releases", "ui", host + "/page", host + "/feed", CREATED, List.of(entries));
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(feed.xml()))
                .getDocumentElement();
    }

    private static List<String> texts(Element feed, String name) {
        NodeList found = feed.getElementsByTagNameNS("http://www.w3.org/2005/Atom", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> found.item(i).getTextContent())
                .toList();
    }

    private static Feed.Entry entry(String version, String day, String text) {
        return new Feed.Entry(
                version, text, "https://a.test/", Instant.parse(day + "T10:00:00.123Z"), List.of(text), text);
    }

    @Test
    void anyTextGivesWellFormedXml() throws Exception {
        Element feed = parsed("https://a.test", entry("1.0.0", "2024-02-01", "<b>&]]> 🎉 \u001b\0\ud800"));

        assertThat(texts(feed, "content")).containsExactly("<b>&]]> 🎉 \ufffd\ufffd\ufffd");
    }

    @Test
    void itIsAsNewAsItsNewestEntryAndItsIdsOutliveAMove() throws Exception {
        Feed.Entry[] entries = {entry("2.0.0", "2024-02-01", "a"), entry("1.0.1", "2024-03-01", "b")};
        Element feed = parsed("https://a.test", entries);

        assertThat(texts(feed, "updated").get(0)).isEqualTo("2024-03-01T10:00:00Z");
        assertThat(texts(feed, "id"))
                .hasSize(3)
                .doesNotHaveDuplicates()
                .isEqualTo(texts(parsed("https://b.test", entries), "id"));
    }

    @Test
    void anEmptyFeedHasAllThatAtomRequires() throws Exception {
        Element feed = parsed("https://a.test");

        assertThat(Stream.of("id", "title", "updated", "author"))
                .allSatisfy(name -> assertThat(texts(feed, name)).hasSize(1));
    }
}
