public abstract sealed class A {
    protected static final @B int c = 1;
    private transient volatile int d;
    synchronized native void e();
    strictfp non-sealed class F extends A {}
}
