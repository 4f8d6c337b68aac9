void f() {
    a = b += c ? d : e ? f : g;
    a = b + c - d * e >>> 1 >= f && !g;
    a >>>= -b++;
    a = b instanceof C c == d instanceof E;
    a = (int) -b + (c) - (D & E) f;
}
