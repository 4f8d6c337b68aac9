// The bounds of a type parameter inherit two defaults (JLS 4.9).
class Pets {
    interface Cat { default void speak() {} }
    interface Dog { default void speak() {} }
    <T extends Cat & Dog> void feed(T pet) {}
}
