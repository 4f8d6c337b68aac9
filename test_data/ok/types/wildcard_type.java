class A {
    B<?, ? extends C, @D ? super E[]> f;
}
