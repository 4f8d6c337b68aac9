package plain;

import java.io.IOException;
import lombok.*;
import lombok.experimental.*;

/** Constructors, the methods of `Object`, and the annotations that change modifiers. */
class Constructors {
    @NoArgsConstructor(force = true, access = AccessLevel.PROTECTED)
    @RequiredArgsConstructor
    @AllArgsConstructor(staticName = "of", access = AccessLevel.PACKAGE)
    static class All<T extends Comparable<T>> {
        final T key;
        @NonNull String name;
        @org.jspecify.annotations.NonNull Long id;
        @NonNull String preset = "";
        final int fixed = 1;
        int free, $hidden;
        static int shared;
    }

    @NoArgsConstructor(force = true)
    static class Forced {
        final int size;
    }

    @AllArgsConstructor
    static class Beside {
        int size;

        Beside(String text) { this(text.length()); }
    }

    @Data(staticConstructor = "of")
    static class Pair<A, B> {
        final A first;
        B second;
    }

    @Data
    static class OwnConstructor {
        final int size;

        OwnConstructor() { size = 1; }
        @Override public int hashCode() { return 0; }
        String toString(int indent) { return ""; }
    }

    @Data
    static class ToleratedConstructor {
        final int size;

        @Tolerate ToleratedConstructor() { this(1); }
    }

    @Data
    @NoArgsConstructor
    static class Bean {
        @NonNull String name;
    }

    @Value
    static class Money {
        long cents;
        String currency = "EUR";
        @NonFinal int uses = 0;
        @PackagePrivate int scale;
        public int shown;
        static int shared;
    }

    @Value
    @NonFinal
    static class Open {
        int size;
    }

    @Value
    @EqualsAndHashCode(callSuper = true, cacheStrategy = EqualsAndHashCode.CacheStrategy.LAZY)
    static class Derived extends Bean {
        @EqualsAndHashCode.Exclude @ToString.Exclude int size;
    }

    @Value
    @FieldDefaults(level = AccessLevel.PROTECTED)
    static class Loose {
        int size;
    }

    @ToString
    @EqualsAndHashCode
    static class OwnCanEqual {
        boolean canEqual(String other) { return true; }
        boolean canEqual(Object other) { return true; }
    }

    @RequiredArgsConstructor
    @FieldDefaults(makeFinal = true, level = AccessLevel.PRIVATE)
    static class Service {
        String name;
        @NonFinal int calls;
        @PackagePrivate long limit;
        protected char grade;
        static int shared;
    }

    @ToString
    @RequiredArgsConstructor
    enum Level {
        LOW(1);

        final int rank;
    }

    @UtilityClass
    class Numbers {
        final int TEN = 10;
        int calls;

        int twice(int number) { return calls++ + 2 * number; }

        class Part {}
    }

    @StandardException
    static class Failure extends IOException {}

    @StandardException(access = AccessLevel.PROTECTED)
    static class OwnFailure extends RuntimeException {
        OwnFailure(String message) { this(message, null); }
    }

    static class Guarded {
        @Synchronized void one() {}
        @Synchronized static void all() {}
    }

    static class Shared {
        @Locked.Read void read() {}
        @Locked static void all() {}
    }

    int use(Money money) throws Failure {
        switch (Numbers.twice(Pair.of("a").getFirst().length())) {
            case Numbers.TEN -> new Numbers.Part();
            default -> throw new Failure("a", new OwnFailure("b"));
        }
        money.cents = 1; // error: final-assignment
        @Data class Orphan extends Beside {} // error: no-applicable-method
        new Service(); // error: no-applicable-method
        return All.of("a", "b", 1L, "c", 1).key.length();
    }
}
