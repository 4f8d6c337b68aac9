// Definite assignment, reachability and exceptions (JLS 11.2, 14.22, chapter 16).
import java.io.IOException;

class Flow {
    final int limit;

    Flow(boolean flag) {
        if (flag) return;
        //        ^^^^^^^ error: unassigned-variable
        limit = 1;
    }

    int assignment(boolean flag) {
        int value;
        if (flag && (value = 1) > 0) return value;
        return value;
        //     ^^^^^ error: unassigned-variable
    }

    void loops(int[] all) {
        final int first;
        for (int each : all) first = each;
        //                   ^^^^^ error: final-assignment
    }

    Runnable effectivelyFinal(boolean flag) {
        int once, twice = 0;
        if (flag) once = 1; else once = 2;
        twice++;
        return () -> System.out.println(once + twice);
        //                                     ^^^^^ error: not-effectively-final
    }

    int endless() {
        // A constant condition counts in a loop, and not in an `if`.
        if (false) System.out.println();
        while (true) {}
    }

    void rethrow() throws IOException {
        // `e` can only be what the block throws.
        try {
            throw new IOException();
        } catch (Exception e) {
            throw e;
        }
    }
}

// A lambda's shape is needed before its parameters have types, and depends on its own constants.
class LambdaShapes {
    static final boolean ON = true;

    <T> void value(java.util.function.Function<String, T> function) {}

    void run() {
        value(it -> { final int limit = 2, twice = 2 * limit; while (twice > limit) {} });
        value(it -> { for (final boolean again = true; again;) {} });
        value(it -> { { boolean ON = false; ON = !ON; } while (ON) {} });
        this.value(it -> { boolean ON = true; while (ON) {} });
        //   ^^^^^ error: no-applicable-method
    }
}
