package example.bookshop.service;

import lombok.Getter;
import lombok.experimental.StandardException;

public abstract sealed class ShopException extends RuntimeException {
    ShopException(String message) {
        super(message);
    }

    public static final class NotFound extends ShopException {
        public NotFound(Class<?> kind, Object key) {
            super("there is no %s %s".formatted(kind.getSimpleName(), key));
        }
    }

    @Getter
    public static final class OutOfStock extends ShopException {
        private final int available;

        public OutOfStock(String title, int available) {
            super("only " + available + " of " + title + " are left");
            this.available = available;
        }
    }

    @StandardException
    public static class BadImport extends RuntimeException {}
}
