package a.b;

import java.util.*;
import static java.lang.Math.max;
import module java.sql;

/** Documented. */
@Deprecated(since = "1") public sealed class A<T extends B & C> extends D implements E permits F {
    static int a = 1, b[];
    static {}
    ;
    A(A this, int... rest) throws G { this(1); }
    <U> U f(Outer Outer.this)[] { return null; }
}

non-sealed interface B extends C {
    /// Documented too.
    default void f() {}
}
