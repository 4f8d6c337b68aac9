@A() @B(1) @C(d = 1, e = 2) @F(@G) class H {}
