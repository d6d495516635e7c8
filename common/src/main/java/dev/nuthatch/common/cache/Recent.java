package dev.nuthatch.common.cache;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The last few values by key, for as long as memory is not short. Safe to share between threads. */
public final class Recent<T> {
    private final int most;
    private final Map<String, SoftReference<T>> values = new LinkedHashMap<>(16, 0.75f, true);

    public Recent(int most) {
        this.most = most;
    }

    public synchronized Optional<T> find(String key) {
        return Optional.ofNullable(values.get(key)).map(SoftReference::get);
    }

    public synchronized T keep(String key, T value) {
        values.put(key, new SoftReference<>(value));
        if (values.size() > most) {
            values.remove(values.keySet().iterator().next());
        }
        return value;
    }

    /** Other callers wait while the value is made. */
    public synchronized T get(String key, Supplier<T> make) {
        return find(key).orElseGet(() -> keep(key, make.get()));
    }
}
