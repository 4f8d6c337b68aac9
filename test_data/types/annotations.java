import java.lang.annotation.*;

@Target(ElementType.TYPE_USE) @interface Checked {}

// javac lets an annotation for types stand before `var`, unless a statement declares the variable.
class Inferred {
    void loop(int[] all) { for (@Checked var one : all) {} }
    void local() { @Checked var one = 1; }
    //             ^^^^^^^^ error: invalid-annotation
}

// A record component passes its annotations on to its accessor, which has no `...` parameter.
record Row(@SafeVarargs int... cells) {}
//         ^^^^^^^^^^^^ error: invalid-annotation

// A division by zero has no value.
@interface Ratio { int value() default 1 / 0; }
//                                     ^^^^^ error: not-constant

class AfterTypeParameters {
    @interface Checked {}

    // These count as modifiers of the method, and need not be for types.
    <T> @Checked String[] names() { return null; }
    <T> @Override java.lang.String label() { return null; }
    //  ^^^^^^^^^ error: invalid-override
}
