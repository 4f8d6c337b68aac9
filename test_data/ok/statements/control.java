void f() {
    if (a) ; else if (b) {} else return;
    outer: while (a) continue outer;
    do break; while (a);
    for (int i = 0; i < n; i++) ;
    for (a(), b();;) ;
    for (var _ : all) ;
    assert a : b;
    synchronized (a) { throw e; }
    try (var r = a; b) {} catch (A | B _) {} finally {}
    record Local() {}
}
