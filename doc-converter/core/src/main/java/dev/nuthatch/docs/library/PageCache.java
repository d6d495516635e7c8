package dev.nuthatch.docs.library;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.cache.CodeVersion;
import dev.nuthatch.common.cache.Memo;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.docs.page.PageConverter;
import dev.nuthatch.docs.page.Surroundings;
import dev.nuthatch.docs.page.Surroundings.Question;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Converts a file only if its hash changed, or an answer that it got from its surroundings did. So a new page costs one
 * conversion, plus one for each page that had a broken link to it.
 */
final class PageCache {

    private static final String CODE_VERSION =
            Hashes.ofValues(CodeVersion.of(PageCache.class), CodeVersion.of(Page.class));
    private static final int MOST_RECENT = 5000;

    record Lookup(
            Question question, String subject, @Nullable String answer) {}

    record Entry(List<Lookup> lookups, PageFacts facts) {}

    record Outcome(PageFacts facts, boolean reused) {}

    private final BlobStore blobs;

    private final @Nullable Memo memo;
    /** Where the converted pages outlive the process, which {@code blobs} may not. */
    private final BlobStore kept;

    private final Map<String, Entry> recent = new ConcurrentHashMap<>();

    PageCache(BlobStore blobs, @Nullable Memo memo, BlobStore kept) {
        this.kept = kept;
        this.blobs = blobs;
        this.memo = memo;
    }

    Outcome convert(String path, Surroundings surroundings, Framework framework) {
        String key = Hashes.ofValues(
                CODE_VERSION, path, surroundings.ask(Question.FILE_HASH, path).orElseThrow(), framework);
        Optional<Entry> known = Optional.ofNullable(recent.get(key))
                .or(() -> memo == null ? Optional.empty() : memo.find(key, Entry.class))
                .filter(entry -> isStored(entry.facts().hash())
                        && entry.lookups().stream()
                                .allMatch(lookup -> surroundings
                                        .ask(lookup.question(), lookup.subject())
                                        .equals(Optional.ofNullable(lookup.answer()))));
        if (known.isPresent()) {
            remember(key, known.get());
            return new Outcome(known.get().facts(), true);
        }
        Recording recording = new Recording(surroundings, new LinkedHashSet<>());
        PageFacts facts =
                PageFacts.store(PageConverter.convert(path, surroundings.read(path), recording, framework), blobs);
        Entry entry = new Entry(List.copyOf(recording.lookups()), facts);
        if (!kept.equals(blobs)) {
            kept.put(blobs.get(facts.hash()));
        }
        if (memo != null) {
            memo.keep(key, entry);
        }
        remember(key, entry);
        return new Outcome(facts, false);
    }

    private boolean isStored(String hash) {
        return blobs.has(hash)
                || kept.find(hash).map(blobs::put).filter(hash::equals).isPresent();
    }

    private void remember(String key, Entry entry) {
        if (recent.size() > MOST_RECENT) {
            recent.clear();
        }
        recent.put(key, entry);
    }

    private record Recording(Surroundings real, Set<Lookup> lookups) implements Surroundings {
        @Override
        public Optional<String> ask(Question question, String subject) {
            Optional<String> answer = real.ask(question, subject);
            lookups.add(new Lookup(question, subject, answer.orElse(null)));
            return answer;
        }

        @Override
        public DecodedText read(String path) {
            return real.read(path);
        }

        @Override
        public boolean isLfsPointer(String path) {
            // The answer holds for as long as the file's hash does.
            return ask(Question.FILE_HASH, path).isPresent() && real.isLfsPointer(path);
        }
    }
}
