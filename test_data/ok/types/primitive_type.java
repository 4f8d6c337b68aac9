class A {
    boolean b; byte c; short d; int e; long f; char g; float h; double i;
    Object j = (@K int) 1;
}
