package io.driftline.internal.results;

import java.io.IOException;

/** A folder cannot take the results of this run. */
public final class FolderRefusal extends IOException {
    private static final long serialVersionUID = 1;

    /** @param remedy what would make this folder usable */
    public FolderRefusal(String cause, String remedy) {
        super(cause + "; " + remedy + ", or choose another folder");
    }
}
