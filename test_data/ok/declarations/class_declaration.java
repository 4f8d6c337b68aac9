class A {}
/** Documented. */
final class B<T> extends C implements D {}
