package dev.nuthatch.common.blob;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Keys in a map, for the blobs of one command. */
final class MemoryShelf implements Shelf {
    private final Map<String, byte[]> items = new ConcurrentHashMap<>();

    @Override
    public boolean has(String key) {
        return items.containsKey(key);
    }

    @Override
    public Optional<byte[]> read(String key) {
        return Optional.ofNullable(items.get(key));
    }

    @Override
    public void write(String key, byte[] content) {
        items.put(key, content);
    }

    @Override
    public void move(String from, String to) {
        Optional.ofNullable(items.remove(from)).ifPresent(content -> items.put(to, content));
    }

    @Override
    public void delete(String key) {
        items.remove(key);
    }

    @Override
    public List<Item> list(String folder) {
        return items.keySet().stream()
                .filter(key -> key.startsWith(folder + "/"))
                .map(key -> new Item(key, Instant.now()))
                .toList();
    }
}
