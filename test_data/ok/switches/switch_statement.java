void f() {
    switch (a) { case 1: b(); }
    switch (a) { case 1 -> b(); }
}
