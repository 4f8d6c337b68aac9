void f() {
    switch (a) {}
    switch (a) { case 1: default: }
}
