package io.driftline.internal.gpu;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Shares out the device memory that outlives a round, by first fit. It only keeps the books, so any thread may call.
 */
final class ResidentPool {
    private final long capacity;
    private final Map<Long, Long> taken = new TreeMap<>();

    ResidentPool(long capacity) {
        this.capacity = capacity;
    }

    /** Nothing if there is no room. */
    synchronized Optional<Address> take(long doubles) {
        long size = Address.aligned(Math.max(1, doubles));
        long start = 0;
        for (Map.Entry<Long, Long> block : taken.entrySet()) {
            if (block.getKey() - start >= size) {
                break;
            }
            start = block.getKey() + block.getValue();
        }
        if (start + size > capacity) {
            return Optional.empty();
        }
        taken.put(start, size);
        return Optional.of(new Address(Address.Region.RESIDENT, start));
    }

    synchronized void giveBack(Address address) {
        taken.remove(address.offset());
    }
}
