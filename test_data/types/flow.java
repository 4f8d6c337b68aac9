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
