record A(@B int c, D<E>[] f, G @H ... i) {}
