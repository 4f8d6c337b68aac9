package plain;

import lombok.experimental.Delegate;

/** Nova does not know these members, so the listing leaves this class out. */
class Unmodelled implements Runnable {
    @Delegate private final Runnable task = () -> {};

    void use() {
        new Unmodelled().run();
    }
}
