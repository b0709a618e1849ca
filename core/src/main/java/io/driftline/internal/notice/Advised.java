package io.driftline.internal.notice;

import java.util.Optional;

/** A failure whose message may end in an {@link Advice}. */
public interface Advised {
    Optional<Advice> advice();
}
